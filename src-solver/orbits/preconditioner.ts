/**
 * The few directions that a leg does not damp are smooth, so they are learnt on the first grid that is met, and serve
 * on every finer one (Atkinson 1973).
 */
import { Secants } from '../linalg/secants.ts';
import { type Vector, addScaled, combine, scaleInPlace } from '../linalg/vector.ts';
import { type OrbitGrid, transferOrbit } from './state.ts';

export class OrbitPreconditioner {
  private readonly grid: OrbitGrid;
  private readonly scales: Vector;
  private readonly secants = new Secants();
  private pending: [Vector, Vector][] = [];

  constructor(grid: OrbitGrid, weights: Vector) {
    this.grid = grid;
    this.scales = weights.map(Math.sqrt);
  }

  /** Notes a product with the Jacobian. */
  observe(grid: OrbitGrid, change: Vector, product: Vector): void {
    this.pending.push([this.scaled(grid, change), this.scaled(grid, combine(product, [1, change]))]);
  }

  /** It must not change within a linear solve. */
  update(): void {
    this.secants.learn(this.pending);
    this.pending = [];
  }

  /** In place. */
  apply(grid: OrbitGrid, vector: Vector): Vector {
    const correction = this.secants.correction(this.scaled(grid, vector)).map((value, k) => value / this.scales[k]);
    return addScaled(scaleInPlace(vector, -1), 1, transferOrbit(correction, this.grid, grid));
  }

  private scaled(grid: OrbitGrid, vector: Vector): Vector {
    return transferOrbit(vector, grid, this.grid).map((value, k) => value * this.scales[k]);
  }
}
