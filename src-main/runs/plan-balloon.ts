/** Plans a Busse balloon: the values of Ra at which its edges are found. */
import { range } from 'd3-array';
import { badRequest } from '../../src-shared/api/errors.ts';
import { counted } from '../../src-shared/notation/numbers.ts';
import { fromPrandtl } from '../../src-shared/notation/prandtl.ts';
import type { Axis, BalloonRequest } from '../../src-shared/requests/schemas.ts';
import type { Task } from '../../src-solver/task.ts';
import { rayleighSpacing } from './axis.ts';
import { describeValues } from './names.ts';
import { onsetAt, requireConvection } from './onset-check.ts';
import type { Plan } from './plan.ts';

/** In multiples of onset. The band widens as the root of the distance from there, and has closed by the last. */
const LADDER = [1.01, 1.05, 1.15, 1.3, 1.55, 1.9, ...range(21).map((k) => 2.4 * 1.3 ** k)];
/** Far enough apart to save time, and near enough that an edge is found from the one before. */
const PER_DECADE = 8;
const MOST_POINTS = 500;

function valuesOf(axis: Axis, onset: number): number[] {
  const spaced = Array.isArray(axis) || axis.points ? axis : { ...axis, perDecade: axis.perDecade ?? PER_DECADE };
  const spacing = rayleighSpacing(spaced, LADDER[0] * onset);
  if (spacing.count > MOST_POINTS) throw badRequest(`A balloon may have up to ${MOST_POINTS} values of Ra.`);
  return spacing.values().toSorted((a, b) => a - b);
}

export function planBalloon(request: BalloonRequest): Plan {
  const { ra, walls, tolerance } = request;
  const [pr, onset] = [fromPrandtl(request.pr), onsetAt(undefined, walls)];
  const values = ra ? valuesOf(ra, onset) : LADDER.map((multiple) => Number((multiple * onset).toPrecision(3)));
  const rayleighs = values.filter((value) => value > onset);
  if (rayleighs.length === 0) requireConvection(Math.max(...values), [], walls);
  const name = request.name ?? `balloon ${describeValues(request, walls)}`;
  const skipped = values.filter((value) => value <= onset);
  const task: Task = {
    kind: 'balloon',
    method: 'direct',
    walls,
    tolerance,
    pr,
    rayleighs,
    ...(!ra && { endsAtTop: true }),
  };
  const notes =
    skipped.length > 0
      ? [`${counted(skipped.length, 'value')} of Ra below onset ${skipped.length > 1 ? 'are' : 'is'} skipped.`]
      : [];
  return { request, name, walls, families: [{ name, along: 'ra', tasks: [task] }], points: rayleighs.length, notes };
}
