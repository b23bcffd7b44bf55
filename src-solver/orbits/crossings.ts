/** An orbit's own events: its folds, and where a multiplier crosses the unit circle between two points of its branch. */
import type { Multiplier } from '../bifurcations/results.ts';
import { type CurvePoint, curvePointOn } from '../continuation/arclength.ts';
import { foldNear } from '../continuation/branch.ts';
import { directionFrom, distance, moved } from '../continuation/coordinates.ts';
import { failureOnNewGrid, regridded } from '../continuation/grids.ts';
import { continueAlongLine } from '../continuation/line.ts';
import { modulus } from '../linalg/hessenberg.ts';
import { combine } from '../linalg/vector.ts';
import { describeParameters } from '../parameters.ts';
import { withConjugates } from '../stability/crossings.ts';
import { gapBetween } from '../stability/search.ts';
import { ROLL_SYMMETRY } from '../symmetry.ts';
import { type BranchEvent, type EventType, SolveError, recoverable } from '../task.ts';
import { solveNear } from './broyden.ts';
import type { OrbitEngine } from './engine.ts';
import { measure } from './measure.ts';
import { confirmedRatios, leadingRatios, multiplierOf } from './multipliers.ts';
import { type Orbit, type OrbitGrid, encodeOrbit } from './state.ts';
import { finerThan } from './verification.ts';

/** With all of its ratios that lie outside the unit circle, and at least one more. */
export interface AnalysedOrbit {
  orbit: Orbit;
  ratios: Multiplier[];
}

/** A ratio at the two ends of a bracket is taken for one and the same if it differs by less than this. */
const SAME_RATIO = 0.3;
const MAX_BISECTIONS = 8;
/** As a share of the bracket: the longest secant step that is taken without a check. */
const TOLERANCE = 5e-3;
const MAX_ITERATIONS = 6;
/** The event is located on the working grid's next two refinements, which leaves about 1e-5. */
const REFINEMENTS = 2;
const ACCURACY = 1e-6;
/** In arclength: how far a finer grid may move a fold. */
const FOLD_REACH = 0.1;
const WANTED = { rough: { count: 2, tolerance: 1e-3 }, close: { count: 1, tolerance: 1e-5 } };

function orbitEvent(engine: OrbitEngine, type: EventType, orbit: Orbit): BranchEvent {
  const { meanNu, period } = measure(engine.on(orbit.grid).map, orbit);
  const { symmetry } = orbit.grid;
  const state = { fields: encodeOrbit(orbit), ...(symmetry !== ROLL_SYMMETRY && { stateSymmetry: symmetry }) };
  return { type, ...orbit.parameters, nu: meanNu, period, ...state };
}

/** A fold that continuation has found, located again on the next grid. */
export function refinedFold(
  engine: OrbitEngine,
  rough: CurvePoint<OrbitGrid>,
): { event: BranchEvent; notes: string[] } {
  const near = curvePointOn(engine, rough, finerThan(engine, rough.point), engine.folds.tolerance / 10);
  const fold = near && foldNear(engine, near, -near.tangent.parameter / near.curvature.parameter, FOLD_REACH);
  const doubt = `The fold at ${describeParameters(rough.point.parameters)} is not found again on a finer grid.`;
  return { event: orbitEvent(engine, 'fold', (fold ?? rough).point), notes: fold ? [] : [doubt] };
}

/** A ratio that is not listed is no larger than the last. */
function ratioAt(ratios: Multiplier[], rank: number): Multiplier {
  return withConjugates(ratios).at(rank) ?? ratios[ratios.length - 1];
}

const growthOf = (ratio: Multiplier): number => Math.log(modulus(ratio));

/** Halves a bracket until the ratio of this rank is the same one at both ends. */
function narrowed(engine: OrbitEngine, bracket: AnalysedOrbit[], rank: number, isPlanar: boolean): AnalysedOrbit[] {
  const ends = [...bracket];
  for (let count = 0; count < MAX_BISECTIONS; count++) {
    const [start, end] = ends.map(({ orbit }) => orbit.parameters);
    const [first, second] = ends.map(({ ratios }) => ratioAt(ratios, rank));
    if (count > 0 && gapBetween(first, second) < SAME_RATIO) return ends;
    const middle = moved(start, directionFrom(start, end), distance(start, end) / 2);
    const { point: orbit } = continueAlongLine(engine, ends[growthOf(first) < 0 ? 0 : 1].orbit, middle);
    const ratios = leadingRatios(engine, orbit, { ...WANTED.rough, isPlanar }).values;
    ends[growthOf(ratioAt(ratios, rank)) * growthOf(first) > 0 ? 0 : 1] = { orbit, ratios };
  }
  throw new SolveError('it jumps, so a multiplier is missing on one side');
}

