/**
 * The steady Boussinesq equations, with u = (ψ_y, −ψ_x), κ = 4/√Ra and L = −∇²:
 *   Lψ − ω = 0,   κLT + u·∇T = 0,   κLω + u·∇ω/Pr − T_x = 0.
 * They are Galerkin equations divided by the node's weight, so the mirrors, no-slip and y = 0 are natural conditions.
 */
import type { Vector } from '../linalg/vector.ts';
import type { Parameters } from '../parameters.ts';
import type { Constraints } from './constraints.ts';
import type { Derivatives } from './derivatives.ts';
import { type Mesh, OMEGA, TEMPERATURE } from './mesh.ts';
import { fieldSizes } from './scaling.ts';

export interface Coefficients {
  /** ∂x = a ∂X. */
  a: number;
  kappa: number;
  inertia: number;
}

export function coefficientsOf({ ra, pr, alpha }: Parameters): Coefficients {
  return { a: alpha / Math.PI, kappa: 4 / Math.sqrt(ra), inertia: 1 / pr };
}

/** All that the Jacobian depends on: the coefficients and the state's derivatives in X and y. */
export interface Linearisation extends Coefficients {
  x: Vector;
  y: Vector;
  /** The magnitude of each field. */
  sizes: number[];
  /** Adds this multiple of the time derivative's coefficients: 1 for T, and 1/Pr for ω. */
  shift: number;
}

export function linearisationOf(mesh: Mesh, state: Derivatives, parameters: Parameters, shift = 0): Linearisation {
  const sizes = fieldSizes(mesh, state.values);
  return { ...coefficientsOf(parameters), x: state.x.slice(), y: state.y.slice(), sizes, shift };
}

export function writeResidual(
  constraints: Constraints,
  state: Derivatives,
  coefficients: Coefficients,
  out: Vector,
): Vector {
  const { a, kappa, inertia } = coefficients;
  const { values, x, y, xx, yy } = state;
  const { nodes } = constraints.mesh;
  const a2 = a * a;
  for (let p = 0, t = TEMPERATURE * nodes, w = OMEGA * nodes; p < nodes; p++, t++, w++) {
    out[p] = a2 * xx[p] + yy[p] - values[w];
    out[t] = kappa * (a2 * xx[t] + yy[t]) + a * (y[p] * x[t] - x[p] * y[t]);
    out[w] = kappa * (a2 * xx[w] + yy[w]) + a * (inertia * (y[p] * x[w] - x[p] * y[w]) - x[t]);
  }
  constraints.gatherEquations(out);
  return out;
}

export function writeJacobianProduct(
  constraints: Constraints,
  about: Linearisation,
  change: Derivatives,
  out: Vector,
): Vector {
  const { a, kappa, inertia, shift, x: baseX, y: baseY } = about;
  const { values, x, y, xx, yy } = change;
  const { nodes } = constraints.mesh;
  const a2 = a * a;
  for (let p = 0, t = TEMPERATURE * nodes, w = OMEGA * nodes; p < nodes; p++, t++, w++) {
    const heat = baseY[p] * x[t] - baseX[p] * y[t] + y[p] * baseX[t] - x[p] * baseY[t];
    const vorticity = baseY[p] * x[w] - baseX[p] * y[w] + y[p] * baseX[w] - x[p] * baseY[w];
    out[p] = a2 * xx[p] + yy[p] - values[w];
    out[t] = kappa * (a2 * xx[t] + yy[t]) + a * heat + shift * values[t];
    out[w] = kappa * (a2 * xx[w] + yy[w]) + a * (inertia * vorticity - x[t]) + shift * inertia * values[w];
  }
  constraints.gatherEquations(out);
  return out;
}
