/** The Jacobian's direct solve: each element is condensed to its boundary, and the boundaries are merged in fronts. */
import { FrontalSolver } from '../linalg/frontal.ts';
import type { Kernels } from '../linalg/kernels.ts';
import { type Vector, addScaled } from '../linalg/vector.ts';
import { Condensation } from './condensation.ts';
import { type Derivatives, allocateState } from './derivatives.ts';
import { dissect } from './dissection.ts';
import { type Linearisation, writeJacobianProduct } from './equations.ts';
import { type Mesh, OMEGA, PSI, TEMPERATURE } from './mesh.ts';
import { rowScales } from './scaling.ts';

export class Factorisation {
  readonly kernels: Kernels;
  private readonly mesh: Mesh;
  private readonly derivatives: Derivatives;
  private readonly elements: Condensation;
  private readonly fronts: FrontalSolver;
  private readonly work: Vector;
  private factored!: { about: Linearisation; scales: Vector; sign: number };

  constructor(mesh: Mesh, derivatives: Derivatives, kernels: Kernels) {
    this.mesh = mesh;
    this.derivatives = derivatives;
    this.kernels = kernels;
    this.work = allocateState(mesh);
    this.elements = new Condensation(mesh, kernels);
    this.fronts = new FrontalSolver(dissect(mesh), mesh.size, kernels);
  }

  get about(): Linearisation {
    return this.factored.about;
  }

  get determinantSign(): number {
    return this.factored.sign;
  }

  factor(about: Linearisation): void {
    const scales = rowScales(this.mesh, about);
    let sign = 1;
    const frontSign = this.fronts.factor((element, schur) => {
      sign *= this.elements.condense(element, about, scales, schur);
    });
    this.factored = { about, scales, sign: sign * frontSign };
  }

  /** Overwrites the equations' right-hand side with the solution. */
  solve(vector: Vector): Vector {
    const { mesh, derivatives, work } = this;
    this.solveInside(vector);
    writeJacobianProduct(mesh, this.about, derivatives, work);
    this.keepBoundaryResidual(vector);
    vector.set(derivatives.values);

    this.fronts.solve(work.byteOffset);
    mesh.spreadUnknowns(work);
    derivatives.values.set(work);
    const { blocks } = this.elements;
    this.elements.addProduct(blocks.flowFromEdges, work, derivatives.values);
    this.elements.addProduct(blocks.heatFromEdges, work, derivatives.values);
    this.addVorticityInside();
    return addScaled(vector, 1, derivatives.values);
  }

  /** Leaves in `derivatives` the solution inside the elements, with zero on their boundaries. */
  private solveInside(rhs: Vector): void {
    const { derivatives, elements, work } = this;
    const { blocks, isInside } = elements;
    const { nodes } = this.mesh;
    const { values, x, y, xx, yy } = derivatives;
    const { a, kappa, inertia, shift, x: baseX, y: baseY } = this.about;

    work.set(rhs);
    values.fill(0);
    elements.addProduct(blocks.heatInverse, work, values);
    for (let p = 0, w = OMEGA * nodes; p < nodes; p++, w++) values[w] = -isInside[p] * rhs[p];
    derivatives.takeGradient(TEMPERATURE);
    derivatives.take(OMEGA);
    for (let p = 0, t = TEMPERATURE * nodes, w = OMEGA * nodes; p < nodes; p++, t++, w++) {
      const advection = inertia * (baseY[p] * x[w] - baseX[p] * y[w]);
      work[p] = rhs[w] - kappa * (a * a * xx[w] + yy[w]) - a * (advection - x[t]) - shift * inertia * values[w];
    }

    elements.addProduct(blocks.flowInverse, work, values);
    elements.addProduct(blocks.heatFromFlow, values, values);
    this.addVorticityInside();
    derivatives.takeGradient(PSI);
    derivatives.take(TEMPERATURE);
    derivatives.take(OMEGA);
  }

  /** ω += Lψ inside the elements. */
  private addVorticityInside(): void {
    const { values, xx, yy } = this.derivatives;
    const { isInside } = this.elements;
    const { nodes } = this.mesh;
    const a2 = this.about.a ** 2;
    this.derivatives.takeLaplacian(PSI);
    for (let p = 0, w = OMEGA * nodes; p < nodes; p++, w++) values[w] += isInside[p] * (a2 * xx[p] + yy[p]);
  }

  /** work ← the scaled rhs − work on the elements' boundaries, and zero inside them. */
  private keepBoundaryResidual(rhs: Vector): void {
    const { work } = this;
    const { scales } = this.factored;
    const { isInside } = this.elements;
    for (let k = 0; k < work.length;) {
      for (let node = 0; node < isInside.length; node++, k++) {
        work[k] = (1 - isInside[node]) * scales[k] * (rhs[k] - work[k]);
      }
    }
  }
}
