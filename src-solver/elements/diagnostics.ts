import type { Measurements, Shape } from '../rolls/engine.ts';
import type { Vector } from '../linalg/vector.ts';
import type { Parameters } from '../parameters.ts';
import type { MeanProfile } from '../task.ts';
import type { Derivatives } from './derivatives.ts';
import { type Coefficients, coefficientsOf } from './equations.ts';
import { type Mesh, OMEGA, PSI, TEMPERATURE } from './mesh.ts';

/** Nu = 1 + ⟨vT⟩/κ. It reads only T and the gradient of ψ. */
export function volumeNusselt(mesh: Mesh, { values, x }: Derivatives, { a, kappa }: Coefficients): number {
  return 1 - (a / kappa) * mesh.meanProduct(mesh.field(x, PSI), mesh.field(values, TEMPERATURE));
}

/** ⟨|∇f|²⟩ = ⟨f Lf⟩ exactly, since L is the weak form. */
function meanSquareGradient(mesh: Mesh, { values, xx, yy }: Derivatives, field: number, a: number): number {
  const f = mesh.field(values, field);
  return a * a * mesh.meanProduct(f, mesh.field(xx, field)) + mesh.meanProduct(f, mesh.field(yy, field));
}

function rowMean(mesh: Mesh, state: Vector, field: number, j: number): number {
  const first = mesh.index(field, j, 0);
  return mesh.x.weights.reduce((sum, weight, i) => sum + weight * state[first + i], 0);
}

/** The half-turn makes the mean temperature odd in y. */
function meanProfile(mesh: Mesh, state: Vector): MeanProfile {
  const y = Array.from(mesh.y.nodes.subarray(0, -1));
  const mirrored = (lower: number[]): number[] => [...lower, 0, ...lower.map((value) => -value).reverse()];
  return { y: mirrored(y), temperature: mirrored(y.map((_, j) => (j ? rowMean(mesh, state, TEMPERATURE, j) : 1))) };
}

export function measure(mesh: Mesh, state: Derivatives, parameters: Parameters): Measurements {
  const coefficients = coefficientsOf(parameters);
  const { a, kappa } = coefficients;
  const omega = mesh.field(state.values, OMEGA);
  const nu = volumeNusselt(mesh, state, coefficients);
  const pe = (2 * Math.sqrt(meanSquareGradient(mesh, state, PSI, a))) / kappa;
  return {
    nu,
    // The flux that balances the weak equation on the plate, which converges far faster than the slope there.
    nuWall: mesh.y.weights[0] * rowMean(mesh, state.yy, TEMPERATURE, 0),
    nuViscous: 1 + mesh.meanProduct(omega, omega),
    nuThermal: meanSquareGradient(mesh, state, TEMPERATURE, a),
    pe,
    re: pe / parameters.pr,
    boundaryLayer: 1 / nu,
    unknowns: mesh.unknowns,
    profile: meanProfile(mesh, state.values),
  };
}

/** Projects ψ, averaged over y, on sin nπX. The half-turn leaves only odd n. */
export function shapeOf(mesh: Mesh, state: Vector): Shape {
  const { x, y } = mesh;
  const column = x.nodes.map((_, i) => y.weights.reduce((sum, w, j) => sum + w * state[mesh.index(PSI, j, i)], 0));
  const harmonics = [1, 3, 5].map((n) =>
    column.reduce((sum, psi, i) => sum + x.weights[i] * psi * Math.sin(n * Math.PI * x.nodes[i]), 0),
  );
  return { sense: -Math.sign(harmonics[0]), purity: Math.abs(harmonics[0]) / Math.hypot(...harmonics) };
}
