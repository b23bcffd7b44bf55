/**
 * Where a branch ends on a more symmetric one: there the amplitude of what the other lacks passes through zero. The
 * equations are singular at that point, so it is interpolated from solutions on both sides.
 */
import { sum } from 'd3-array';
import { type CurvePoint, curvePointAt, curvePointOn, takeStep } from '../continuation/arclength.ts';
import { type Direction, moved, progressAlong } from '../continuation/coordinates.ts';
import { newton } from '../continuation/newton.ts';
import { harmonicsOf, sizeOf, streamSize } from '../elements/diagnostics.ts';
import { DirectEngine } from '../elements/engine.ts';
import { type ElementGrid, raised, symmetryOf } from '../elements/grid.ts';
import { meshOf } from '../elements/mesh.ts';
import { asymmetriesOf, brokenPart, partsOf, sumOfParts, withSymmetry } from '../elements/parts.ts';
import { relativeWeights } from '../elements/scaling.ts';
import { lagrangeWeights } from '../linalg/stencil.ts';
import { type Vector, combine, dot, norm } from '../linalg/vector.ts';
import { EVENT_RESOLUTION } from '../maxima/follow.ts';
import { describeParameters, parametersOf } from '../parameters.ts';
import type { Findings } from '../rolls/branch-walk.ts';
import type { RollEngine } from '../rolls/engine.ts';
import { eventAt } from '../rolls/results.ts';
import { classesOf, paritiesOf } from '../stability/classes.ts';
import type { Roll } from '../stability/spectrum.ts';
import { GROUPS, type Operation, keptBy, symmetryOfGroup } from '../symmetry.ts';
import { type BranchEvent, SolveError, recoverable } from '../task.ts';

type OnBranch = CurvePoint<ElementGrid>;

/** What vanishes: the part that an operation negates, or the fundamental harmonic. */
type Vanishing = Operation | 'fundamental';

/** A cubic through these misses by about 4δ⁴, and the mesh's error over δ is smaller still. */
const SPACING = 0.01;
const AMPLITUDES = [2, 1, -1, -2].map((multiple) => multiple * SPACING);
/** A branch that stops with less than this is near a junction. */
const NEAR = { asymmetry: 0.05, purity: 0.3 };
const LONGEST_STEP = 0.06;
const MAX_STEPS = 40;
const ACCURACY = 1e-8;
/** Of ψ: what the other harmonics may have in a state that repeats. */
const NEGLIGIBLE = 1e-4;

/** It may pass through a junction, to the images of the states before it. */
export class JunctionEngine extends DirectEngine {
  override objection(): null {
    return null;
  }

  override trustsDeterminant(): boolean {
    return false;
  }
}

/** A linear measure that is positive for `change`, relative to the state. */
function amplitudeOf({ grid, state }: Roll, vanishing: Vanishing, change: Vector): (vector: Vector) => number {
  const mesh = meshOf(grid);
  if (vanishing === 'fundamental') {
    const size = streamSize(mesh, state) * Math.sign(harmonicsOf(mesh, change)[0].sine);
    return (vector) => harmonicsOf(mesh, vector)[0].sine / size;
  }
  const [part, weights] = [brokenPart(mesh, change, vanishing), relativeWeights(mesh, state)];
  const size = norm(part, weights);
  return (vector) => dot(vector, part, weights) / size;
}

function stepToAmplitude(
  engine: JunctionEngine,
  from: OnBranch,
  vanishing: Vanishing,
  side: number,
  goal: number,
): OnBranch {
  const amplitude = amplitudeOf(from.point, vanishing, from.point.state);
  const sense = side * Math.sign(goal);
  let [at, longest] = [from, LONGEST_STEP];
  for (let count = 0; count < MAX_STEPS; count++) {
    const gap = sense * Math.abs(goal) - amplitude(at.point.state);
    if (Math.abs(gap) < SPACING / 5) return at;
    const length = gap / amplitude(at.tangent.state);
    const step = takeStep(engine, at, {
      length: Math.sign(length) * Math.min(Math.abs(length), longest),
      accuracy: ACCURACY,
    });
    if ('cause' in step) longest /= 2;
    else at = step.next;
  }
  throw new SolveError('the branch does not get there');
}

