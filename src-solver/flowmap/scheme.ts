/**
 * The IMEX Runge-Kutta scheme ARS(3,4,3) of the paper's appendix A, with diffusion implicit, for
 *   φ_t = ν∇²φ − ∂x(uφ − v∇²u) + θ_xx,   θ_t = κ∇²θ − u·∇θ + v,   ∇²v = φ,
 *   ⟨u⟩_t = ν⟨u⟩_yy − ⟨uv⟩_y,
 * in free-fall units. It works in place on a flow in the kernels' memory.
 */
import type { KernelHeap } from '../linalg/heap-cache.ts';
import { type Vector, maxAbs } from '../linalg/vector.ts';
import { type Parameters, VANISHES_ON } from '../parameters.ts';
import { Advection } from './advection.ts';
import { Columns } from './columns.ts';
import { Influence } from './influence.ts';
import { PHI, type Space, THETA } from './space.ts';

const GAMMA = 0.435866521508459;
const B1 = -1.5 * GAMMA ** 2 + 4 * GAMMA - 0.25;
const B2 = 1 - GAMMA - B1;
/** Below the diagonal, which is γ. The last row is also the weights. */
const IMPLICIT = [[], [(1 - GAMMA) / 2], [B1, B2]];
/** Each row sums exactly to its implicit one, so a steady state is a fixed point whatever the step. */
const EXPLICIT = [
  [GAMMA],
  [(1 + GAMMA) / 2 - 0.3966543747, 0.3966543747],
  [1 - 2 * 0.5529291479, 0.5529291479, 0.5529291479],
];
/** The explicit weights less the last stage's row. */
const CLOSING = [0, B1, B2, GAMMA].map((weight, k) => weight - (EXPLICIT[2][k] ?? 0));
/** The stages are equally spaced in time, so their second difference gives an embedded scheme of second order. */
const ERROR = [GAMMA, -2 * GAMMA, GAMMA];

export function diffusivities({ ra, pr }: Parameters): { nu: number; kappa: number } {
  return { nu: 4 * Math.sqrt(pr / ra), kappa: 4 / Math.sqrt(ra * pr) };
}

/** φ and θ, each as its cosines and perhaps its sines, and all as one vector. */
interface Pair {
  both: Vector;
  phi: Vector[];
  theta: Vector[];
}

export class Scheme {
  private readonly columns: Columns;
  private readonly advection: Advection;
  private readonly flow: Pair;
  private readonly v: Vector[];
  private readonly start: Pair;
  private readonly rhs: Pair;
  private readonly explicit: Pair[];
  /** γ Δt times each stage's diffusion. */
  private readonly implicit: Pair[];
  private readonly bands: Record<'poisson' | 'viscous' | 'thermal', Vector>;
  private readonly noSlip?: Record<'stage' | 'closing', Influence>;
  private parameters: Parameters = { ra: NaN, pr: NaN, alpha: NaN };
  private buoyancy: Vector = new Float64Array();
  private factoredStep = NaN;

  /** `series` is 2 for a flow with no mirror. */
  constructor(space: Space, kernelHeap: KernelHeap, series: number) {
    const columns = (this.columns = new Columns(space, kernelHeap));
    const pair = (): Pair => {
      const [both, length] = [columns.fields(2 * series), columns.rows * columns.width];
      const fields = Array.from({ length: 2 * series }, (_, k) => both.subarray(k * length, (k + 1) * length));
      return { both, phi: fields.slice(0, series), theta: fields.slice(series) };
    };
    const bands = (): Vector => columns.fields(space.grid.stencil);
    this.advection = new Advection(columns, series);
    [this.flow, this.start, this.rhs] = [pair(), pair(), pair()];
    this.v = this.flow.phi.map(() => columns.fields());
    this.explicit = CLOSING.map(pair);
    this.implicit = IMPLICIT.map(pair);
    this.bands = { poisson: bands(), viscous: bands(), thermal: bands() };
    if (VANISHES_ON[space.grid.walls] === 'velocity')
      this.noSlip = { stage: new Influence(columns), closing: new Influence(columns) };
  }

  load(state: Vector, parameters: Parameters): void {
    const { columns, flow } = this;
    const { ra, pr, alpha } = this.parameters;
    if (alpha !== parameters.alpha) {
      columns.factor(this.bands.poisson, 0, 1, parameters.alpha);
      this.noSlip?.closing.prepare(this.bands.poisson);
      this.buoyancy = Float64Array.from(columns.modeIn, (mode) => -((mode * parameters.alpha) ** 2));
    }
    if (ra !== parameters.ra || pr !== parameters.pr || alpha !== parameters.alpha) this.factoredStep = NaN;
    this.parameters = parameters;
    columns.space.seriesOf(state).forEach((series, k) => {
      columns.load(flow.phi[k], columns.space.field(series, PHI), 1 / Math.sqrt(parameters.pr));
      columns.load(flow.theta[k], columns.space.field(series, THETA), 1);
    });
    this.findVelocity();
  }

  state(): Vector {
    const { columns, flow } = this;
    const state = new Float64Array(flow.phi.length * columns.space.size);
    columns.space.seriesOf(state).forEach((series, k) => {
      columns.store(columns.space.field(series, PHI), flow.phi[k], Math.sqrt(this.parameters.pr));
      columns.store(columns.space.field(series, THETA), flow.theta[k], 1);
    });
    return state;
  }

  /** The cosines of v, laid out and scaled like a field of a state. */
  velocity(): Vector {
    return this.columns.store(new Float64Array(this.columns.space.size / 2), this.v[0], Math.sqrt(this.parameters.pr));
  }

