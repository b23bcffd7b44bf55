import { type BifurcationJob, requestOf } from '../../../src-shared/requests/bifurcations.ts';
import { DEFAULTS, LIMITS } from '../../../src-shared/requests/limits.ts';
import type { DiagramRequest } from '../../../src-shared/requests/schemas.ts';
import { submitAndFinish } from '../compute.ts';
import type { CommandSpec } from '../input/command.ts';
import {
  type LibraryFlags,
  jobsOption,
  nameOption,
  orbitToleranceOption,
  planeOption,
  toleranceOption,
  wallsOption,
} from '../input/options.ts';
import { between, prandtl, rayleighs, spanOf, width } from '../input/quantities.ts';
import { type SpanFlags, spanOptions, spansOf } from '../input/spans.ts';
import { ValueOption, required } from '../input/value-option.ts';
import { withService } from '../with-service.ts';

interface DiagramFlags
  extends LibraryFlags, SpanFlags, Partial<Pick<DiagramRequest, 'depth' | 'perturbations' | 'walls' | 'name'>> {
  tol?: number;
  orbitTol?: number;
}

export const diagram: CommandSpec<DiagramFlags> = {
  name: 'diagram',
  summary: 'follow the rolls and every branch that bifurcates from them',
  description:
    'Follow the rolls through a range FROM:TO of one of Ra, Pr and the width, locate their bifurcations, switch at ' +
    'each, and go on in the same way. The other two parameters each take one value. To draw it: nusselt export --run RUN.',
  options: [
    ...spanOptions(DEFAULTS.diagramPerDecade),
    new ValueOption(
      '--depth <n>',
      'the most bifurcations between the rolls and a branch',
      between(0, LIMITS.maxDepth),
      DEFAULTS.depth,
    ),
    planeOption('which are tested', 'planar'),
    wallsOption(DEFAULTS.walls),
    toleranceOption(DEFAULTS.tolerance),
    orbitToleranceOption(),
    nameOption(),
    jobsOption(),
  ],
  examples: ['--pr 1 --alpha 4 --ra 1e4:2e4', '--pr 7 --gamma 2 --ra onset:6e4 --depth 1 --json'],

  async run(flags) {
    const spans = spansOf(flags);
    required(spans.ra, '--ra', rayleighs);
    required(spans.pr, '--pr', spanOf(prandtl));
    required(spans.width, '--alpha (or --k or --gamma)', spanOf(width.alpha));
    const { depth, perturbations, walls, tol: tolerance, orbitTol: orbitTolerance, name } = flags;
    const job: BifurcationJob = {
      kind: 'diagram',
      ...spans,
      depth,
      perturbations,
      walls,
      tolerance,
      orbitTolerance,
      name,
    };
    await withService(flags, (service) => submitAndFinish(service, requestOf(job), flags));
  },
};
