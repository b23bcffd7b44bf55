/** The influence matrix (the paper's appendix A.2): two known flows, added so that v_y vanishes on both plates. */
import type { Vector } from '../linalg/vector.ts';
import type { Columns } from './columns.ts';

type Pair = [lower: Vector, upper: Vector];

export class Influence {
  private readonly columns: Columns;
  private readonly plates: number[];
  private readonly phi: Pair;
  private readonly v: Pair;
  /** Each flow's v_y on each plate, by column. */
  private readonly matrix: [Pair, Pair];
  private readonly slopes: Pair;
  private readonly amounts: Pair;

  constructor(columns: Columns) {
    const pair = (): Pair => [new Float64Array(columns.width), new Float64Array(columns.width)];
    this.columns = columns;
    this.plates = [0, columns.rows - 1];
    this.phi = [columns.fields(), columns.fields()];
    this.v = [columns.fields(), columns.fields()];
    this.matrix = [pair(), pair()];
    this.slopes = pair();
    this.amounts = pair();
  }

  /**
   * Each flow has φ = 1 on one plate and solves (1 − diffusion · ∇²) φ = 0, whose factors are `helmholtz`. With no
   * factors it is what that φ on the plate adds to ∇²φ inside, which is the limit of a short step.
   */
  prepare(poisson: Vector, stage?: { helmholtz: Vector; diffusion: number }): void {
    const { columns } = this;
    const { width, space } = columns;
    const { vertical } = space;
    this.plates.forEach((plate, side) => {
      const phi = this.phi[side].fill(0);
      for (let j = 1; j < columns.rows - 1; j++) {
        const k = plate - vertical.first(j);
        if (k < 0 || k >= vertical.stencil) continue;
        phi.fill((stage?.diffusion ?? 1) * vertical.curvature[j * vertical.stencil + k], j * width, (j + 1) * width);
      }
      if (stage) {
        columns.solve(phi, phi, stage.helmholtz);
        phi.fill(1, plate * width, (plate + 1) * width);
      }
      columns.solve(this.v[side], phi, poisson);
      this.measure(this.matrix[side], this.v[side]);
    });
  }

  /** Corrects φ and its v. */
  stopSlip(phi: Vector, v: Vector): void {
    const { columns, amounts } = this;
    const [[a, c], [b, d]] = this.matrix;
    const [lower, upper] = this.measure(this.slopes, v);
    for (let n = 0; n < columns.width; n++) {
      const determinant = a[n] * d[n] - b[n] * c[n];
      amounts[0][n] = (b[n] * upper[n] - d[n] * lower[n]) / determinant;
      amounts[1][n] = (c[n] * lower[n] - a[n] * upper[n]) / determinant;
    }
    for (let side = 0; side < 2; side++) {
      columns.addByColumn(phi, amounts[side], this.phi[side]);
      columns.addByColumn(v, amounts[side], this.v[side]);
    }
  }

  private measure(slopes: Pair, v: Vector): Pair {
    const { width, space } = this.columns;
    for (let side = 0; side < 2; side++) {
      for (let n = 0; n < width; n++) slopes[side][n] = space.vertical.slopeAt(v, width, this.plates[side], n);
    }
    return slopes;
  }
}
