/** How well a polynomial resolves fields, by the decay of their Legendre coefficients. */
import type { Vector } from '../linalg/vector.ts';
import type { Basis } from './basis.ts';
import type { Direction } from './grid.ts';

/** Values on the nodes of one box, from `first` on in each field. */
export interface Patch {
  fields: Vector[];
  first: number;
  x: Basis;
  y: Basis;
}

/** Lower coefficients are never asked for. */
export const LEAST_DEGREE = 5;

/** For each degree, the largest coefficient on any line and of any field, over that field's size. */
export function spectrumOf({ fields, first, x, y }: Patch, sizes: number[], along: Direction): number[] {
  const [{ degree, toLegendre }, lines] = along === 'x' ? [x, y.degree + 1] : [y, x.degree + 1];
  const [step, lineStep] = along === 'x' ? [1, x.degree + 1] : [x.degree + 1, 1];
  const spectrum = toLegendre.map(() => 0);
  for (let n = LEAST_DEGREE - 1; n <= degree; n++) {
    const row = toLegendre[n];
    for (let field = 0; field < fields.length; field++) {
      const values = fields[field];
      let largest = 0;
      for (let line = 0; line < lines; line++) {
        let sum = 0;
        for (let k = 0, node = first + line * lineStep; k <= degree; k++, node += step) sum += row[k] * values[node];
        largest = Math.max(largest, Math.abs(sum));
      }
      spectrum[n] = Math.max(spectrum[n], largest / sizes[field]);
    }
  }
  return spectrum;
}

/** The larger of the last two coefficients that a degree keeps. It is never zero, so that it has a logarithm. */
export function tailAt(spectrum: number[], degree: number): number {
  return Math.max(spectrum[degree - 1], spectrum[degree], 1e-15);
}

/** The least odd degree whose last two coefficients, and all later ones, are within the target. */
export function degreeWithin(spectrum: number[], target: number): number {
  return Math.max(LEAST_DEGREE, (spectrum.findLastIndex((size) => size > target) + 2) | 1);
}

/**
 * Coefficients fall by ρ = δ + √(1 + δ²) with each degree, where δ is the distance to a singularity in half-lengths
 * (Trefethen 2013, chapter 8). This gives δ from a tail.
 */
export function distanceFor(spectrum: number[], degree: number): number {
  return Math.sinh(-Math.log(Math.min(tailAt(spectrum, degree), 0.1)) / (degree - 1));
}

/** The degree at which that distance gives the target as the tail. */
export function degreeAt(distance: number, target: number): number {
  return 1 - Math.log(target) / Math.asinh(distance);
}
