import { type Vector, addScaled, dot, norm, scaleInPlace } from './vector.ts';

export interface GmresResult {
  solution: Vector;
  iterations: number;
  /** The residual's norm over the right-hand side's. NaN if the operator gave one. */
  reduction: number;
}

export interface GmresOptions {
  weights: Vector;
  tolerance: number;
  maxIterations: number;
}

/** Solves A x = b from x = 0, without restarts (Saad & Schultz 1986). `apply` returns a new vector. */
export function gmres(apply: (x: Vector) => Vector, b: Vector, options: GmresOptions): GmresResult {
  const { weights, tolerance, maxIterations } = options;
  const solution = new Float64Array(b.length);
  const size = norm(b, weights);
  if (size === 0) return { solution, iterations: 0, reduction: 0 };

  const basis = [scaleInPlace(b.slice(), 1 / size)];
  const triangle: number[][] = [];
  const rotations: [cos: number, sin: number][] = [];
  const projected = [size];
  let reduction = Number.isFinite(size) ? 1 : NaN;
  for (let k = 0; k < maxIterations && reduction > tolerance; k++) {
    const next = apply(basis[k]);
    const column = basis.map((vector) => {
      const overlap = dot(next, vector, weights);
      addScaled(next, -overlap, vector);
      return overlap;
    });
    const remainder = norm(next, weights);
    basis.push(scaleInPlace(next, 1 / remainder));

    rotations.forEach(([cos, sin], i) => {
      [column[i], column[i + 1]] = [cos * column[i] + sin * column[i + 1], cos * column[i + 1] - sin * column[i]];
    });
    const diagonal = Math.hypot(column[k], remainder);
    const [cos, sin] = [column[k] / diagonal, remainder / diagonal];
    rotations.push([cos, sin]);
    column[k] = diagonal;
    triangle.push(column);
    projected.push(-sin * projected[k]);
    projected[k] *= cos;
    reduction = Math.abs(projected[k + 1]) / size;
  }

  for (let k = triangle.length - 1; k >= 0; k--) {
    const coefficient = projected[k] / triangle[k][k];
    for (let i = 0; i < k; i++) projected[i] -= coefficient * triangle[k][i];
    addScaled(solution, coefficient, basis[k]);
  }
  return { solution, iterations: triangle.length, reduction };
}
