/**
 * The rightmost eigenvalues of one symmetry, by shift-invert Arnoldi with a ladder of real shifts. A real shift s
 * maps the imaginary axis to a circle and all that is unstable to its outside, and separates best the eigenvalues
 * with |σ| near s. So each shift answers for a ring of |σ|, and the rings leave no gap for a mode to hide in.
 */
import type { Point } from '../continuation/problem.ts';
import type { ElementGrid } from '../elements/mesh.ts';
import { Arnoldi, type RitzVector } from '../linalg/arnoldi.ts';
import { type Complex, type ComplexVector, divide, modulus } from '../linalg/hessenberg.ts';
import type { Vector } from '../linalg/vector.ts';
import { Resolvent } from './resolvent.ts';

export interface Ring {
  shift: number;
  inner: number;
  outer: number;
}

/** `im` ≥ 0. `error` is what Arnoldi's iteration leaves. */
export interface Eigenpair extends Complex {
  error: number;
  ring: Ring;
  mode: ComplexVector;
}

export interface Search {
  point: Point<ElementGrid>;
  symmetry: 1 | -1;
  heartbeat: (residual: number) => void;
}

const RATIO = 6;
/** Rings overlap a little, lest an eigenvalue on a border be claimed by neither. */
const OVERLAP = 1.02;
const CAPACITY = 420;
/** Relative to the shift. */
const TOLERANCE = 1e-8;

/** From the slowest diffusion up to 24 times the roll's rate of turning, past which diffusion damps every wave. */
export function ringsBetween(diffusionRate: number, turningRate: number): Ring[] {
  const shifts = [RATIO * Math.max(turningRate, diffusionRate)];
  while (shifts[0] / RATIO > 2 * diffusionRate) shifts.unshift(shifts[0] / RATIO);
  const reach = Math.sqrt(RATIO) * OVERLAP;
  return shifts.map((shift, k) => ({
    shift,
    inner: k === 0 ? 0 : shift / reach,
    outer: k === shifts.length - 1 ? (turningRate < diffusionRate ? 30 : 4) * shift : shift * reach,
  }));
}

export const byGrowth = (a: Complex, b: Complex): number => b.re - a.re;
export const gapBetween = (a: Complex, b: Complex): number => Math.hypot(a.re - b.re, a.im - b.im);

/** The same at every call, and with some of every mode in it. */
const noise = (length: number): Vector => Float64Array.from({ length }, (_, k) => Math.sin(k * k + 1));

interface Candidate extends Complex {
  ritz: Complex;
}

function candidatesOf(arnoldi: Arnoldi, { shift }: Ring): Candidate[] {
  return arnoldi.ritzValues().flatMap((ritz) => {
    const inverse = divide({ re: 1, im: 0 }, ritz);
    const im = Math.abs(inverse.im) < 1e-7 * shift ? 0 : -inverse.im;
    return im < 0 ? [] : [{ re: shift - inverse.re, im, ritz }];
  });
}

/** Grows the basis until the Ritz values that `choose` picks have converged, or there is no more room. */
export function converge(
  { point, symmetry, heartbeat }: Search,
  ring: Ring,
  choose: (candidates: Candidate[]) => Candidate[],
  guess?: Vector,
): Eigenpair[] {
  const resolvent = new Resolvent(point, symmetry, ring.shift);
  const apply = (x: Vector): Vector => resolvent.scaled(resolvent.respond(x));
  const start = guess ? resolvent.scaled(guess) : apply(apply(resolvent.scaled(noise(resolvent.mesh.size))));
  const arnoldi = new Arnoldi(apply, start, CAPACITY);
  let found: (Candidate & RitzVector & { error: number })[] = [];
  let worst = 1;
  for (
    let size = guess ? 30 : 60;
    worst > TOLERANCE && arnoldi.size < CAPACITY;
    size = Math.min(CAPACITY, 1.4 * size)
  ) {
    while (arnoldi.size < size) {
      arnoldi.step();
      heartbeat(worst);
    }
    found = choose(candidatesOf(arnoldi, ring)).map((candidate) => {
      const vector = arnoldi.ritzVector(candidate.ritz);
      return { ...candidate, ...vector, error: vector.residual / modulus(candidate.ritz) ** 2 };
    });
    worst = Math.max(0, ...found.map(({ error }) => error / ring.shift));
  }
  // One more application recovers ψ.
  const whole = (coefficients: Vector): Vector => resolvent.respond(arnoldi.combination(coefficients));
  return found.map(({ re, im, error, coefficients }) => {
    return { re, im, error, ring, mode: { re: whole(coefficients.re), im: whole(coefficients.im) } };
  });
}

export function rightmost(search: Search, rings: Ring[], count: number): Eigenpair[] {
  let best: Eigenpair[] = [];
  for (const ring of rings) {
    const known = best;
    const isNew = (value: Complex): boolean =>
      modulus(value) >= ring.inner &&
      modulus(value) <= ring.outer &&
      known.every((other) => gapBetween(value, other) > 1e-4 * ring.shift);
    const choose = (candidates: Candidate[]): Candidate[] =>
      [...known, ...candidates.filter(isNew)]
        .sort(byGrowth)
        .slice(0, count)
        .filter((value) => 'ritz' in value);
    // What has not settled even to three digits is an artefact of the basis.
    const settled = converge(search, ring, choose).filter(({ error }) => error < 1e-3 * ring.shift);
    best = [...known, ...settled].sort(byGrowth).slice(0, count);
  }
  return best;
}
