/**
 * A rough inverse of J = P − I, where P damps all but a few directions. It is learnt from the products that GMRES makes
 * anyway, by Broyden's update (1965): P ≈ Z Sᵀ, where S is an orthonormal basis of the vectors that have been tried.
 */
import { type Vector, addScaled, inner, scaleInPlace } from './vector.ts';

/** A new direction is not worth a column if this little of a vector lies outside the basis. */
const LEAST_NOVELTY = 1e-2;
/** A product that is already foretold this well teaches nothing. */
const NEGLIGIBLE_MISFIT = 0.01;
/** Beyond this the columns are only corrected, and factoring would cost as much as a product. */
const CAPACITY = 160;

/** x from A x = b for any b, by elimination with partial pivoting. It overwrites the rows. */
function solverOf(rows: Vector[]): (b: number[]) => number[] {
  const order = rows.map((_, k) => k);
  for (let k = 0; k < rows.length; k++) {
    let best = k;
    for (let i = k + 1; i < rows.length; i++) if (Math.abs(rows[i][k]) > Math.abs(rows[best][k])) best = i;
    [rows[k], rows[best], order[k], order[best]] = [rows[best], rows[k], order[best], order[k]];
    for (let i = k + 1; i < rows.length; i++) {
      rows[i][k] /= rows[k][k];
      addScaled(rows[i].subarray(k + 1), -rows[i][k], rows[k].subarray(k + 1));
    }
  }
  return (b) => {
    const x = order.map((row) => b[row]);
    for (let i = 0; i < x.length; i++) for (let k = 0; k < i; k++) x[i] -= rows[i][k] * x[k];
    for (let i = x.length - 1; i >= 0; i--) {
      for (let k = i + 1; k < x.length; k++) x[i] -= rows[i][k] * x[k];
      x[i] /= rows[i][i];
    }
    return x;
  };
}

export class Secants {
  private readonly basis: Vector[] = [];
  private readonly images: Vector[] = [];
  /** SᵀZ, row by row. */
  private readonly projected: number[][] = [];
  private solve: (b: number[]) => number[] = () => [];

  /** Takes in pairs of a vector and P times it, which it overwrites. They are made orthogonal, so that all then hold at once. */
  learn(pairs: [Vector, Vector][]): void {
    const done: [Vector, Vector][] = [];
    for (const [vector, image] of pairs.toReversed()) {
      const before = Math.sqrt(inner(vector, vector));
      for (const [other, itsImage] of done) {
        const overlap = inner(vector, other);
        addScaled(vector, -overlap, other);
        addScaled(image, -overlap, itsImage);
      }
      const length = Math.sqrt(inner(vector, vector));
      if (!(length > LEAST_NOVELTY * before && Number.isFinite(inner(image, image)))) continue;
      done.push([scaleInPlace(vector, 1 / length), scaleInPlace(image, 1 / length)]);
      this.update(vector, image);
    }
    if (done.length === 0) return;
    this.solve = solverOf(
      this.projected.map((row, i) => Float64Array.from(row, (entry, k) => entry - Number(i === k))),
    );
  }

  /** J⁻¹ r + r, which by Woodbury's formula is Z (SᵀZ − I)⁻¹ Sᵀ r. */
  correction(vector: Vector): Vector {
    const amounts = this.solve(this.basis.map((column) => inner(column, vector)));
    return amounts.reduce<Vector>(
      (sum, amount, k) => addScaled(sum, amount, this.images[k]),
      new Float64Array(vector.length),
    );
  }

  private update(vector: Vector, image: Vector): void {
    const { basis, images, projected } = this;
    const [rest, misfit] = [vector.slice(), image.slice()];
    const coordinates = basis.map((column, k) => {
      const overlap = inner(column, rest);
      addScaled(rest, -overlap, column);
      addScaled(misfit, -overlap, images[k]);
      return overlap;
    });
    if (inner(misfit, misfit) < NEGLIGIBLE_MISFIT ** 2) return;
    const novelty = Math.sqrt(inner(rest, rest));
    if (novelty > LEAST_NOVELTY && basis.length < CAPACITY) {
      basis.push(scaleInPlace(rest, 1 / novelty));
      for (const row of projected) row.push(0);
      images.push(new Float64Array(vector.length));
      projected.push(images.map((column) => inner(rest, column)));
      coordinates.push(novelty);
    }
    images.forEach((column, k) => addScaled(column, coordinates[k], misfit));
    basis.forEach((column, i) => {
      const overlap = inner(column, misfit);
      coordinates.forEach((coordinate, k) => (projected[i][k] += overlap * coordinate));
    });
  }
}