  /** Bounds the explicit terms' frequencies: advection, and gravity waves in the boundary layers. */
  frequency(): number {
    const { columns, advection, flow } = this;
    advection.setVelocity(this.v, this.meanFlow()?.u);
    const gradient = (j: number): number =>
      Math.abs(columns.space.vertical.slopeAt(flow.theta[0], columns.width, j, 0));
    return advection.frequency() + 2 * Math.sqrt(1 + Math.max(gradient(0), gradient(columns.rows - 1)));
  }

  step(dt: number): void {
    const { columns, flow, start, rhs, explicit, implicit } = this;
    if (dt !== this.factoredStep) this.factor(dt);
    start.both.set(flow.both);
    this.writeExplicit(explicit[0]);
    for (let stage = 0; stage < 3; stage++) {
      EXPLICIT[stage].forEach((a, k) => columns.add(rhs.both, (k ? rhs : start).both, dt * a, explicit[k].both));
      IMPLICIT[stage].forEach((a, k) => columns.add(rhs.both, rhs.both, a / GAMMA, implicit[k].both));
      this.diffuse(flow, rhs);
      this.findVelocity(this.noSlip?.stage);
      columns.add(implicit[stage].both, flow.both, -1, rhs.both);
      this.writeExplicit(explicit[stage + 1]);
    }
    CLOSING.forEach((weight, k) => columns.add(flow.both, flow.both, dt * weight, explicit[k].both));
    // The closing sum is explicit, and slips unless φ on the plates has its say once more.
    this.findVelocity(this.noSlip?.closing);
  }

  /** The last step's largest error in a coefficient of θ or v. */
  error(): number {
    const { columns, rhs, explicit, implicit } = this;
    rhs.both.fill(0);
    ERROR.forEach((weight, stage) => {
      columns.add(rhs.both, rhs.both, weight * this.factoredStep, explicit[stage + 1].both);
      columns.add(rhs.both, rhs.both, weight / GAMMA, implicit[stage].both);
    });
    // Damping it as a stage would keeps stiff modes, which the scheme treats well, from shortening the step.
    this.diffuse(rhs, rhs);
    for (const phi of rhs.phi) columns.solve(phi, phi, this.bands.poisson);
    return maxAbs(rhs.both);
  }

  /** Takes the last step back. */
  undo(): void {
    this.flow.both.set(this.start.both);
    this.findVelocity();
  }

  private factor(dt: number): void {
    const { columns, bands, parameters } = this;
    const { nu, kappa } = diffusivities(parameters);
    columns.factor(bands.viscous, 1, -GAMMA * dt * nu, parameters.alpha);
    columns.factor(bands.thermal, 1, -GAMMA * dt * kappa, parameters.alpha);
    this.noSlip?.stage.prepare(bands.poisson, { helmholtz: bands.viscous, diffusion: GAMMA * dt * nu });
    this.factoredStep = dt;
  }

  private diffuse(out: Pair, from: Pair): void {
    const { columns, bands } = this;
    out.theta.forEach((theta, k) => columns.solve(theta, from.theta[k], bands.thermal));
    out.phi.forEach((phi, k) => columns.solve(phi, from.phi[k], bands.viscous));
  }

  private findVelocity(influence?: Influence): void {
    const { columns, flow } = this;
    const { rows, width, space } = columns;
    flow.phi.forEach((phi, k) => {
      const v = this.v[k];
      columns.solve(v, phi, this.bands.poisson);
      // The mean flow has no v.
      if (k > 0) for (let j = 0; j < rows; j++) v[j * width] = 0;
      influence?.stopSlip(phi, v);
      if (!this.noSlip) return;
      // A stage's φ on the plates is a Lagrange multiplier, of only first order in time. v_yy there keeps the third.
      for (const plate of [0, rows - 1]) {
        for (let n = 0; n < width; n++) phi[plate * width + n] = space.vertical.curvatureAt(v, width, plate, n);
      }
    });
  }

  /** α⟨u⟩ and α⟨u⟩_yy, if the flow has no mirror. */
  private meanFlow(): Record<'u' | 'curvature', number[]> | undefined {
    const sines = this.flow.phi.at(1);
    if (!sines) return undefined;
    const { rows, width, space } = this.columns;
    const kept = Array.from({ length: rows }, (_, j) => this.parameters.alpha * sines[j * width]);
    const { vertical } = space;
    return this.noSlip
      ? { u: kept, curvature: vertical.derivative(kept, 2) }
      : { u: vertical.integral(kept), curvature: vertical.derivative(kept, 1) };
  }

  private writeExplicit(out: Pair): void {
    const { columns, advection, flow, v } = this;
    const mean = this.meanFlow();
    advection.setVelocity(v, mean?.u);
    out.theta.forEach((theta, k) => theta.set(v[k]));
    advection.subtractHeat(out.theta, flow.theta);
    out.phi.forEach((phi, k) => columns.addByColumn(phi.fill(0), this.buoyancy, flow.theta[k]));
    advection.subtractMomentum(out.phi, flow.phi, mean?.curvature);
    if (mean) {
      const forces = columns.space.vertical.derivative(advection.stress(), this.noSlip ? 1 : 2);
      forces.forEach((force, j) => (out.phi[1][j * columns.width] = -force / this.parameters.alpha));
    }
    // On the plates the boundary conditions set φ.
    for (const phi of out.phi) phi.fill(0, 0, columns.width).fill(0, -columns.width);
  }
}
