/** The Jacobian of the steady equations, one height at a time, with the unknowns v, φ and θ of every mode. */
import type { Vector } from '../linalg/vector.ts';
import type { Parameters } from '../parameters.ts';
import { diffusivities } from './scheme.ts';
import { PHI, type Space, THETA } from './space.ts';

export interface BaseFlow {
  state: Vector;
  velocity: Vector;
  parameters: Parameters;
}

/** Receives what an equation takes from an unknown, from its ∂y and from its ∂y². */
export type Entry = (equation: number, unknown: number, value: number, slope: number, curvature: number) => void;

/** In a block, the modes of v come first, then those of φ and θ. */
export function writeHeight(space: Space, { state, velocity, parameters }: BaseFlow, j: number, add: Entry): void {
  const { modes, vertical } = space;
  const { nu, kappa } = diffusivities(parameters);
  const scale = Math.sqrt(parameters.pr);
  const [phi, theta] = [space.field(state, PHI), space.field(state, THETA)];
  const slope = (field: Vector, n: number): number => vertical.slopeAt(field, modes, j, n);
  // A series of cosines (1) or sines (−1) as one of exponentials, with mode n at `modes + n`: products are then shifts.
  const series = (parity: number, coefficient: (n: number) => number): Vector => {
    const halves = new Float64Array(3 * modes);
    if (parity > 0) halves[modes] = coefficient(0) / scale;
    for (let n = 1; n < modes; n++) {
      halves[modes + n] = coefficient(n) / (2 * scale);
      halves[modes - n] = parity * halves[modes + n];
    }
    return halves;
  };
  const v = series(1, (n) => velocity[j * modes + n]);
  const minusU = series(-1, (n) => slope(velocity, n) / n);
  const minusThetaX = series(-1, (n) => n * theta[j * modes + n]);
  const thetaY = series(1, (n) => slope(theta, n));
  const omegaX = series(1, (n) => phi[j * modes + n]);
  const omegaY = series(-1, (n) => slope(phi, n) / n);

  for (let n = 0; n < modes; n++) {
    const [momentum, heat] = [modes + n, 2 * modes + n];
    const k2 = (n * parameters.alpha) ** 2;
    add(n, n, -k2, 0, 1);
    add(n, momentum, -1, 0, 0);
    add(momentum, momentum, -nu * k2, 0, nu);
    add(momentum, heat, -scale * k2, 0, 0);
    add(heat, heat, -kappa * k2, 0, kappa);
    add(heat, n, 1 / scale, 0, 0);
    const share = n ? 1 : 0.5;
    for (let p = 0; p < modes; p++) {
      const [less, more, inverse] = [modes + n - p, modes + n + p, p ? 1 / p : 0];
      const byU = share * (minusThetaX[less] - minusThetaX[more]) * inverse;
      add(heat, p, -share * (thetaY[less] + thetaY[more]), byU, 0);
      add(heat, 2 * modes + p, share * p * (minusU[less] - minusU[more]), -share * (v[less] + v[more]), 0);
      add(momentum, p, -n * (omegaY[less] + omegaY[more]), n * inverse * (omegaX[less] - omegaX[more]), 0);
      add(momentum, modes + p, n * (minusU[less] + minusU[more]), -n * inverse * (v[less] - v[more]), 0);
    }
  }
}
