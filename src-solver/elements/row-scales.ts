import type { Vector } from '../linalg/vector.ts';
import type { Axis } from './axis.ts';
import type { Linearisation } from './equations.ts';
import { type Mesh, OMEGA, PSI, TEMPERATURE } from './mesh.ts';

/** 1 over the node spacing. */
function inverseSpacings(axis: Axis, stretch: number): Vector {
  return axis.weights.map((weight) => stretch / weight);
}

/** For each equation, 1 over the size of its leading term, so that pivoting compares like with like. */
export function rowScales(mesh: Mesh, about: Linearisation): Vector {
  const { a, kappa, inertia, x, y, sizes } = about;
  const [alongX, alongY] = [inverseSpacings(mesh.x, a), inverseSpacings(mesh.y, 1)];
  const scales = new Float64Array(mesh.size);
  for (let j = 0, node = 0; j < mesh.y.size; j++) {
    for (let i = 0; i < mesh.x.size; i++, node++) {
      const diffusion = 3 * (alongX[i] ** 2 + alongY[j] ** 2);
      const advection = Math.abs(y[node]) * alongX[i] + Math.abs(a * x[node]) * alongY[j];
      scales[node] = 1 / (diffusion * sizes[PSI]);
      scales[TEMPERATURE * mesh.nodes + node] = 1 / ((kappa * diffusion + advection) * sizes[TEMPERATURE]);
      scales[OMEGA * mesh.nodes + node] =
        j === 0 ? scales[node] : 1 / ((kappa * diffusion + inertia * advection) * sizes[OMEGA]);
    }
  }
  return scales;
}
