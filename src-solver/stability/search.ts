/**
 * The rightmost eigenvalues of one symmetry, by shift-invert Arnoldi with a ladder of real shifts. A real shift s
 * maps the imaginary axis to a circle and all that is unstable to its outside, and separates best the eigenvalues
 * with |σ| near s. So each shift answers for an annulus of |σ|, and the annuli leave no gap for a mode to hide in.
 */
import { least } from 'd3-array';
import { Arnoldi, type RitzVector } from '../linalg/arnoldi.ts';
import { type Complex, type ComplexVector, divide, modulus } from '../linalg/hessenberg.ts';
import { type Vector, noise } from '../linalg/vector.ts';
import { type Parameters, describeParameters } from '../parameters.ts';
import { SolveError } from '../task.ts';

export interface Annulus {
  shift: number;
  inner: number;
  outer: number;
}

/** `im` ≥ 0. `error` is what Arnoldi's iteration leaves. */
export interface Eigenpair extends Complex {
  error: number;
  annulus: Annulus;
  mode: ComplexVector;
}

/** (J + sM)⁻¹ M, on scaled vectors: those parts of a mode that determine it. */
export interface Resolvent {
  /** The length of a whole mode. */
  readonly size: number;
  /** How many eigenvalues there are, if that may be fewer than a basis holds. */
  readonly rank?: number;
  /** The whole response to a scaled vector. */
  respond(scaled: Vector): Vector;
  scaled(whole: Vector): Vector;
  /** Gives a mode what scaled vectors leave out of it, if a response does not. */
  completed?(mode: ComplexVector, eigenvalue: Complex): ComplexVector;
}

export interface Search {
  parameters: Parameters;
  /** It takes over the heap. */
  resolventAt: (shift: number) => Resolvent;
  /** Whether a shift of the roll is among the resolvent's modes. Its eigenvalue is zero, and is left out. */
  hasShift?: boolean;
  heartbeat: (residual: number) => void;
  effort: Effort;
}

export interface Effort {
  /** The vectors in Arnoldi's basis when it is first tried from noise, and at most. */
  first: number;
  capacity: number;
  /** Arnoldi's goal, relative to the shift. */
  tolerance: number;
}

/** Between shifts. A larger one saves factorisations, but needs a longer basis at the rim of each annulus. */
const RATIO = 6;
/** Annuli overlap a little, lest an eigenvalue on a border be claimed by neither. */
const OVERLAP = 1.02;
/** The QR iteration costs the cube of the basis, and beyond this capacity outweighs all else. */
export const FULL_EFFORT: Effort = { first: 60, capacity: 420, tolerance: 1e-8 };
/** The basis grows by a factor that triples QR's cost. */
const GROWTH = 1.4;
/** These are relative to the shift: an error too large for an eigenvalue, and one eigenvalue found twice. */
const UNCONVERGED = 1e-3;
const SAME_EIGENVALUE = 1e-4;
/** A real eigenvalue gets an imaginary part of about this size from complex arithmetic. */
const REAL = 1e-7;

/** From the slowest diffusion up to 24 times the roll's rate of turning, past which diffusion damps every wave. */
export function annuliBetween(diffusionRate: number, turningRate: number): Annulus[] {
  const shifts = [RATIO * Math.max(turningRate, diffusionRate)];
  while (shifts[0] / RATIO > 2 * diffusionRate) shifts.unshift(shifts[0] / RATIO);
  const reach = Math.sqrt(RATIO) * OVERLAP;
  return shifts.map((shift, k) => ({
    shift,
    inner: k === 0 ? 0 : shift / reach,
    // A weak roll hardly turns, and its fastest modes of interest are those of diffusion, a few harmonics up.
    outer: k === shifts.length - 1 ? (turningRate < diffusionRate ? 30 : 4) * shift : shift * reach,
  }));
}

export const byGrowth = (a: Complex, b: Complex): number => b.re - a.re;
export const gapBetween = (a: Complex, b: Complex): number => Math.hypot(a.re - b.re, a.im - b.im);

interface Candidate extends Complex {
  ritz: Complex;
}

