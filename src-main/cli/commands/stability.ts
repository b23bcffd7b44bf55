import { parseNumber } from '../../../src-shared/notation/numbers.ts';
import { parseWidth } from '../../../src-shared/notation/wavenumber.ts';
import { DEFAULTS, LIMITS } from '../../../src-shared/requests/limits.ts';
import type { RequestInput, StabilityRequest } from '../../../src-shared/requests/schemas.ts';
import { PERTURBATIONS } from '../../../src-shared/results/stability.ts';
import { submitAndFinish } from '../compute.ts';
import type { CommandSpec } from '../input/command.ts';
import { type LibraryFlags, nameOption } from '../input/options.ts';
import { type Quantity, between, countingNumber, oneOf, tolerance } from '../input/quantities.ts';
import { requireLibraryFor } from '../input/references.ts';
import { required, solutionArgument, ValueOption } from '../input/value-option.ts';
import { withService } from '../with-service.ts';

interface StabilityFlags extends LibraryFlags {
  perturbations?: StabilityRequest['perturbations'];
  bloch?: number;
  spanwise?: number;
  count?: number;
  tol?: number;
  name?: string;
}

const wavenumber: Quantity<number> = { read: (text) => parseWidth(text) ?? parseNumber(text), expected: 'a number' };

export const stability: CommandSpec<StabilityFlags> = {
  name: 'stability',
  summary: 'find the leading eigenvalues of a saved roll',
  description:
    `Find the leading eigenvalues and modes of a saved roll. By default they are for ${PERTURBATIONS.mirror.full}. ` +
    `"planar" is for ${PERTURBATIONS.planar.full}. "all" searches every wavevector, and names the fastest instability.\n\n` +
    "A wave is exp(i·bloch·x + i·spanwise·z) times a function of the roll's period. Waves reach Ra of about 1e7; " +
    'a roll that is too fine for them is refused.',
  argument: solutionArgument(),
  options: [
    new ValueOption('--perturbations <kind>', 'which to test', oneOf('mirror', 'planar', 'all'), 'mirror').conflicts([
      'bloch',
      'spanwise',
    ]),
    new ValueOption('--bloch <number>', 'or one wave: its wavenumber across the rolls, like α', wavenumber, 0),
    new ValueOption('--spanwise <number>', 'and along them', wavenumber, 0),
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
  examples: ['12', '12 --perturbations all', '12 --bloch 0.3 --spanwise 0.45', '12 --count 10 --json'],

  async run(flags, id) {
    const solution = required(id, "The solution's id", countingNumber);
    const request: RequestInput = {
      kind: 'stability',
      solution,
      perturbations: flags.perturbations,
      bloch: flags.bloch,
      spanwise: flags.spanwise,
      count: flags.count,
      tolerance: flags.tol,
      name: flags.name,
    };
    requireLibraryFor({ solution }, flags);
    await withService(flags, (service) => submitAndFinish(service, request, flags));
  },
};
