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

/** What differs between cosines and sines. */
interface Series {
  synthesis: Record<'value' | 'integral' | 'minusSlope', Transform>;
  /** To this series: of the values, and of their slope in x. */
  analysis: Record<'value' | 'slope', Transform>;
  /** On the points: −αu and v. */
  minusU: Vector;
  v: Vector;
}

/** Each field is a list: its cosines, and then its sines if the flow has no mirror. Like with like gives cosines. */
export class Advection {
  private readonly columns: Columns;
  private readonly points: number;
  private readonly series: Series[];
  private readonly slope: Vector;
  /** On the points: a factor, and a sum of products for each series. */
  private readonly factor: Vector;
  private readonly sums: Vector[];

  constructor(columns: Columns, count: number) {
    this.columns = columns;
    const points = (this.points = 2 * Math.ceil(columns.space.grid.nx / 8));
    const onPoints = (): Vector => columns.allocate(2 * points * columns.rows);
    this.series = [0, 1].slice(0, count).map((quarters) => {
      const [value, integral]: Wave[] = quarters
        ? [(n, x): number => Math.sin(n * x), (n, x): number => -Math.cos(n * x)]
        : [(n, x): number => Math.cos(n * x), (n, x): number => Math.sin(n * x)];
      return {
        synthesis: {
          value: this.tabulate('modes', value),
          integral: this.tabulate('modes', (n, x) => (n ? integral(n, x) / n : 0)),
          minusSlope: this.tabulate('modes', (n, x) => n * integral(n, x)),
        },
        analysis: {
          value: this.tabulate('points', (n, x) => ((n ? 2 : 1) * value(n, x)) / points),
          slope: this.tabulate('points', (n, x) => (2 * n * integral(n, x)) / points),
        },
        minusU: onPoints(),
        v: onPoints(),
      };
    });
    this.slope = columns.fields();
    this.factor = onPoints();
    this.sums = this.series.map(onPoints);
  }

  /** Sets the velocity that carries the fields. Continuity gives u = −∫ v_y dx. `mean` is α⟨u⟩. */
  setVelocity(v: Vector[], mean?: number[]): void {
    this.series.forEach((series, k) => {
      this.synthesise(series.v, v[k], series.synthesis.value);
      this.synthesise(series.minusU, this.columns.differentiate(this.slope, v[k]), series.synthesis.integral);
    });
    if (mean) this.subtractMean(this.series[1].minusU, mean);
  }

  /** out −= u·∇θ. */
  subtractHeat(out: Vector[], theta: Vector[]): void {
    for (const sum of this.sums) sum.fill(0);
    this.series.forEach(({ synthesis }, k) => {
      this.synthesise(this.factor, theta[k], synthesis.minusSlope);
      this.addProducts(1, 'minusU', k);
      this.synthesise(this.factor, this.columns.differentiate(this.slope, theta[k]), synthesis.value);
      this.addProducts(1, 'v', k);
    });
    this.series.forEach(({ analysis }, k) => this.transform(out[k], -1, this.sums[k], analysis.value));
  }

  /** out −= ∂x(uφ − v∇²u), where continuity gives ∇²u = −∫ φ_y dx. `mean` is α⟨u⟩_yy. */
  subtractMomentum(out: Vector[], phi: Vector[], mean?: number[]): void {
    for (const sum of this.sums) sum.fill(0);
    this.series.forEach(({ synthesis }, k) => {
      this.synthesise(this.factor, phi[k], synthesis.value);
      this.addProducts(-1, 'minusU', k);
      this.synthesise(this.factor, this.columns.differentiate(this.slope, phi[k]), synthesis.integral);
      if (mean && k === 1) this.subtractMean(this.factor, mean);
      this.addProducts(1, 'v', k);
    });
    this.series.forEach(({ analysis }, k) => this.transform(out[k], -1, this.sums[k], analysis.slope));
  }

  /** α⟨uv⟩ at each height, of a flow with no mirror. */
  stress(): number[] {
    const [cosines, sines] = this.series;
    const length = 2 * this.points;
    return Array.from({ length: this.columns.rows }, (_, j) => {
      let sum = 0;
      for (let at = j * length; at < (j + 1) * length; at++)
        sum -= cosines.minusU[at] * sines.v[at] + sines.minusU[at] * cosines.v[at];
      return sum / this.points;
    });
  }

  /** The highest frequency at which the velocity carries a wave of the grid past a point. */
  frequency(): number {
    const { points } = this;
    const { vertical, modes } = this.columns.space;
    let highest = 0;
    for (let j = 1; j < vertical.size - 1; j++) {
      const wavenumber = (2 * VERTICAL_WAVENUMBER) / (vertical.y[j + 1] - vertical.y[j - 1]);
      for (let even = 2 * j * points, odd = even + points; even < (2 * j + 1) * points; even++, odd++) {
        let sum = 0;
        for (const { minusU, v } of this.series) {
          const across = (modes - 1) * (Math.abs(minusU[even]) + Math.abs(minusU[odd]));
          sum += across + wavenumber * (Math.abs(v[even]) + Math.abs(v[odd]));
        }
        highest = Math.max(highest, sum);
      }
    }
    return highest;
  }

  /** A mean belongs to the even harmonics. */
  private subtractMean(values: Vector, mean: number[]): void {
    const { points } = this;
    for (let j = 0; j < mean.length; j++) {
      for (let at = 2 * j * points; at < (2 * j + 1) * points; at++) values[at] -= mean[j];
    }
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

  /** Multiplies `factor`, which came from one series, by each series of a velocity. */
  private addProducts(sign: number, velocity: 'minusU' | 'v', from: number): void {
    const { sums, factor, points } = this;
    const { kernels, rows } = this.columns;
    this.series.forEach((series, k) =>
      kernels.addSplitProduct(
        sums[k ^ from].byteOffset,
        sign,
        series[velocity].byteOffset,
        factor.byteOffset,
        rows,
        16 * points,
      ),
    );
  }
}
