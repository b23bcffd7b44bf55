/** Hopf and branch points between two solutions of a branch: where an eigenvalue's real part is zero. */
import { findRoot } from '../analysis/roots.ts';
import { directionFrom, distance, moved } from '../continuation/coordinates.ts';
import { atResolution } from '../continuation/grids.ts';
import { continueAlongLine } from '../continuation/line.ts';
import type { DirectEngine } from '../elements/engine.ts';
import { symmetryOf } from '../elements/grid.ts';
import type { Complex } from '../linalg/hessenberg.ts';
import { alphaOf, alphaPointAt, newtonToMaximum, shiftToMaximum } from '../maxima/alpha-point.ts';
import { EVENT_RESOLUTION } from '../maxima/follow.ts';
import { describeParameters } from '../parameters.ts';
import { eventAt } from '../rolls/results.ts';
import { type BranchEvent, type Eigenvalue, SolveError, recoverable } from '../task.ts';
import { type ModeClass, classesOf, describeModes, isOfClass } from './classes.ts';
import { rateFactor } from './ranking.ts';
import { type Eigenpair, rightmost } from './search.ts';
import { type Roll, annuliFor, normalised, saveMode, searchOn, solvedOn } from './spectrum.ts';

export interface AnalysedRoll {
  roll: Roll;
  spectrum: { eigenvalues: Eigenvalue[] };
}

interface SignChange {
  modes: ModeClass;
  rank: number;
  /** The real part at each of the two solutions. */
  ends: [number, number];
}

/** In the coordinates of continuation, so a relative error in Ra. */
const TOLERANCE = 1e-6;
/** A real part still this large at the root, relative to its whole change, has jumped over zero and not crossed it. */
const JUMP = 1e-3;
/** In ln α: a track of maxima bends away from the straight line between two of its points by less than this. */
const TRACK_REACH = 0.3;

/** With both members of each pair, the k-th largest real part is continuous along a branch. */
export const withConjugates = <T extends Complex>(values: T[]): T[] =>
  values.flatMap((value) => (value.im > 0 ? [value, value] : [value]));

function ontoTrack(engine: DirectEngine, point: Roll): Roll {
  const top = newtonToMaximum(engine, alphaPointAt(engine, point), TRACK_REACH);
  if (!top) throw new SolveError('the maximum of Nu is lost in between');
  const alpha = alphaOf(top) * Math.exp(shiftToMaximum(top));
  return continueAlongLine(engine, top.point, { ...point.parameters, alpha }).point;
}

function locate(
  engine: DirectEngine,
  [from, to]: [AnalysedRoll, AnalysedRoll],
  { modes, rank, ends }: SignChange,
  maximum: number | undefined,
): BranchEvent {
  const [start, end] = [from.roll.parameters, to.roll.parameters];
  const length = distance(start, end);
  const change = Math.abs(ends[1] - ends[0]);
  const { grid } = from.roll.state.length > to.roll.state.length ? from.roll : to.roll;
  let roll = to.roll;
  let pair: Eigenpair | undefined;

  const growthAt = (along: number): number => {
    const target = moved(start, directionFrom(start, end), along);
    const { point } = continueAlongLine(engine, atResolution(engine, roll, EVENT_RESOLUTION), target);
    roll = solvedOn(engine, maximum === undefined ? point : ontoTrack(engine, point), grid);
    const annuli = annuliFor(engine, roll);
    pair = withConjugates(rightmost(searchOn(engine, roll, modes), annuli, rank + 1).pairs).at(rank);
    if (!pair) throw new SolveError('the eigenvalue does not converge in between');
    const growth = pair.re * rateFactor(roll.parameters);
    return Math.abs(growth) < (TOLERANCE * change) / length ? 0 : growth;
  };
  const root = findRoot(
    (along) => (along === 0 ? ends[0] : along === length ? ends[1] : growthAt(along)),
    0,
    length,
    TOLERANCE,
  );
  // The two solutions may be closer than the tolerance.
  if (!pair) growthAt(root);
  const factor = rateFactor(roll.parameters);
  if (!pair || Math.abs(pair.re * factor) > Math.max(JUMP, (2 * TOLERANCE) / length) * change) {
    throw new SolveError('it jumps, so an eigenvalue is missing on one side');
  }
  const isHopf = pair.im > 0;
  const mode = saveMode(roll, normalised(roll, pair.mode), isHopf);
  const details = { frequency: pair.im * factor, ...modes, mode, ...(maximum !== undefined && { maximum }) };
  return eventAt(engine, isHopf ? 'hopf' : 'branch-point', roll, details);
}

/** Of the eigenvalues that both spectra hold. One that crosses and crosses back between them goes unseen. */
export function crossingsBetween(
  engine: DirectEngine,
  from: AnalysedRoll,
  to: AnalysedRoll,
  maximum?: number,
): { events: BranchEvent[]; notes: string[] } {
  const events: BranchEvent[] = [];
  const notes: string[] = [];
  const between = `Between ${describeParameters(from.roll.parameters)} and ${describeParameters(to.roll.parameters)}`;
  const symmetry = symmetryOf(to.roll.grid);
  for (const modes of classesOf(to.spectrum.eigenvalues[0].mirror && 'planar', symmetry)) {
    const [before, after] = [from, to].map(({ spectrum }) =>
      withConjugates(spectrum.eigenvalues.filter((value) => isOfClass(value, modes))),
    );
    const ranks = Math.min(before.length, after.length);
    for (let rank = 0; rank < ranks; rank++) {
      if (before[rank].re * after[rank].re >= 0) continue;
      const ends: SignChange['ends'] = [before[rank].re, after[rank].re];
      const event = recoverable(() => locate(engine, [from, to], { modes, rank, ends }, maximum));
      if (event instanceof SolveError) {
        notes.push(`${between} a growth rate changes sign, but the place could not be located: ${event.message}.`);
        if (after[rank].im > 0) rank++;
      } else {
        events.push(event);
        if (event.type === 'hopf') rank++;
      }
    }
    if (before[ranks - 1].re > 0 || after[ranks - 1].re > 0) {
      notes.push(
        `Every mode found that ${describeModes(modes, symmetry)} grows at some points, and further crossings there go unseen.`,
      );
    }
  }
  events.sort((a, b) => distance(from.roll.parameters, a) - distance(from.roll.parameters, b));
  return { events, notes };
}