function solvedAt(engine: OrbitEngine, guess: Orbit): Orbit {
  const solved = solveNear(engine, guess, ACCURACY);
  if (!solved) throw failureOnNewGrid(guess.parameters);
  return solved;
}

/** By the secant method, with the branch's chord for a tangent. */
function locate(engine: OrbitEngine, bracket: AnalysedOrbit[], rank: number, isPlanar: boolean): BranchEvent {
  const [from, to] = narrowed(engine, bracket, rank, isPlanar);
  const direction = directionFrom(from.orbit.parameters, to.orbit.parameters);
  const length = distance(from.orbit.parameters, to.orbit.parameters);
  const stepped = (orbit: Orbit, step: number): Orbit => {
    const [start, end] = [from, to].map((each) => regridded(engine, each.orbit, orbit.grid).state);
    const state = combine(orbit.state, [step / length, end], [-step / length, start]);
    return solvedAt(engine, { ...orbit, state, parameters: moved(orbit.parameters, direction, step) });
  };
  const [first, second] = [from, to].map(({ ratios }) => growthOf(ratioAt(ratios, rank)));
  let slope = (second - first) / length;
  let orbit = solvedAt(
    engine,
    continueAlongLine(engine, from.orbit, moved(from.orbit.parameters, direction, -first / slope)).point,
  );
  const leading = leadingRatios(engine, orbit, { ...WANTED.rough, isPlanar });
  let ratios = { ...leading, values: [ratioAt(leading.values, rank)] };
  const growthAt = (at: Orbit): number => {
    ratios = confirmedRatios(engine, at, { ...WANTED.close, isPlanar }, ratios);
    return growthOf(ratios.values[0]);
  };

  for (let level = 0; level <= REFINEMENTS; level++) {
    if (level > 0) orbit = solvedAt(engine, regridded(engine, orbit, finerThan(engine, orbit)));
    let growth = growthAt(orbit);
    for (let iteration = 0; ; iteration++) {
      const step = -growth / slope;
      if (!(Math.abs(step) < length) || iteration === MAX_ITERATIONS)
        throw new SolveError('the secant method does not converge');
      orbit = stepped(orbit, step);
      if (Math.abs(step) < TOLERANCE * length) break;
      const before = growth;
      growth = growthAt(orbit);
      slope = (growth - before) / step;
    }
  }
  const [ratio] = ratios.values;
  const real = multiplierOf(ratio, orbit.grid).re < 0 ? 'period-doubling' : 'branch-point';
  return orbitEvent(engine, ratio.im > 0 ? 'torus' : real, orbit);
}

/** One that crosses and crosses back between them goes unseen. */
export function orbitCrossings(
  engine: OrbitEngine,
  from: AnalysedOrbit,
  to: AnalysedOrbit,
  isPlanar: boolean,
): { events: BranchEvent[]; notes: string[] } {
  const [events, notes]: [BranchEvent[], string[]] = [[], []];
  const counts = [from, to].map(({ ratios }) => withConjugates(ratios).filter((ratio) => growthOf(ratio) > 0).length);
  for (let rank = Math.min(...counts); rank < Math.max(...counts); rank++) {
    const event = recoverable(() => locate(engine, [from, to], rank, isPlanar));
    if (event instanceof SolveError) {
      const between = [from, to].map(({ orbit }) => describeParameters(orbit.parameters)).join(' and ');
      notes.push(
        `Between ${between} a multiplier crosses the unit circle, but the place could not be located: ${event.message}.`,
      );
    } else {
      events.push(event);
      if (event.type === 'torus') rank++;
    }
  }
  events.sort((a, b) => distance(from.orbit.parameters, a) - distance(from.orbit.parameters, b));
  // Both of a pair fail alike.
  return { events, notes: [...new Set(notes)] };
}
