import { sum } from 'd3-array';
import type { Measurements, Shape } from '../rolls/engine.ts';
import type { Vector } from '../linalg/vector.ts';
import type { Parameters } from '../parameters.ts';
import type { MeanProfile } from '../task.ts';
import { basisOf } from './basis.ts';
import type { Constraints } from './constraints.ts';
import type { Derivatives } from './derivatives.ts';
import { driftOf, fluxOf, inRestFrame } from './drift.ts';
import { type Coefficients, coefficientsOf } from './equations.ts';
import { edgesOf, meanAcross } from './interpolation.ts';
import { type Mesh, OMEGA, PSI, TEMPERATURE, positionsIn } from './mesh.ts';
import { type Part, partsOf } from './parts.ts';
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

/** The half-turn makes a part's mean temperature odd in y if it keeps that part, and else even. */
function meanProfile({ quarter }: Mesh, parts: Part[]): MeanProfile {
  const y = tensorNodes(edgesOf(quarter, 'y'), PROFILE_DEGREE);
  const [odd, even = y.map(() => 0)] = parts
    .filter(({ parities }) => parities.mirror > 0)
    .map(({ state }) => meanAcross(quarter, quarter.field(state, TEMPERATURE), y));
  const [lower, upper] = [1, -1].map((side) => y.slice(0, -1).map((_, j) => (j ? side * odd[j] + even[j] : side)));
  const below = y.slice(0, -1);
  return {
    y: [...below, 0, ...below.map((height) => -height).reverse()],
    temperature: [...lower, even[y.length - 1], ...upper.reverse()],
  };
}

/** Exact for the product of two polynomials of degree 13. */
const QUADRATURE = basisOf(15);

/** The mean over y of ū², where ū is the horizontal mean. By parts it is that of ψ̄ω̄, which needs no derivative. */
function meanSquareFlow({ quarter }: Mesh, parts: Part[]): number {
  const edges = edgesOf(quarter, 'y');
  let total = 0;
  for (const { state } of parts.filter(({ parities }) => parities.mirror < 0)) {
    edges.slice(1).forEach((top, k) => {
      const y = positionsIn(QUADRATURE, edges[k], top);
      const [psi, omega] = [PSI, OMEGA].map((field) => meanAcross(quarter, quarter.field(state, field), y));
      total += (sum(QUADRATURE.weights, (weight, j) => weight * psi[j] * omega[j]) * (top - edges[k])) / 2;
    });
  }
  return Math.max(0, total);
}

/** The flux that balances the weak equations of the plate's nodes, which converges far faster than the slope there. */
function wallNusselt(constraints: Constraints, { x, y, xx, yy }: Derivatives, { a, kappa }: Coefficients): number {
  const { mesh } = constraints;
  const balance = new Float64Array(mesh.nodes);
  for (let p = 0, t = TEMPERATURE * mesh.nodes; p < mesh.nodes; p++, t++) {
    balance[p] = a * a * xx[t] + yy[t] + (a / kappa) * (y[p] * x[t] - x[p] * y[t]);
  }
  constraints.gather(balance, TEMPERATURE);
  return sum(constraints.plate, (node) => mesh.weights[node] * balance[node]);
}

export function measure(constraints: Constraints, state: Derivatives, parameters: Parameters): Measurements {
  const { mesh, unknowns } = constraints;
  const coefficients = coefficientsOf(parameters);
  const { a, kappa, inertia } = coefficients;
  const omega = mesh.field(state.values, OMEGA);
  const nu = volumeNusselt(mesh, state, coefficients);
  const parts = partsOf(mesh, inRestFrame(mesh, state.values));
  // In a travelling wave's own frame u is less by the drift, and has the mean −q.
  const drift = driftOf(mesh, state.values);
  const ofFrame = drift * (drift - 2 * fluxOf(mesh, state.values));
  const pe = (2 * Math.sqrt(meanSquareGradient(mesh, state, PSI, a) + ofFrame)) / kappa;
  return {
    nu,
    nuWall: wallNusselt(constraints, state, coefficients),
    nuViscous: 1 + mesh.meanProduct(omega, omega),
    nuThermal: meanSquareGradient(mesh, state, TEMPERATURE, a),
    pe,
    re: pe / parameters.pr,
    // Only inertia drives a mean flow.
    meanFlow: inertia > 0 ? (2 * Math.sqrt(meanSquareFlow(mesh, parts))) / kappa : 0,
    drift: (2 * drift) / kappa,
    boundaryLayer: 1 / nu,
    unknowns,
    profile: meanProfile(mesh, parts),
  };
}

export interface Harmonic {
  sine: number;
  cosine: number;
}

export const sizeOf = ({ sine, cosine }: Harmonic): number => Math.hypot(sine, cosine);

/** Of ψ averaged over y, in nπX from n = 1 to 6. The mirror keeps the sines, and the half-turn those of odd n. */
export function harmonicsOf(mesh: Mesh, whole: Vector): Harmonic[] {
  const harmonics = Array.from({ length: 6 }, () => ({ sine: 0, cosine: 0 }));
  const { elements, weights, x } = mesh.quarter;
  for (const { parities, state } of partsOf(mesh, whole)) {
    const [key, wave] = parities.mirror > 0 ? (['sine', Math.sin] as const) : (['cosine', Math.cos] as const);
    for (const { first, degreeX, degreeY } of elements) {
      for (let i = 0; i <= degreeX; i++) {
        let column = 0;
        for (let j = 0, node = first + i; j <= degreeY; j++, node += degreeX + 1) column += weights[node] * state[node];
        for (let n = parities.halfTurn === parities.mirror ? 1 : 2; n <= harmonics.length; n += 2)
          harmonics[n - 1][key] += 2 * column * wave(n * Math.PI * x[first + i]);
      }
    }
  }
  return harmonics;
}

/** The root mean square of ψ. */
export function streamSize(mesh: Mesh, state: Vector): number {
  return Math.sqrt(mesh.meanProduct(mesh.field(state, PSI), mesh.field(state, PSI)));
}

export function shapeOf(mesh: Mesh, state: Vector): Shape {
  const harmonics = harmonicsOf(mesh, state);
  const { sine } = harmonics[0];
  // Without a roll's symmetries there may be two layers of rolls, which have none of these harmonics.
  const size = mesh.grid.symmetry ? streamSize(mesh, state) : Math.hypot(...harmonics.map(sizeOf));
  return { sense: -Math.sign(sine), purity: Math.abs(sine) / size };
}
