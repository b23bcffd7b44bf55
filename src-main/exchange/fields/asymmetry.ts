/** How far fields are from having a roll's symmetries, which a solve from them imposes. */
import { range } from 'd3-array';
import type { PlaneFields } from './snapshot.ts';

/** Of the rolls' wavenumber. Higher ones hold little of ψ. */
const HARMONICS = 8;
/** Of the root mean square of ψ. Interpolation from a coarse grid, and a run's dying noise, leave less. */
const NOTED_SHARE = 0.01;

/** The angle at which T peaks in the rolls' own Fourier mode. The solver has that plume at x = 0. */
export function plumeAngle({ plane, T }: PlaneFields, pairs: number): number {
  const [cosine, sine] = plane.amplitudes(T, pairs).map((rows) => rows.reduce((sum, value) => sum + value));
  return Math.atan2(sine, cosine);
}

/**
 * The share of ψ, in root mean square, that each symmetry would change in sign. About its plume a roll is
 * Σ bₙ(y) sin nαx, with bₙ even in y for odd n and odd for even n. The half-turn allows cosines of the other parity.
 */
function brokenShares(fields: PlaneFields, pairs: number): Record<'mirror' | 'half-turn', number> {
  const { plane, psi } = fields;
  const angle = plumeAngle(fields, pairs);
  let [whole, mirror, halfTurn] = [0, 0, 0];
  for (const n of range(Math.min(HARMONICS + 1, plane.nx / pairs / 2))) {
    const [a, b] = plane.amplitudes(psi, n * pairs);
    const [c, s] = [Math.cos(n * angle), Math.sin(n * angle)];
    const [cosines, sines] = [a.map((_, j) => c * a[j] + s * b[j]), a.map((_, j) => c * b[j] - s * a[j])];
    // The mean is half of its amplitude, and a wave's mean square is half of its square.
    const power = (rows: Float64Array): number => plane.meanOverRows(rows.map((value) => value ** 2)) / (n ? 2 : 4);
    const withParity = (rows: Float64Array, sign: number): Float64Array =>
      rows.map((value, j) => (value + sign * rows[rows.length - 1 - j]) / 2);
    whole += power(cosines) + power(sines);
    mirror += power(cosines);
    halfTurn += power(withParity(sines, (-1) ** n)) + power(withParity(cosines, -((-1) ** n)));
  }
  return { mirror: Math.sqrt(mirror / whole), 'half-turn': Math.sqrt(halfTurn / whole) };
}

export function notesOnAsymmetry(fields: PlaneFields, pairs: number): string[] {
  const broken = Object.entries(brokenShares(fields, pairs))
    .filter(([, share]) => share > NOTED_SHARE)
    .map(([name, share]) => `${Math.round(100 * share)}% of ψ breaks the ${name}`);
  if (broken.length === 0) return [];
  return [
    `The fields lack a roll's symmetries: ${broken.join(', and ')}. The solve imposes them, so it finds a plain ` +
      'roll and not this state. Switch at a branch point to reach a less symmetric one.',
  ];
}
