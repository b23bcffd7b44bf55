import { DEFAULTS, LIMITS } from '../../../src-shared/requests/limits.ts';
import type { RequestInput } from '../../../src-shared/requests/schemas.ts';
import { submitAndFinish } from '../compute.ts';
import type { CommandSpec } from '../input/command.ts';
import {
  type GridFlags,
  gridOptions,
  type LibraryFlags,
  nameOption,
  planeOption,
  toleranceOption,
} from '../input/options.ts';
import { between, countingNumber } from '../input/quantities.ts';
import { requireLibraryFor } from '../input/references.ts';
import { required, solutionArgument, ValueOption } from '../input/value-option.ts';
import { withService } from '../with-service.ts';

interface EvolveFlags extends LibraryFlags, GridFlags {
  time?: number;
  mode?: number;
  perturbations?: 'mirror' | 'planar';
  noiseSeed?: number;
  amplitude?: number;
  tol?: number;
  name?: string;
}

const { minDuration, maxDuration, minAmplitude, maxAmplitude, maxNoiseSeed } = LIMITS;

export const evolve: CommandSpec<EvolveFlags> = {
  name: 'evolve',
  summary: 'perturb a saved roll and step it in time',
  description:
    'Perturb a saved roll by noise or by one of its modes, step it in time, and compare the time average of Nu ' +
    'with the steady value. Ctrl-C loses nothing: see "resume". To go on for longer, see "extend".',
  argument: solutionArgument(),
  options: [
    new ValueOption('--time <duration>', 'in free-fall units', between(minDuration, maxDuration), DEFAULTS.duration),
    new ValueOption('--mode <n>', 'perturb by this mode, as "stability" numbers it', countingNumber).conflicts(
      'noiseSeed',
    ),
    new ValueOption('--noise-seed <n>', 'or by the noise of this seed', between(0, maxNoiseSeed), DEFAULTS.noiseSeed),
    new ValueOption(
      '--amplitude <size>',
      "the perturbation's largest temperature",
      between(minAmplitude, maxAmplitude),
      DEFAULTS.amplitude,
    ),
    planeOption('planar lets the roll tilt and drive a mean flow'),
    toleranceOption(DEFAULTS.flowMapTolerance.toExponential()),
    ...gridOptions(),
    nameOption(),
  ],
  examples: ['12', '12 --mode 1 --time 500', '12 --noise-seed 7 --amplitude 1e-2 --grid 64x61 --json'],

  async run(flags, id) {
    const { time, mode, noiseSeed, amplitude, grid, stencil, tol, name } = flags;
    const solution = required(id, "The solution's id", countingNumber);
    const request: RequestInput = {
      kind: 'evolve',
      solution,
      duration: time,
      perturbation: mode === undefined ? { kind: 'noise', seed: noiseSeed } : { kind: 'mode', mode },
      perturbations: flags.perturbations,
      amplitude,
      grid,
      stencil,
      tolerance: tol,
      name,
    };
    requireLibraryFor({ solution }, flags);
    await withService(flags, (service) => submitAndFinish(service, request, flags));
  },
};
