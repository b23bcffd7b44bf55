import { Option } from 'commander';
import { type BifurcationJob, requestOf } from '../../../src-shared/requests/bifurcations.ts';
import { DEFAULTS, SWITCH_STOPS } from '../../../src-shared/requests/limits.ts';
import type { SwitchRequest } from '../../../src-shared/requests/schemas.ts';
import { submitAndFinish } from '../compute.ts';
import type { CommandSpec } from '../input/command.ts';
import {
  type LibraryFlags,
  jobsOption,
  nameOption,
  orbitToleranceOption,
  planeOption,
  stopAtOption,
  toleranceOption,
} from '../input/options.ts';
import { countingNumber } from '../input/quantities.ts';
import { requireLibraryFor } from '../input/references.ts';
import { type SpanFlags, spanOptions, spansOf } from '../input/spans.ts';
import { eventArgument, required } from '../input/value-option.ts';
import { withService } from '../with-service.ts';

interface SwitchFlags
  extends LibraryFlags, SpanFlags, Pick<SwitchRequest, 'stability' | 'perturbations' | 'stopAt' | 'name'> {
  tol?: number;
  orbitTol?: number;
}

export const switchCommand: CommandSpec<SwitchFlags> = {
  name: 'switch',
  summary: 'follow the branch that is born at a branch point or a Hopf point',
  description:
    'Follow the new branch from a saved event to a value, a list A,B,C or a range FROM:TO of one of Ra, Pr and the ' +
    "width. The other two stay the event's.\n\n" +
    'A branch point gives steady states with less symmetry: tilted rolls, mixed modes or travelling waves. ' +
    'A Hopf point gives periodic orbits, stable or not, with their Floquet multipliers. ' +
    '"sweep --stability" finds such events.',
  argument: eventArgument(),
  options: [
    ...spanOptions(),
    new Option('--stability', 'find the leading eigenvalues of each steady state, and locate Hopf and branch points'),
    planeOption('which are tested', 'mirror, where the branch has one'),
    stopAtOption(SWITCH_STOPS),
    toleranceOption(DEFAULTS.tolerance),
    orbitToleranceOption(),
    nameOption(),
    jobsOption(),
  ],
  examples: ['1 --ra 1.6e4', '1 --ra 1.3e4:3e4 --points 12 --stop-at hopf', '2 --ra 5.5e4,6e4 --json'],

  async run(flags, id) {
    const event = required(id, "The event's id", countingNumber);
    const { stability, perturbations, stopAt, tol: tolerance, orbitTol: orbitTolerance, name } = flags;
    const settings = { stability, perturbations, stopAt, tolerance, orbitTolerance, name };
    const job: BifurcationJob = { kind: 'switch', event, ...spansOf(flags), ...settings };
    requireLibraryFor({ event }, flags);
    await withService(flags, (service) => submitAndFinish(service, requestOf(job), flags));
  },
};
