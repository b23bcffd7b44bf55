import type { Vector } from '../linalg/vector.ts';
import { type Parameters, VANISHES_ON } from '../parameters.ts';
import { constraintsOf } from './constraints.ts';
import { coefficientsOf } from './equations.ts';
import { type Mesh, OMEGA, PSI, TEMPERATURE } from './mesh.ts';

export function conductionState(mesh: Mesh): Vector {
  const state = new Float64Array(mesh.size);
  mesh.field(state, TEMPERATURE).set(mesh.y.map((y) => -y));
  return state;
}

/**
 * The free-slip mode, v = V cos(πy/2) cos αx and T = v/(κK²) with K² = α² + π²/4, where V = 2κK makes ⟨vT⟩ = κ.
 * For no-slip plates ψ gains a layer that stops the flow there. Newton's method mends what is left.
 */
export function neutralMode(mesh: Mesh, parameters: Parameters): Vector {
  const { alpha } = parameters;
  const q = Math.PI / 2;
  const total = Math.hypot(alpha, q);
  const psi = (-2 * coefficientsOf(parameters).kappa * total) / alpha;
  const decay = 2 * total;
  const mode = new Float64Array(mesh.size);
  mesh.y.forEach((y, node) => {
    const wall = y + 1;
    const layer = VANISHES_ON[mesh.grid.walls] === 'velocity' ? q * Math.exp(-decay * wall) : 0;
    const profile = Math.cos(q * y) - layer * wall;
    const curvature = -q * q * Math.cos(q * y) - layer * decay * (decay * wall - 2);
    const x = mesh.x[node];
    mode[PSI * mesh.nodes + node] = psi * profile * Math.sin(Math.PI * x);
    mode[OMEGA * mesh.nodes + node] = psi * (alpha * alpha * profile - curvature) * Math.sin(Math.PI * x);
    mode[TEMPERATURE * mesh.nodes + node] = (2 / total) * Math.cos(q * y) * Math.cos(Math.PI * x);
  });
  return constraintsOf(mesh).spreadUnknowns(mode);
}
