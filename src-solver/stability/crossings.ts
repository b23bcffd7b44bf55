/** Hopf and branch points between two solutions of a branch: where an eigenvalue's real part is zero. */
import { findRoot } from '../analysis/roots.ts';
import { directionFrom, distance, moved } from '../continuation/coordinates.ts';
import { eventAt } from '../continuation/results.ts';
import { atResolution, travel } from '../continuation/travel.ts';
import type { DirectEngine } from '../elements/engine.ts';
import type { Complex } from '../linalg/hessenberg.ts';
import { alphaOf, climb, probeAt, shiftToTop } from '../maxima/probe.ts';
import type { BranchEvent, Eigenvalue, Spectrum } from '../task.ts';
import { rightmost } from './search.ts';
import { type Roll, SYMMETRIES, rateFactor, ringsFor, searchOn, solvedOn } from './spectrum.ts';

export interface Station {
  roll: Roll;
  spectrum: Spectrum;
}

/** In the coordinates of continuation, so a relative error in Ra. */
const TOLERANCE = 1e-6;

/** With both members of each pair, the k-th largest real part is continuous along a branch. */
const withConjugates = <T extends Complex>(values: T[]): T[] =>
  values.flatMap((value) => (value.im > 0 ? [value, value] : [value]));

function locate(
  engine: DirectEngine,
  [from, to]: [Station, Station],
  { symmetry, rank, ends }: { symmetry: Eigenvalue['symmetry']; rank: number; ends: [number, number] },
  maximum: number | undefined,
): BranchEvent {
  const [start, end] = [from.roll.parameters, to.roll.parameters];
  const length = distance(start, end);
  const { grid } = from.roll.state.length > to.roll.state.length ? from.roll : to.roll;
  let roll = to.roll;
  let crossing = { re: 0, im: 0 };

  const growthAt = (along: number): number => {
    if (along === 0 || along === length) return ends[along === 0 ? 0 : 1];
    let point = travel(engine, atResolution(engine, roll, 1e-8), moved(start, directionFrom(start, end), along));
    const top = maximum === undefined ? null : climb(engine, probeAt(engine, point), 0.3);
    if (top)
      point = travel(engine, top.point, { ...point.parameters, alpha: alphaOf(top) * Math.exp(shiftToTop(top)) });
    roll = solvedOn(engine, point, grid);
    const rings = ringsFor(engine, roll);
    const values = withConjugates(rightmost(searchOn(engine, roll, symmetry), rings, rank + 1));
    const { re, im } = values[Math.min(rank, values.length - 1)];
    crossing = { re: re * rateFactor(roll.parameters), im: im * rateFactor(roll.parameters) };
    return Math.abs(crossing.re) < (TOLERANCE * Math.abs(ends[1] - ends[0])) / length ? 0 : crossing.re;
  };
  findRoot(growthAt, 0, length, TOLERANCE);
  const event = eventAt(engine, crossing.im > 0 ? 'hopf' : 'branch-point', roll, maximum);
  return { ...event, frequency: crossing.im, symmetry };
}

/** Of the eigenvalues that both spectra hold. One that crosses and crosses back between them goes unseen. */
export function crossingsBetween(engine: DirectEngine, from: Station, to: Station, maximum?: number): BranchEvent[] {
  const events = SYMMETRIES.flatMap((symmetry) => {
    const [before, after] = [from, to].map(({ spectrum }) =>
      withConjugates(spectrum.eigenvalues.filter((value) => value.symmetry === symmetry)),
    );
    const found: BranchEvent[] = [];
    for (let rank = 0; rank < Math.min(before.length, after.length); rank++) {
      if (before[rank].re * after[rank].re >= 0) continue;
      const event = locate(engine, [from, to], { symmetry, rank, ends: [before[rank].re, after[rank].re] }, maximum);
      found.push(event);
      if (event.type === 'hopf') rank++;
    }
    return found;
  });
  return events.sort((a, b) => distance(from.roll.parameters, a) - distance(from.roll.parameters, b));
}
