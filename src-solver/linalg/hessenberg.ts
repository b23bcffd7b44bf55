/** The eigenproblem of a small real upper Hessenberg matrix, in complex arithmetic (Golub & Van Loan, §7.5 and §7.6). */
export interface Complex {
  re: number;
  im: number;
}

export interface ComplexVector {
  re: Float64Array;
  im: Float64Array;
}

export const modulus = ({ re, im }: Complex): number => Math.hypot(re, im);

export function divide(a: Complex, b: Complex): Complex {
  const square = b.re * b.re + b.im * b.im;
  return { re: (a.re * b.re + a.im * b.im) / square, im: (a.im * b.re - a.re * b.im) / square };
}

/** A square complex matrix, row by row, with the plane rotations that both algorithms are made of. */
class Work {
  readonly size: number;
  readonly re: Float64Array;
  readonly im: Float64Array;

  /** `columns[j]` holds rows 0 to j + 1. */
  constructor(columns: number[][]) {
    this.size = columns.length;
    this.re = new Float64Array(this.size ** 2);
    this.im = new Float64Array(this.size ** 2);
    columns.forEach((column, j) =>
      column.slice(0, this.size).forEach((entry, i) => (this.re[i * this.size + j] = entry)),
    );
  }

  at(i: number, j: number): Complex {
    return { re: this.re[i * this.size + j], im: this.im[i * this.size + j] };
  }

  addToDiagonal({ re, im }: Complex, sign: number, low: number, high: number): void {
    for (let k = low; k <= high; k++) {
      this.re[k * (this.size + 1)] += sign * re;
      this.im[k * (this.size + 1)] += sign * im;
    }
  }

  /** (x, y) ← (c̄x + s̄y, cy − sx) for `count` pairs of entries, `step` apart. */
  rotate(x: number, y: number, step: number, count: number, c: Complex, s: Complex): void {
    const { re, im } = this;
    for (let k = 0; k < count; k++, x += step, y += step) {
      const [xRe, xIm, yRe, yIm] = [re[x], im[x], re[y], im[y]];
      re[x] = c.re * xRe + c.im * xIm + s.re * yRe + s.im * yIm;
      im[x] = c.re * xIm - c.im * xRe + s.re * yIm - s.im * yRe;
      re[y] = c.re * yRe - c.im * yIm - s.re * xRe + s.im * xIm;
      im[y] = c.re * yIm + c.im * yRe - s.re * xIm - s.im * xRe;
    }
  }

  /** Makes the block upper triangular, and returns the rotations that did it. */
  triangulate(low: number, high: number): [Complex, Complex][] {
    return Array.from({ length: high - low }, (_, offset) => {
      const k = low + offset;
      const [above, below] = [this.at(k, k), this.at(k + 1, k)];
      const length = { re: Math.hypot(modulus(above), modulus(below)), im: 0 };
      const [c, s] = length.re === 0 ? [{ re: 1, im: 0 }, length] : [divide(above, length), divide(below, length)];
      this.rotate(k * this.size + k, (k + 1) * this.size + k, 1, high - k + 1, c, s);
      return [c, s];
    });
  }

  /** The eigenvalue of the last 2 × 2 block that is nearer its corner (Wilkinson's shift). */
  shiftAt(k: number): Complex {
    const [a, b, c, d] = [this.at(k - 1, k - 1), this.at(k - 1, k), this.at(k, k - 1), this.at(k, k)];
    const half = { re: (a.re - d.re) / 2, im: (a.im - d.im) / 2 };
    const square = {
      re: half.re ** 2 - half.im ** 2 + b.re * c.re - b.im * c.im,
      im: 2 * half.re * half.im + b.re * c.im + b.im * c.re,
    };
    const angle = Math.atan2(square.im, square.re) / 2;
    const length = Math.sqrt(modulus(square)) * (half.re * Math.cos(angle) + half.im * Math.sin(angle) > 0 ? -1 : 1);
    return { re: d.re + half.re + length * Math.cos(angle), im: d.im + half.im + length * Math.sin(angle) };
  }
}

/** For one eigenvalue, which usually takes two or three. LAPACK allows 30. */
const MAX_SWEEPS = 60;

/** By the shifted QR algorithm. Null if it does not converge. */
export function eigenvaluesOf(columns: number[][]): Complex[] | null {
  const work = new Work(columns);
  const { size } = work;
  const isNegligible = (k: number): boolean =>
    modulus(work.at(k, k - 1)) <= Number.EPSILON * (modulus(work.at(k, k)) + modulus(work.at(k - 1, k - 1)));
  const eigenvalues: Complex[] = [];
  for (let high = size - 1, sweeps = 0; high >= 0;) {
    let low = high;
    while (low > 0 && !isNegligible(low)) low--;
    if (low === high) {
      eigenvalues.push(work.at(high, high));
      [high, sweeps] = [high - 1, 0];
      continue;
    }
    if (sweeps === MAX_SWEEPS) return null;
    const shift = work.shiftAt(high);
    // An odd shift now and then breaks the cycles that symmetric cases fall into.
    if (++sweeps % 10 === 0) shift.im += modulus(work.at(high, high - 1));
    work.addToDiagonal(shift, -1, low, high);
    work.triangulate(low, high).forEach(([c, s], offset) => {
      const top = low * size + low + offset;
      work.rotate(top, top + 1, size, offset + 2, { re: c.re, im: -c.im }, { re: s.re, im: -s.im });
    });
    work.addToDiagonal(shift, 1, low, high);
  }
  return eigenvalues;
}

/** A unit eigenvector, by inverse iteration with R*R, where H − λ = QR. */
export function eigenvectorOf(columns: number[][], eigenvalue: Complex): ComplexVector {
  const work = new Work(columns);
  const { size } = work;
  work.addToDiagonal(eigenvalue, -1, 0, size - 1);
  work.triangulate(0, size - 1);
  const vector = { re: new Float64Array(size).fill(1), im: new Float64Array(size) };
  const tiny = { re: Number.EPSILON * modulus(eigenvalue), im: 0 };

  const substitute = (isAdjoint: boolean): void => {
    const sign = isAdjoint ? -1 : 1;
    for (let step = 0; step < size; step++) {
      const i = isAdjoint ? step : size - 1 - step;
      const sum = { re: vector.re[i], im: vector.im[i] };
      for (let j = isAdjoint ? 0 : i + 1; j < (isAdjoint ? i : size); j++) {
        const entry = isAdjoint ? j * size + i : i * size + j;
        sum.re -= work.re[entry] * vector.re[j] - sign * work.im[entry] * vector.im[j];
        sum.im -= work.re[entry] * vector.im[j] + sign * work.im[entry] * vector.re[j];
      }
      const pivot = modulus(work.at(i, i)) > tiny.re ? work.at(i, i) : tiny;
      ({ re: vector.re[i], im: vector.im[i] } = divide(sum, { re: pivot.re, im: sign * pivot.im }));
    }
    const length = Math.hypot(...vector.re, ...vector.im);
    for (const part of [vector.re, vector.im]) part.forEach((value, k) => (part[k] = value / length));
  };
  for (const isAdjoint of [false, true, false]) substitute(isAdjoint);
  return vector;
}
