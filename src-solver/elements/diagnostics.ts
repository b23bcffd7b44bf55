import type { Measurements, Shape } from '../rolls/engine.ts';
import type { Vector } from '../linalg/vector.ts';
import type { Parameters } from '../parameters.ts';
import type { MeanProfile } from '../task.ts';
import type { Constraints } from './constraints.ts';
import type { Derivatives } from './derivatives.ts';
import { type Coefficients, coefficientsOf } from './equations.ts';
import { edgesOf, meanAcross } from './interpolation.ts';
import { type Mesh, OMEGA, PSI, TEMPERATURE } from './mesh.ts';
import { tensorNodes } from './tensor.ts';

/** Nu = 1 + ⟨vT⟩/κ. It reads only T and the gradient of ψ. */
export function volumeNusselt(mesh: Mesh, { values, x }: Derivatives, { a, kappa }: Coefficients): number {
  return 1 - (a / kappa) * mesh.meanProduct(mesh.field(x, PSI), mesh.field(values, TEMPERATURE));
}

/** ⟨|∇f|²⟩ = ⟨f Lf⟩ exactly, since L is the weak form. */
function meanSquareGradient(mesh: Mesh, { values, xx, yy }: Derivatives, field: number, a: number): number {
  const f = mesh.field(values, field);
  return a * a * mesh.meanProduct(f, mesh.field(xx, field)) + mesh.meanProduct(f, mesh.field(yy, field));
}

/** Of the mean profile, between two edges of elements. */
const PROFILE_DEGREE = 11;

/** The half-turn makes the mean temperature odd in y. */
function meanProfile(mesh: Mesh, state: Vector): MeanProfile {
  const y = tensorNodes(edgesOf(mesh, 'y'), PROFILE_DEGREE).slice(0, -1);
  const mirrored = (lower: number[]): number[] => [...lower, 0, ...lower.map((value) => -value).reverse()];
  return { y: mirrored(y), temperature: mirrored(meanAcross(mesh, mesh.field(state, TEMPERATURE), y).with(0, 1)) };
}

/** The flux that balances the weak equations of the plate's nodes, which converges far faster than the slope there. */
function wallNusselt(constraints: Constraints, { x, y, xx, yy }: Derivatives, { a, kappa }: Coefficients): number {
  const { mesh } = constraints;
  const balance = new Float64Array(mesh.nodes);
  for (let p = 0, t = TEMPERATURE * mesh.nodes; p < mesh.nodes; p++, t++) {
    balance[p] = a * a * xx[t] + yy[t] + (a / kappa) * (y[p] * x[t] - x[p] * y[t]);
  }
  constraints.gather(balance, TEMPERATURE);
  return constraints.plate.reduce((sum, node) => sum + mesh.weights[node] * balance[node], 0);
}

export function measure(constraints: Constraints, state: Derivatives, parameters: Parameters): Measurements {
  const { mesh, unknowns } = constraints;
  const coefficients = coefficientsOf(parameters);
  const { a, kappa } = coefficients;
  const omega = mesh.field(state.values, OMEGA);
  const nu = volumeNusselt(mesh, state, coefficients);
  const pe = (2 * Math.sqrt(meanSquareGradient(mesh, state, PSI, a))) / kappa;
  return {
    nu,
    nuWall: wallNusselt(constraints, state, coefficients),
    nuViscous: 1 + mesh.meanProduct(omega, omega),
    nuThermal: meanSquareGradient(mesh, state, TEMPERATURE, a),
    pe,
    re: pe / parameters.pr,
    boundaryLayer: 1 / nu,
    unknowns,
    profile: meanProfile(mesh, state.values),
  };
}

/** Projects ψ, averaged over y, on sin nπX. The half-turn leaves only odd n. */
export function shapeOf(mesh: Mesh, state: Vector): Shape {
  const harmonics = [0, 0, 0];
  for (const { first, degreeX, degreeY } of mesh.elements) {
    for (let i = 0; i <= degreeX; i++) {
      let column = 0;
      for (let j = 0, node = first + i; j <= degreeY; j++, node += degreeX + 1)
        column += mesh.weights[node] * state[node];
      for (let n = 0; n < 3; n++) harmonics[n] += column * Math.sin((2 * n + 1) * Math.PI * mesh.x[first + i]);
    }
  }
  return { sense: -Math.sign(harmonics[0]), purity: Math.abs(harmonics[0]) / Math.hypot(...harmonics) };
}
