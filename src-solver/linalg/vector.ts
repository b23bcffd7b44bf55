export type Vector = Float64Array;

/** Σ wᵢ aᵢ bᵢ over the length of `weights`. */
export function dot(a: Vector, b: Vector, weights: Vector): number {
  let even = 0;
  let odd = 0;
  let i = 0;
  for (; i + 1 < weights.length; i += 2) {
    even += weights[i] * a[i] * b[i];
    odd += weights[i + 1] * a[i + 1] * b[i + 1];
  }
  return even + odd + (i < weights.length ? weights[i] * a[i] * b[i] : 0);
}

/** Σ aᵢ bᵢ. */
export function inner(a: Vector, b: Vector): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

export function norm(a: Vector, weights: Vector): number {
  return Math.sqrt(dot(a, a, weights));
}

/** y += factor · x, over the length of x. Returns y. */
export function addScaled(y: Vector, factor: number, x: Vector): Vector {
  for (let i = 0; i < x.length; i++) y[i] += factor * x[i];
  return y;
}

export function scaleInPlace(x: Vector, factor: number): Vector {
  for (let i = 0; i < x.length; i++) x[i] *= factor;
  return x;
}

/** A new vector: `base` plus each factor times its vector. */
export function combine(base: Vector, ...terms: [factor: number, vector: Vector][]): Vector {
  return terms.reduce((sum: Vector, [factor, vector]) => addScaled(sum, factor, vector), base.slice());
}

export function maxAbs(x: Vector): number {
  let largest = 0;
  for (let i = 0; i < x.length; i++) largest = Math.max(largest, Math.abs(x[i]));
  return largest;
}

/** The same at every call, and with some of every mode in it. */
export const noise = (length: number): Vector => Float64Array.from({ length }, (_, k) => Math.sin(k * k + 1));
