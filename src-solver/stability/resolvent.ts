/**
 * A perturbation v e^{σt} of a roll obeys J v + σ M v = 0, where M holds the coefficients of the time derivatives.
 * So (J + sM)⁻¹ M has the eigenvalues 1/(s − σ). Time is in the engine's units, √Pr free-fall times.
 */
import type { Point } from '../continuation/problem.ts';
import { type Constraints, constraintsOf } from '../elements/constraints.ts';
import { Derivatives } from '../elements/derivatives.ts';
import { driftSigns, firstMoment, plateStress, unitFlux } from '../elements/drift.ts';
import { type Linearisation, linearisationOf, writeJacobianProduct } from '../elements/equations.ts';
import { Factorisation } from '../elements/factorisation.ts';
import { type ElementGrid, symmetryOf } from '../elements/grid.ts';
import { withinMemory } from '../elements/memory.ts';
import { type Mesh, OMEGA, TEMPERATURE, meshOf } from '../elements/mesh.ts';
import { resetHeap } from '../linalg/heap.ts';
import { type Complex, type ComplexVector, divide } from '../linalg/hessenberg.ts';
import { arithmeticOf } from '../linalg/kernels.ts';
import { type Vector, addScaled, inner, scaleInPlace } from '../linalg/vector.ts';
import { VANISHES_ON } from '../parameters.ts';
import { OF_SHIFT, type Parities, areAlike } from '../symmetry.ts';
import type { Resolvent } from './search.ts';

/**
 * It acts on T and ω alone, which determine ψ, scaled so that the plain inner product is an integral over the cell.
 * It takes over the heap.
 */
export class ElementResolvent implements Resolvent {
  readonly size: number;
  private readonly mesh: Mesh;
  private readonly constraints: Constraints;
  private readonly about: Linearisation;
  private readonly factors: Factorisation;
  private readonly scales: Vector;
  /** The response to ψ = 1 on the plate, in the class whose modes may carry a net flux along the layer. */
  private readonly netFlux?: Vector;
  /**
   * The mode that only shifts the state, in the class that has it. It is taken out of every scaled vector, as its zero
   * eigenvalue would otherwise be confused with a small one, and spoil that one's accuracy.
   */
  private shiftMode?: { whole: Vector; scaled: Vector };

  constructor(
    { grid, state, parameters }: Point<ElementGrid>,
    parities: Parities,
    shift: number,
    basisVectors: number,
  ) {
    const mesh = (this.mesh = meshOf(grid));
    const constraints = (this.constraints = constraintsOf(mesh, parities.halfTurn, parities.mirror));
    this.size = mesh.size;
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
    const hasShift = areAlike(symmetryOf(grid), parities, OF_SHIFT);
    // Between free-slip plates a net flux is only a change of frame.
    if (hasShift && VANISHES_ON[grid.walls] === 'velocity') {
      const lifted = unitFlux(constraints);
      const equations = writeJacobianProduct(constraints, this.about, derivatives.load(lifted), lifted.slice());
      this.netFlux = addScaled(lifted, -1, this.factors.solve(equations));
    }

    // Kinetic energy is about ω²/(Pr K²), for a perturbation a few times finer than the roll.
    const vorticityScale = Math.sqrt(this.about.inertia) / (3 * Math.hypot(parameters.alpha, Math.PI / 2));
    const fieldScales = this.about.inertia > 0 ? [1, vorticityScale] : [1];
    this.scales = Float64Array.from({ length: fieldScales.length * mesh.nodes }, (_, k) => {
      return fieldScales[Math.floor(k / mesh.nodes)] * Math.sqrt(mesh.weights[k % mesh.nodes]);
    });
    if (!hasShift) return;
    // The slope has kinks between the elements, which a response smooths.
    const whole = this.respond(this.scaled(this.about.x.map((slope, k) => slope * driftSigns(mesh)[k % mesh.nodes])));
    const scaled = this.scaled(whole);
    const factor = 1 / Math.sqrt(inner(scaled, scaled));
    this.shiftMode = { whole: scaleInPlace(whole, factor), scaled: scaleInPlace(scaled, factor) };
  }

  /**
   * With no mean pressure gradient, only the stress on the plates changes the mean momentum. That sets q, the value of ψ
   * on the plate: (s/Pr) q + κ⟨ω⟩ on the plate = −⟨y f⟩, where f forces the vorticity.
   */
  respond(scaled: Vector): Vector {
    const { mesh, scales, netFlux } = this;
    const { kappa, inertia, shift } = this.about;
    const forcing = new Float64Array(mesh.size);
    for (let k = 0, index = TEMPERATURE * mesh.nodes; k < scales.length; k++, index++) {
      forcing[index] = ((index < OMEGA * mesh.nodes ? 1 : inertia) * scaled[k]) / scales[k];
    }
    const push = netFlux ? -firstMoment(mesh, mesh.field(forcing, OMEGA)) : 0;
    this.constraints.gatherEquations(forcing);
    const response = this.factors.solve(forcing);
    if (!netFlux) return response;
    const stress = (flow: Vector): number => kappa * plateStress(mesh, flow);
    return addScaled(response, (push - stress(response)) / (inertia * shift + stress(netFlux)), netFlux);
  }

  scaled(change: Vector): Vector {
    const [scaled, { shiftMode }] = [this.scaledWithShift(change), this];
    return shiftMode ? addScaled(scaled, -inner(shiftMode.scaled, scaled), shiftMode.scaled) : scaled;
  }

  /** A response that has p of the shift lacks p (s − σ)/σ more to be an eigenvector. */
  completed(mode: ComplexVector, eigenvalue: Complex): ComplexVector {
    const { shiftMode, about } = this;
    if (!shiftMode) return mode;
    const [re, im] = [mode.re, mode.im].map((part) => inner(shiftMode.scaled, this.scaledWithShift(part)));
    const lacking = divide({ re: about.shift * re, im: about.shift * im }, eigenvalue);
    return {
      re: addScaled(mode.re, lacking.re - re, shiftMode.whole),
      im: addScaled(mode.im, lacking.im - im, shiftMode.whole),
    };
  }

  private scaledWithShift(change: Vector): Vector {
    const { scales } = this;
    const first = TEMPERATURE * this.mesh.nodes;
    const scaled = new Float64Array(scales.length);
    for (let k = 0; k < scales.length; k++) scaled[k] = scales[k] * change[first + k];
    return scaled;
  }
}
