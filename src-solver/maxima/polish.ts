import { ALONG_ALPHA, moved } from '../continuation/coordinates.ts';
import { settle } from '../continuation/newton.ts';
import type { Engine, Point, Verified } from '../continuation/problem.ts';
import { firstDerivative } from '../continuation/sensitivity.ts';
import { combine } from '../linalg/vector.ts';
import { describeParameters } from '../parameters.ts';
import { SolveError } from '../task.ts';
import type { Probe } from './probe.ts';

/** Verifies a probe near a maximum, then finds g = 0 on the verified grid by the secant method. */
export function polish<Grid>(
  engine: Engine<Grid>,
  probe: Probe<Grid>,
  tolerance: number,
): Verified<Grid> & { slope: number } {
  const verified = engine.verify(probe.point, tolerance);
  const alphaTolerance = Math.min(1e-4, Math.max(1e-7, 30 * tolerance));
  let point: Point<Grid> | null = verified.point;
  let curvature = probe.curvature.logNu;
  let last: { slope: number; shift: number } | undefined;
  for (let iteration = 0; point && iteration < 12; iteration++) {
    const { state, logNu: slope } = firstDerivative(engine, point, ALONG_ALPHA, alphaTolerance / 10);
    if (last && Math.abs(last.shift) > 1e-5) curvature = Math.min((slope - last.slope) / last.shift, curvature / 4);
    const shift = Math.max(-0.02, Math.min(0.02, -slope / curvature));
    if (Math.abs(shift) < alphaTolerance || Math.abs(slope) < 1e-10) return { ...verified, point, slope };
    const parameters = moved(point.parameters, ALONG_ALPHA, shift);
    point = settle(engine, { ...point, parameters, state: combine(point.state, [shift, state]) }, tolerance / 300);
    last = { slope, shift };
  }
  throw new SolveError(`the maximum of Nu near ${describeParameters(probe.point.parameters)} is too flat to locate`);
}
