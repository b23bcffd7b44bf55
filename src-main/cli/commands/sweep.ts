import { Option } from 'commander';
import { DEFAULTS, SWEEP_STOPS } from '../../../src-shared/requests/limits.ts';
import { requestOf } from '../../../src-shared/requests/bifurcations.ts';
import type { Track } from '../../../src-shared/requests/schemas.ts';
import { type Sweep, sweepRequest } from '../../../src-shared/requests/sweep.ts';
import { submitAndFinish } from '../compute.ts';
import type { CommandSpec } from '../input/command.ts';
import {
  fromOption,
  planeOption,
  type SettingFlags,
  settingOptions,
  settingsOf,
  stopAtOption,
  studyOption,
} from '../input/options.ts';
import { oneOf, prandtl, rayleighs, spanOf } from '../input/quantities.ts';
import { requireLibraryFor } from '../input/references.ts';
import { type SpanFlags, spanOptions, spansOf } from '../input/spans.ts';
import { required, ValueOption } from '../input/value-option.ts';
import { withService } from '../with-service.ts';

interface SweepFlags extends SettingFlags, SpanFlags {
  track?: Track;
  from?: number;
  stability?: true;
  perturbations?: 'mirror' | 'planar';
  stopAt?: Sweep['stopAt'];
  study?: string;
}

export const sweep: CommandSpec<SweepFlags> = {
  name: 'sweep',
  summary: 'follow rolls, or the maxima of Nu, through a range of Ra, α or Pr',
  description:
    'Follow rolls through a range FROM:TO of Ra, Pr or width. The other parameters each take one value, ' +
    'or a list A,B,C for a branch apiece.\n\n' +
    'Without a width (--alpha, --k or --gamma) it follows the maxima of Nu over α. ' +
    'Folds, and maxima that appear, vanish or take the lead, are located on the way. ' +
    'Ctrl-C loses nothing: see "resume".',
  options: withStudy([
    ...spanOptions(),
    new ValueOption('--track <which>', 'the maxima to follow', oneOf<Track>('first', 'second', 'all'), DEFAULTS.track),
    new Option('--stability', 'find the leading eigenvalues of each roll, and locate Hopf and branch points'),
    planeOption('which --stability tests'),
    stopAtOption(SWEEP_STOPS),
    fromOption(),
    ...settingOptions(),
  ]),
  examples: [
    '--pr 1,7 --ra 1e4:1e9 --per-decade 4 --track first',
    '--pr 1 --ra 2e3:1e7 --gamma 2 --name "Square rolls"',
    '--pr 10 --ra 3e5 --alpha 1:10 --points 40',
    '--pr 0.1:100 --ra 1e5 --k 6 --points 13',
    '--pr 1 --ra 1e4:1e6 --gamma 2 --stability',
    '--pr 7 --ra 1e4:1e6 --alpha 1.5585 --stop-at hopf',
    '--study optima.toml',
  ],

  async run(flags) {
    const { study } = flags;
    if (study === undefined) {
      const request = sweepRequest(sweepOf(flags));
      requireLibraryFor({ solution: flags.from }, flags);
      return withService(flags, (service) => submitAndFinish(service, request, flags));
    }
    const { readStudy } = await import('../input/study.ts');
    await withService(flags, async (service) => {
      await submitAndFinish(service, (await readStudy(service, study, flags)).map(requestOf), flags);
    });
  },
};

function sweepOf(flags: SweepFlags): Sweep {
  const { track, from, stability, perturbations, stopAt } = flags;
  const ra = required(flags.ra, '--ra', rayleighs);
  const pr = required(flags.pr, '--pr', spanOf(prandtl));
  return { ...spansOf(flags), ra, pr, track, from, stability, perturbations, stopAt, ...settingsOf(flags) };
}

/** A study says all there is to say of its sweeps. */
function withStudy(options: Option[]): Option[] {
  const others = options.map((option) => option.attributeName()).filter((name) => name !== 'jobs');
  return [...options, studyOption().conflicts(others)];
}
