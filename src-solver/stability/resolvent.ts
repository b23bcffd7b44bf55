/**
 * A perturbation v e^{σt} of a roll obeys J v + σ M v = 0, where M holds the coefficients of the time derivatives.
 * So (J + sM)⁻¹ M has the eigenvalues 1/(s − σ). Time is in the engine's units, √Pr free-fall times.
 */
import type { Point } from '../continuation/problem.ts';
import { type Constraints, constraintsOf } from '../elements/constraints.ts';
import { Derivatives } from '../elements/derivatives.ts';
import { type Linearisation, linearisationOf } from '../elements/equations.ts';
import { Factorisation } from '../elements/factorisation.ts';
import type { ElementGrid } from '../elements/grid.ts';
import { withinMemory } from '../elements/memory.ts';
import { type Mesh, OMEGA, TEMPERATURE, meshOf } from '../elements/mesh.ts';
import { resetHeap } from '../linalg/heap.ts';
import { arithmeticOf } from '../linalg/kernels.ts';
import type { Vector } from '../linalg/vector.ts';

/**
 * It acts on T and ω alone, which determine ψ, scaled so that the plain inner product is an integral over the cell.
 * It takes over the heap.
 */
export class Resolvent {
  readonly mesh: Mesh;
  private readonly constraints: Constraints;
  private readonly about: Linearisation;
  private readonly factors: Factorisation;
  private readonly scales: Vector;

  constructor({ grid, state, parameters }: Point<ElementGrid>, symmetry: 1 | -1, shift: number, basisVectors: number) {
    const mesh = (this.mesh = meshOf(grid));
    const constraints = (this.constraints = constraintsOf(mesh, symmetry));
    resetHeap();
    const derivatives = new Derivatives(mesh);
    this.about = linearisationOf(mesh, derivatives.load(state), parameters, shift);
    this.factors = withinMemory(
      constraints,
      parameters,
      () => new Factorisation(constraints, derivatives, arithmeticOf('f64')),
      basisVectors,
    );
    this.factors.factor(this.about);

    // Kinetic energy is about ω²/(Pr K²), for a perturbation a few times finer than the roll.
    const vorticityScale = Math.sqrt(this.about.inertia) / (3 * Math.hypot(parameters.alpha, Math.PI / 2));
    const fieldScales = this.about.inertia > 0 ? [1, vorticityScale] : [1];
    this.scales = Float64Array.from({ length: fieldScales.length * mesh.nodes }, (_, k) => {
      return fieldScales[Math.floor(k / mesh.nodes)] * Math.sqrt(mesh.weights[k % mesh.nodes]);
    });
  }

  /** The whole response to a scaled perturbation. */
  respond(scaled: Vector): Vector {
    const { mesh, scales } = this;
    const forcing = new Float64Array(mesh.size);
    for (let k = 0, index = TEMPERATURE * mesh.nodes; k < scales.length; k++, index++) {
      forcing[index] = ((index < OMEGA * mesh.nodes ? 1 : this.about.inertia) * scaled[k]) / scales[k];
    }
    this.constraints.gatherEquations(forcing);
    return this.factors.solve(forcing);
  }

  scaled(change: Vector): Vector {
    const { scales } = this;
    const first = TEMPERATURE * this.mesh.nodes;
    const scaled = new Float64Array(scales.length);
    for (let k = 0; k < scales.length; k++) scaled[k] = scales[k] * change[first + k];
    return scaled;
  }
}
