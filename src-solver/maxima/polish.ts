import { ALONG_ALPHA, moved } from '../continuation/coordinates.ts';
import { settle } from '../continuation/newton.ts';
import type { Engine, Point, Verified } from '../continuation/problem.ts';
import { type Derivative, firstDerivative } from '../continuation/sensitivity.ts';
import { combine } from '../linalg/vector.ts';
import { type Parameters, describeParameters } from '../parameters.ts';
import { SolveError } from '../task.ts';
import type { Probe } from './probe.ts';

interface Top<Grid> {
  point: Point<Grid>;
  /** What is left of g. */
  slope: number;
}

/** g = 0 by the secant method, on the point's own grid. */
function findTop<Grid>(
  engine: Engine<Grid>,
  start: Point<Grid>,
  curvature: number,
  tolerance: number,
): Top<Grid> | null {
  const alphaTolerance = Math.min(1e-4, Math.max(1e-7, 30 * tolerance));
  let point: Point<Grid> | null = start;
  let last: { slope: number; shift: number } | undefined;
  for (let iteration = 0; point && iteration < 10; iteration++) {
    const { state, logNu: slope }: Derivative = firstDerivative(engine, point, ALONG_ALPHA, alphaTolerance / 10);
    if (last && Math.abs(last.shift) > 1e-5) curvature = Math.min((slope - last.slope) / last.shift, curvature / 4);
    const shift = Math.max(-0.02, Math.min(0.02, -slope / curvature));
    if (Math.abs(shift) < alphaTolerance || Math.abs(slope) < 1e-10) return { point, slope };
    const parameters: Parameters = moved(point.parameters, ALONG_ALPHA, shift);
    point = settle(engine, { ...point, parameters, state: combine(point.state, [shift, state]) }, tolerance / 300);
    last = { slope, shift };
  }
  return null;
}

/** Verifies a probe near a maximum, then moves to the maximum on the verified grid. */
export function polish<Grid>(engine: Engine<Grid>, probe: Probe<Grid>, tolerance: number): Verified<Grid> & Top<Grid> {
  let { point } = probe;
  for (let attempt = 0; attempt < 4; attempt++) {
    const verified = engine.verify(point, tolerance);
    const top = findTop(engine, verified.point, probe.curvature.logNu, tolerance);
    if (top) return { ...verified, ...top };
    point = { ...point, resolution: verified.resolution / 30 };
  }
  throw new SolveError(`the maximum of Nu near ${describeParameters(point.parameters)} is too flat to locate`);
}
