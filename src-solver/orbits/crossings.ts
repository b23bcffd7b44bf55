/** An orbit's own bifurcations between two points of its branch: where a multiplier crosses the unit circle. */
import { findRoot } from '../analysis/roots.ts';
import type { Multiplier } from '../bifurcations/results.ts';
import { directionFrom, distance, moved } from '../continuation/coordinates.ts';
import { atResolution, failureOnNewGrid } from '../continuation/grids.ts';
import { continueAlongLine } from '../continuation/line.ts';
import { newton } from '../continuation/newton.ts';
import { modulus } from '../linalg/hessenberg.ts';
import { describeParameters } from '../parameters.ts';
import { withConjugates } from '../stability/crossings.ts';
import { ROLL_SYMMETRY } from '../symmetry.ts';
import { type BranchEvent, type EventType, SolveError, recoverable } from '../task.ts';
import type { OrbitEngine } from './engine.ts';
import { measure } from './measure.ts';
import { leadingRatios, multiplierOf } from './multipliers.ts';
import { type Orbit, encodeOrbit } from './state.ts';

/** With all of its ratios that lie outside the unit circle, and at least one more. */
export interface AnalysedOrbit {
  orbit: Orbit;
  ratios: Multiplier[];
}

const RESOLUTION = 1e-6;
/** In the coordinates of continuation. The grid's error moves the event by more. */
const TOLERANCE = 1e-5;
/** A modulus still this far from 1 at the root, relative to its whole change, has jumped and not crossed. */
const JUMP = 0.01;

export function orbitEvent(engine: OrbitEngine, type: EventType, orbit: Orbit): BranchEvent {
  const { meanNu, period } = measure(engine.on(orbit.grid).map, orbit);
  const { symmetry } = orbit.grid;
  const state = { fields: encodeOrbit(orbit), ...(symmetry !== ROLL_SYMMETRY && { stateSymmetry: symmetry }) };
  return { type, ...orbit.parameters, nu: meanNu, period, ...state };
}

/** A ratio that is not listed is no larger than the last. */
function ratioAt(ratios: Multiplier[], rank: number): Multiplier {
  return withConjugates(ratios).at(rank) ?? ratios[ratios.length - 1];
}

const growthOf = (ratio: Multiplier): number => Math.log(modulus(ratio));

function locate(
  engine: OrbitEngine,
  from: AnalysedOrbit,
  to: AnalysedOrbit,
  rank: number,
  isPlanar: boolean,
): BranchEvent {
  const [start, end] = [from.orbit.parameters, to.orbit.parameters];
  const length = distance(start, end);
  const ends = [from, to].map(({ ratios }) => growthOf(ratioAt(ratios, rank)));
  const change = Math.abs(ends[1] - ends[0]);
  let orbit = atResolution(engine, to.orbit, Math.min(RESOLUTION, to.orbit.resolution));
  let ratio = ratioAt(to.ratios, rank);
  const growthAt = (along: number): number => {
    const { point } = continueAlongLine(engine, orbit, moved(start, directionFrom(start, end), along));
    const solved = newton(engine, point, RESOLUTION / 10);
    if (!solved) throw failureOnNewGrid(point.parameters);
    orbit = solved;
    ratio = ratioAt(leadingRatios(engine, orbit, { isPlanar, count: 2, tolerance: RESOLUTION * 10 }).values, rank);
    return Math.abs(growthOf(ratio)) < (TOLERANCE * change) / length ? 0 : growthOf(ratio);
  };
  findRoot((along) => (along === 0 ? ends[0] : along === length ? ends[1] : growthAt(along)), 0, length, TOLERANCE);
  if (Math.abs(growthOf(ratio)) > JUMP * change) throw new SolveError('it lies too near one of the two');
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
    const event = recoverable(() => locate(engine, from, to, rank, isPlanar));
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
  return { events, notes };
}
