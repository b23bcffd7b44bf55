import type { Vector } from '../linalg/vector.ts';
import type { Linearisation } from './equations.ts';
import { type Mesh, OMEGA, PSI, TEMPERATURE } from './mesh.ts';

/** For each equation, 1 over the size of its leading term, so that pivoting compares like with like. */
export function rowScales(mesh: Mesh, about: Linearisation): Vector {
  const { a, kappa, inertia, x, y, sizes } = about;
  const scales = new Float64Array(mesh.size);
  for (const element of mesh.elements) {
    // 1 over the node spacing.
    const alongX = element.x.weights.map((weight) => (2 * a) / (weight * (element.right - element.left)));
    const alongY = element.y.weights.map((weight) => 2 / (weight * (element.top - element.bottom)));
    for (let j = 0, node = element.first; j < alongY.length; j++) {
      for (let i = 0; i < alongX.length; i++, node++) {
        const diffusion = 3 * (alongX[i] ** 2 + alongY[j] ** 2);
        const advection = Math.abs(y[node]) * alongX[i] + Math.abs(a * x[node]) * alongY[j];
        scales[node] = 1 / (diffusion * sizes[PSI]);
        scales[TEMPERATURE * mesh.nodes + node] = 1 / ((kappa * diffusion + advection) * sizes[TEMPERATURE]);
        scales[OMEGA * mesh.nodes + node] =
          mesh.y[node] === -1 ? scales[node] : 1 / ((kappa * diffusion + inertia * advection) * sizes[OMEGA]);
      }
    }
  }
  return scales;
}