/** The state at the junction that a branch is near, and the branch's direction there. */
export function interpolateJunction(
  engine: JunctionEngine,
  near: OnBranch,
  vanishing: Vanishing,
): { roll: Roll; mode: Vector } {
  const rough = stepToAmplitude(engine, near, vanishing, 1, AMPLITUDES[0]);
  const grid = raised(engine.adapt({ ...rough.point, resolution: EVENT_RESOLUTION }, 1));
  const first = curvePointOn(engine, rough, grid, ACCURACY);
  if (!first) throw new SolveError("Newton's method does not converge on a new mesh");
  const points = [first];
  AMPLITUDES.slice(1).forEach((goal, k) =>
    points.push(stepToAmplitude(engine, points[k], vanishing, Math.sign(AMPLITUDES[k]), goal)),
  );

  const amplitude = amplitudeOf(first.point, vanishing, first.point.state);
  const weights = lagrangeWeights(
    points.map(({ point }) => amplitude(point.state)),
    0,
  );
  const {
    direction,
    point: { parameters },
  } = first;
  const progress = sum(points, ({ point }, k) => weights[k] * progressAlong(direction, parameters, point.parameters));
  const state = combine(
    new Float64Array(first.point.state.length),
    ...points.map(({ point }, k): [number, Vector] => [weights[k], point.state]),
  );
  const mode = combine(points[1].point.state, [-1, points[2].point.state]);
  return { roll: { ...first.point, state, parameters: moved(parameters, direction, progress) }, mode };
}

/** Null unless the state repeats within the cell, or has two layers of rolls, which counts as repeating once. */
export function junctionWithMoreRolls(engine: DirectEngine, roll: Roll, mode: Vector): BranchEvent | null {
  const mesh = meshOf(roll.grid);
  const least = NEGLIGIBLE * streamSize(mesh, roll.state);
  const present = harmonicsOf(mesh, roll.state).flatMap((harmonic, k) => (sizeOf(harmonic) > least ? k + 1 : []));
  const [repeats = 1] = present;
  if (present.some((n) => repeats === 1 || n % repeats !== 0) || !(present.length > 0 || roll.grid.symmetry))
    return null;
  return eventAt(engine, 'branch-point', roll, {
    frequency: 0,
    repeats,
    mode: { re: engine.encodeChange(roll, mode) },
  });
}

/** It is a branch point of the more symmetric state, whose mode breaks the symmetry again. */
function junctionWithParent(engine: DirectEngine, roll: Roll, mode: Vector, regained: Operation): BranchEvent | null {
  const own = symmetryOf(roll.grid);
  const symmetry = symmetryOfGroup(GROUPS[own].flatMap((operation) => [operation, operation ^ regained]));
  const modes = classesOf('planar', symmetry).find((each) => keptBy(symmetry, paritiesOf(each, symmetry)) === own);
  const parent = newton(engine, withSymmetry(roll, symmetry), ACCURACY);
  if (!parent || !modes) return null;
  const neutral = sumOfParts(meshOf(parent.grid), partsOf(meshOf(roll.grid), mode), paritiesOf(modes, symmetry));
  return eventAt(engine, 'branch-point', parent, {
    frequency: 0,
    ...modes,
    mode: { re: engine.encodeChange(parent, neutral) },
  });
}

function locate(engine: JunctionEngine, guess: Roll, direction: Direction, vanishing: Vanishing): BranchEvent | null {
  const point = guess.grid.symmetry ? guess : newton(engine, guess, ACCURACY);
  const near = point && curvePointAt(engine, point, direction);
  if (!near) return null;
  const { roll, mode } = interpolateJunction(engine, near, vanishing);
  return vanishing === 'fundamental'
    ? junctionWithMoreRolls(engine, roll, mode)
    : junctionWithParent(engine, roll, mode, vanishing);
}

/** Of a branch that cannot go on, whichever engine has followed it. Null if it is near none. */
export function junctionNear<Grid>(source: RollEngine<Grid>, { point, direction }: CurvePoint<Grid>): Findings | null {
  const engine = new JunctionEngine(source.walls, (progress) => source.report(progress));
  const roll = engine.decode(source.encode(point), point.parameters, EVENT_RESOLUTION);
  source.forget();
  const least = asymmetriesOf(meshOf(roll.grid), roll.state).at(0);
  const regains = least && least.size < NEAR.asymmetry;
  if (!regains && engine.on(roll.grid).shape(roll.state).purity > NEAR.purity) return null;
  const event = recoverable(() => locate(engine, roll, direction, regains ? least.operation : 'fundamental'));
  if (!event || event instanceof SolveError) return null;
  const { repeats } = event;
  const more = repeats === 1 ? 'with two layers of rolls' : `with more rolls in the cell: ${repeats} times as many`;
  const other = repeats ? more : 'with more symmetry';
  return {
    events: [event],
    end: { ...parametersOf(event), nu: event.nu, frequency: 0 },
    notes: [`The branch ends: at ${describeParameters(event)} it gives way to another branch, ${other}.`],
  };
}
