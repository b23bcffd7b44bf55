/** The local form of Nu(α). Throughout, g = d ln Nu/d ln α and c = dg/d ln α, so a maximum has g = 0 and c < 0. */
import { correct } from '../continuation/arclength.ts';
import { ALONG_ALPHA, moved } from '../continuation/coordinates.ts';
import { regridded, resolve, workingAccuracy } from '../continuation/newton.ts';
import type { Engine, Point } from '../continuation/problem.ts';
import { type Derivative, firstDerivative, secondDerivative } from '../continuation/sensitivity.ts';
import { combine, norm } from '../linalg/vector.ts';

export interface Probe<Grid> {
  point: Point<Grid>;
  logNu: number;
  slope: Derivative;
  curvature: Derivative;
}

/** Close enough to a maximum for the final correction, on the verified grid, to take over. */
const NEAR_TOP = 2e-3;

export function probeAt<Grid>(engine: Engine<Grid>, point: Point<Grid>, accuracy = 1e-4): Probe<Grid> {
  const slope = firstDerivative(engine, point, ALONG_ALPHA, accuracy);
  const curvature = secondDerivative(engine, point, ALONG_ALPHA, slope.state, 30 * accuracy);
  return { point, slope, curvature, logNu: Math.log(engine.on(point.grid).nusselt(point.state, point.parameters)) };
}

export const alphaOf = (probe: Probe<unknown>): number => probe.point.parameters.alpha;

/** Newton's step in ln α towards g = 0. */
export const shiftToTop = ({ slope, curvature }: Probe<unknown>): number => -slope.logNu / curvature.logNu;

/** ln Nu at the maximum that a probe is near. */
export const heightOf = (probe: Probe<unknown>): number => probe.logNu + (probe.slope.logNu * shiftToTop(probe)) / 2;

/** One step in ln α, or null if it is too long. A long step gets a grid of its own. */
export function shifted<Grid>(
  engine: Engine<Grid>,
  { point, slope, curvature }: Probe<Grid>,
  shift: number,
): { probe: Probe<Grid>; miss: number } | null {
  const length = Math.abs(shift) * (1 + norm(slope.state, engine.on(point.grid).weights(point.state)));
  const predicted = {
    ...point,
    parameters: moved(point.parameters, ALONG_ALPHA, shift),
    state: combine(point.state, [shift, slope.state], [shift ** 2 / 2, curvature.state]),
  };
  const guess = Math.abs(shift) < 0.05 ? predicted : regridded(engine, predicted, engine.adapt(point, 2));
  const corrected = correct(engine, guess, length, { accuracy: Math.min(1e-6, workingAccuracy(point)) });
  if (typeof corrected === 'string') return null;
  const solved = resolve(engine, corrected.point);
  return solved && { probe: probeAt(engine, solved), miss: corrected.miss };
}

/** Newton's method on g = 0. Null unless Nu is concave all the way to a maximum within `reach` in ln α. */
export function climb<Grid>(engine: Engine<Grid>, start: Probe<Grid>, reach: number): Probe<Grid> | null {
  let probe: Probe<Grid> | undefined = start;
  for (let iteration = 0; probe && probe.curvature.logNu < 0 && iteration < 10; iteration++) {
    const shift = shiftToTop(probe);
    if (Math.abs(shift) < NEAR_TOP) return probe;
    const bounded = Math.sign(shift) * Math.min(Math.abs(shift), reach / 2);
    if (Math.abs(Math.log(alphaOf(probe) / alphaOf(start)) + bounded) > reach) return null;
    probe = shifted(engine, probe, bounded)?.probe;
  }
  return null;
}
