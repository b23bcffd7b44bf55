import { DEFAULTS, LIMITS } from '../../../src-shared/requests/limits.ts';
import type { RequestInput } from '../../../src-shared/requests/schemas.ts';
import { PERTURBATIONS_CONSIDERED } from '../../../src-shared/results/stability.ts';
import { submitAndFinish } from '../compute.ts';
import type { CommandSpec } from '../input/command.ts';
import { type LibraryFlags, nameOption } from '../input/options.ts';
import { between, countingNumber, tolerance } from '../input/quantities.ts';
import { requireLibraryFor } from '../input/references.ts';
import { required, solutionArgument, ValueOption } from '../input/value-option.ts';
import { withService } from '../with-service.ts';

interface StabilityFlags extends LibraryFlags {
  count?: number;
  tol?: number;
  name?: string;
}

export const stability: CommandSpec<StabilityFlags> = {
  name: 'stability',
  summary: 'find the leading eigenvalues of a saved roll',
  description: `Find the leading eigenvalues and modes of a saved roll, for ${PERTURBATIONS_CONSIDERED}.`,
  argument: solutionArgument(),
  options: [
    new ValueOption(
      '--count <n>',
      'eigenvalues to find for each symmetry',
      between(1, LIMITS.maxEigenvalues),
      DEFAULTS.eigenvalues,
    ),
    new ValueOption(
      '--tol <error>',
      'as for Nu; an eigenvalue may have 300 times this error',
      tolerance,
      DEFAULTS.tolerance,
    ),
    nameOption(),
  ],
  examples: ['12', '12 --count 10 --json'],

  async run(flags, id) {
    const solution = required(id, "The solution's id", countingNumber);
    const request: RequestInput = {
      kind: 'stability',
      solution,
      count: flags.count,
      tolerance: flags.tol,
      name: flags.name,
    };
    requireLibraryFor({ solution }, flags);
    await withService(flags, (service) => submitAndFinish(service, request, flags));
  },
};