function candidatesOf(ritzValues: Complex[], { shift, inner }: Annulus, hasShift = false): Candidate[] {
  const candidates = ritzValues.flatMap((ritz) => {
    const inverse = divide({ re: 1, im: 0 }, ritz);
    const im = Math.abs(inverse.im) < REAL * shift ? 0 : -inverse.im;
    return im < 0 ? [] : [{ re: shift - inverse.re, im, ritz }];
  });
  const neutral = hasShift && inner === 0 ? least(candidates, modulus) : undefined;
  // Where a second eigenvalue is zero too, the two may come out as a pair, which stays.
  return candidates.filter((candidate) => candidate !== neutral || candidate.im > 0);
}

/** Grows the basis until the Ritz values that `choose` picks have converged, or there is no more room. */
export function converge(
  { parameters, resolventAt, hasShift, heartbeat, effort }: Search,
  annulus: Annulus,
  choose: (candidates: Candidate[]) => Candidate[],
  guess?: Vector,
): Eigenpair[] {
  const resolvent = resolventAt(annulus.shift);
  const [{ first, tolerance }, capacity] = [effort, Math.min(effort.capacity, resolvent.rank ?? Infinity)];
  const apply = (x: Vector): Vector => resolvent.scaled(resolvent.respond(x));
  const start = guess ? resolvent.scaled(guess) : apply(apply(resolvent.scaled(noise(resolvent.size))));
  const arnoldi = new Arnoldi(apply, start, capacity);
  let found: (Candidate & RitzVector & { error: number })[] | null = null;
  let worst = 1;
  for (let size = guess ? first / 2 : first; worst > tolerance && arnoldi.size < capacity; size *= GROWTH) {
    while (arnoldi.size < Math.min(size, capacity)) {
      arnoldi.step();
      heartbeat(worst);
    }
    const ritzValues = arnoldi.ritzValues();
    if (!ritzValues) continue;
    found = choose(candidatesOf(ritzValues, annulus, hasShift)).map((candidate) => {
      const vector = arnoldi.ritzVector(candidate.ritz);
      return { ...candidate, ...vector, error: vector.residual / modulus(candidate.ritz) ** 2 };
    });
    worst = Math.max(0, ...found.map(({ error }) => error / annulus.shift));
  }
  if (!found) throw new SolveError(`at ${describeParameters(parameters)} the QR iteration does not converge`);
  // One more application recovers ψ.
  const whole = (coefficients: Vector): Vector => resolvent.respond(arnoldi.combination(coefficients));
  return found.map(({ re, im, error, coefficients }) => {
    const mode = { re: whole(coefficients.re), im: whole(coefficients.im) };
    return { re, im, error, annulus, mode: resolvent.completed?.(mode, { re, im }) ?? mode };
  });
}

export interface Rightmost {
  pairs: Eigenpair[];
  /** Ritz values that would rank among them, but did not converge. Most are artefacts of the basis; any may be real. */
  unconverged: Eigenpair[];
}

export function rightmost(search: Search, annuli: Annulus[], count: number): Rightmost {
  let best: Eigenpair[] = [];
  const unconverged: Eigenpair[] = [];
  for (const annulus of annuli) {
    const known = best;
    const isNew = (value: Complex): boolean =>
      modulus(value) >= annulus.inner &&
      modulus(value) <= annulus.outer &&
      known.every((other) => gapBetween(value, other) > SAME_EIGENVALUE * annulus.shift);
    const choose = (candidates: Candidate[]): Candidate[] =>
      [...known, ...candidates.filter(isNew)]
        .sort(byGrowth)
        .slice(0, count)
        .filter((value) => 'ritz' in value);
    for (const pair of converge(search, annulus, choose)) {
      if (pair.error < UNCONVERGED * annulus.shift) best = [...best, pair];
      else unconverged.push(pair);
    }
    best = best.toSorted(byGrowth).slice(0, count);
  }
  const last = best.at(count - 1)?.re ?? -Infinity;
  return { pairs: best, unconverged: unconverged.filter(({ re }) => re > last) };
}
