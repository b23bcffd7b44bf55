import { badRequest } from '../../../src-shared/api/errors.ts';
import type { Prandtl } from '../../../src-shared/notation/prandtl.ts';
import { DEFAULTS } from '../../../src-shared/requests/limits.ts';
import type { RequestInput, Walls } from '../../../src-shared/requests/schemas.ts';
import type { Span } from '../../../src-shared/requests/spans.ts';
import { submitAndFinish } from '../compute.ts';
import type { CommandSpec } from '../input/command.ts';
import { type LibraryFlags, jobsOption, nameOption, wallsOption } from '../input/options.ts';
import { points, positiveNumber, prandtl, rayleighs } from '../input/quantities.ts';
import { required, ValueOption } from '../input/value-option.ts';
import { withService } from '../with-service.ts';

interface BalloonFlags extends LibraryFlags {
  pr?: Prandtl;
  ra?: Span<number>;
  points?: number;
  perDecade?: number;
  walls?: Walls;
  name?: string;
}

export const balloon: CommandSpec<BalloonFlags> = {
  name: 'balloon',
  summary: 'map where rolls are stable: the Busse balloon',
  description:
    'Find the band of α in which rolls are stable to all perturbations, from onset to where it closes. Each edge is ' +
    'named by its instability, and the corners and the top are located. To draw it: nusselt export --run RUN.',
  options: [
    new ValueOption('--pr <value>', 'Prandtl number', prandtl),
    new ValueOption('--ra <value>', 'a list or a range of Ra', rayleighs, 'from onset to the top'),
    new ValueOption('--per-decade <n>', 'points per decade of the range', positiveNumber, 8),
    new ValueOption('--points <n>', 'or points in all', points),
    wallsOption(DEFAULTS.walls),
    nameOption(),
    jobsOption(),
  ],
  examples: ['--pr 7', '--pr inf --ra 5000,1e4', '--pr 0.71 --ra onset:5e3 --points 12 --json'],

  async run(flags) {
    const { ra, points, perDecade, walls, name } = flags;
    const isRange = ra !== undefined && !Array.isArray(ra);
    if ((points ?? perDecade) !== undefined && !isRange) {
      throw badRequest('--points and --per-decade divide a range such as --ra 2e3:2e4, and none is given');
    }
    const pr = required(flags.pr, '--pr', prandtl);
    const request: RequestInput = { kind: 'balloon', pr, ra: isRange ? { ...ra, points, perDecade } : ra, walls, name };
    await withService(flags, (service) => submitAndFinish(service, request, flags));
  },
};
