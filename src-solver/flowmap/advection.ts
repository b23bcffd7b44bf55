/**
 * The nonlinear terms, by the transform method. Even and odd harmonics are summed apart on a quarter of the period,
 * which by symmetry gives the values at all nx points. α cancels in both terms, so the transforms are in n alone.
 */
import type { Vector } from '../linalg/vector.ts';
import type { Columns } from './columns.ts';

/** A matrix for the even modes, then one for the odd. */
type Transform = [even: Vector, odd: Vector];
type Wave = (mode: number, x: number) => number;

/** Centred differences of any order turn a wave by less than π per point; nine-point ones by 1.73. */
const VERTICAL_WAVENUMBER = 1.8;

export class Advection {
  private readonly columns: Columns;
  private readonly points: number;
  private readonly synthesis: Record<'value' | 'integral' | 'minusSlope', Transform>;
  private readonly analysis: Record<'value' | 'slope', Transform>;
  private readonly slope: Vector;
  /** On the points: −αu, v, a factor, and a sum of products. */
  private readonly minusU: Vector;
  private readonly v: Vector;
  private readonly factor: Vector;
  private readonly sum: Vector;

  constructor(columns: Columns) {
    this.columns = columns;
    const points = (this.points = 2 * Math.ceil(columns.space.grid.nx / 8));
    this.synthesis = {
      value: this.tabulate('modes', (n, x) => Math.cos(n * x)),
      integral: this.tabulate('modes', (n, x) => (n ? Math.sin(n * x) / n : 0)),
      minusSlope: this.tabulate('modes', (n, x) => n * Math.sin(n * x)),
    };
    this.analysis = {
      value: this.tabulate('points', (n, x) => ((n ? 2 : 1) * Math.cos(n * x)) / points),
      slope: this.tabulate('points', (n, x) => (2 * n * Math.sin(n * x)) / points),
    };
    this.slope = columns.fields();
    [this.minusU, this.v, this.factor, this.sum] = [0, 1, 2, 3].map(() => columns.allocate(2 * points * columns.rows));
  }

  /** Sets the velocity that carries the fields. Continuity gives u = −∫ v_y dx. */
  setVelocity(v: Vector): void {
    this.synthesise(this.v, v, this.synthesis.value);
    this.synthesise(this.minusU, this.columns.differentiate(this.slope, v), this.synthesis.integral);
  }

  /** out −= u·∇θ. */
  subtractHeat(out: Vector, theta: Vector): void {
    this.sum.fill(0);
    this.addProduct(1, this.minusU, theta, this.synthesis.minusSlope);
    this.addProduct(1, this.v, this.columns.differentiate(this.slope, theta), this.synthesis.value);
    this.transform(out, -1, this.sum, this.analysis.value);
  }

  /** out −= ∂x(uφ − v∇²u), where continuity gives ∇²u = −∫ φ_y dx. */
  subtractMomentum(out: Vector, phi: Vector): void {
    this.sum.fill(0);
    this.addProduct(-1, this.minusU, phi, this.synthesis.value);
    this.addProduct(1, this.v, this.columns.differentiate(this.slope, phi), this.synthesis.integral);
    this.transform(out, -1, this.sum, this.analysis.slope);
  }

  /** The highest frequency at which the velocity carries a wave of the grid past a point. */
  frequency(): number {
    const { minusU, v, points } = this;
    const { vertical, modes } = this.columns.space;
    let highest = 0;
    for (let j = 1; j < vertical.size - 1; j++) {
      const wavenumber = (2 * VERTICAL_WAVENUMBER) / (vertical.y[j + 1] - vertical.y[j - 1]);
      for (let even = 2 * j * points, odd = even + points; even < (2 * j + 1) * points; even++, odd++) {
        const across = (modes - 1) * (Math.abs(minusU[even]) + Math.abs(minusU[odd]));
        highest = Math.max(highest, across + wavenumber * (Math.abs(v[even]) + Math.abs(v[odd])));
      }
    }
    return highest;
  }

  private tabulate(rows: 'modes' | 'points', wave: Wave): Transform {
    const { points, columns } = this;
    const half = columns.width / 2;
    const matrix = (parity: number): Vector => {
      const entries = columns.allocate(half * points);
      for (let k = 0; 2 * k + parity < columns.space.modes; k++) {
        for (let i = 0; i < points; i++) {
          const x = (Math.PI * (i + 0.5)) / (2 * points);
          entries[rows === 'modes' ? k * points + i : i * half + k] = wave(2 * k + parity, x);
        }
      }
      return entries;
    };
    return [matrix(0), matrix(1)];
  }

  /** out += sign · from · matrix, for each half of the rows. */
  private transform(out: Vector, sign: number, from: Vector, matrices: Transform): void {
    const { kernels, rows } = this.columns;
    const [depth, width] = [from.length / (2 * rows), out.length / (2 * rows)];
    for (let parity = 0; parity < 2; parity++) {
      const [a, c] = [from.byteOffset + 8 * depth * parity, out.byteOffset + 8 * width * parity];
      kernels.gemm(rows, width, depth, sign, a, 16 * depth, matrices[parity].byteOffset, 8 * width, c, 16 * width);
    }
  }

  private synthesise(out: Vector, field: Vector, matrices: Transform): void {
    this.transform(out.fill(0), 1, field, matrices);
  }

  private addProduct(sign: number, velocity: Vector, field: Vector, matrices: Transform): void {
    const { sum, factor, columns, points } = this;
    this.synthesise(factor, field, matrices);
    const { kernels, rows } = columns;
    kernels.addSplitProduct(sum.byteOffset, sign, velocity.byteOffset, factor.byteOffset, rows, 16 * points);
  }
}
