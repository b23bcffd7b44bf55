/** The Jacobian's direct solve: each element is condensed to its boundary, and the boundaries are merged in fronts. */
import { FrontalSolver } from '../linalg/frontal.ts';
import type { Arithmetic } from '../linalg/kernels.ts';
import type { Phase } from '../linalg/program.ts';
import { type Vector, addScaled } from '../linalg/vector.ts';
import { Condensation } from './condensation.ts';
import type { Constraints } from './constraints.ts';
import type { Derivatives, Wanted } from './derivatives.ts';
import { dissect } from './dissection.ts';
import { type Linearisation, writeJacobianProduct } from './equations.ts';
import { Leaves } from './leaves.ts';
import { FIELDS, type Mesh, OMEGA, PSI, TEMPERATURE } from './mesh.ts';
import { rowScales } from './row-scales.ts';

const FOR_FLOW: Wanted = { x: [TEMPERATURE, OMEGA], y: [OMEGA], xx: [OMEGA], yy: [OMEGA] };
const LAPLACIAN: Wanted = { xx: [PSI], yy: [PSI] };
const ALL_BUT_LAPLACIAN: Wanted = { x: FIELDS, y: FIELDS, xx: [TEMPERATURE, OMEGA], yy: [TEMPERATURE, OMEGA] };

export class Factorisation {
  private readonly mesh: Mesh;
  private readonly constraints: Constraints;
  private readonly derivatives: Derivatives;
  private readonly elements: Condensation;
  private readonly fronts: FrontalSolver;
  private readonly work: Vector;
  private readonly heatInside: Phase;
  private readonly flowInside: Phase;
  private readonly fromEdges: Phase;
  private factored!: { about: Linearisation; scales: Vector; sign: number };

  constructor(constraints: Constraints, derivatives: Derivatives, arithmetic: Arithmetic) {
    const mesh = (this.mesh = constraints.mesh);
    this.constraints = constraints;
    this.derivatives = derivatives;
    const leaves = new Leaves(constraints);
    const elements = (this.elements = new Condensation(mesh, leaves, derivatives.descriptions, arithmetic));
    const topDepth = mesh.isLarge ? 2 : 0;
    this.fronts = new FrontalSolver(
      dissect(mesh, leaves.all),
      mesh.size,
      arithmetic,
      elements.record.bind(elements),
      topDepth,
    );
    const [work, values] = [(this.work = this.fronts.vector), derivatives.values];
    this.heatInside = elements.products(['heatInverse', work, values]);
    this.flowInside = elements.products(['flowInverse', work, values], ['heatFromFlow', values, values]);
    this.fromEdges = elements.products(['flowFromEdges', work, values], ['heatFromEdges', work, values]);
  }

  get about(): Linearisation {
    return this.factored.about;
  }

  get determinantSign(): number {
    return this.factored.sign;
  }

  factor(about: Linearisation): void {
    const scales = rowScales(this.mesh, about);
    this.elements.prepare(about, scales);
    this.factored = { about, scales, sign: this.constraints.parity * this.fronts.factor() };
  }

  /** Overwrites the equations' right-hand side with the solution. */
  solve(vector: Vector): Vector {
    const { constraints, derivatives, work } = this;
    this.solveInside(vector);
    writeJacobianProduct(constraints, this.about, derivatives, work);
    this.keepBoundaryResidual(vector);
    vector.set(derivatives.values);

    this.fronts.solve();
    constraints.spreadUnknowns(work);
    derivatives.values.set(work);
    this.fromEdges.run();
    this.addVorticityInside();
    return addScaled(vector, 1, derivatives.values);
  }

  /** Leaves in `derivatives` the solution inside the elements, with zero on their boundaries. */
  private solveInside(rhs: Vector): void {
    const { derivatives, elements, work } = this;
    const { isInside } = elements;
    const { nodes } = this.mesh;
    const { values, x, y, xx, yy } = derivatives;
    const { a, kappa, inertia, shift, x: baseX, y: baseY } = this.about;

    work.set(rhs);
    values.fill(0);
    this.heatInside.run();
    for (let p = 0, w = OMEGA * nodes; p < nodes; p++, w++) values[w] = -isInside[p] * rhs[p];
    derivatives.take(FOR_FLOW);
    for (let p = 0, t = TEMPERATURE * nodes, w = OMEGA * nodes; p < nodes; p++, t++, w++) {
      const advection = inertia * (baseY[p] * x[w] - baseX[p] * y[w]);
      work[p] = rhs[w] - kappa * (a * a * xx[w] + yy[w]) - a * (advection - x[t]) - shift * inertia * values[w];
    }

    this.flowInside.run();
    this.addVorticityInside();
    derivatives.take(ALL_BUT_LAPLACIAN);
  }

  /** ω += Lψ inside the elements. */
  private addVorticityInside(): void {
    const { values, xx, yy } = this.derivatives;
    const { isInside } = this.elements;
    const { nodes } = this.mesh;
    const a2 = this.about.a ** 2;
    this.derivatives.take(LAPLACIAN);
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
