/**
 * A wave on a roll is exp(σt + i·bloch·x + i·spanwise·z) times a sum of harmonics exp(imαx). With (u, v, w, θ) =
 * (ia, v, ic, θ), the roll's mirror makes a, v, c and θ real. The velocity is poloidal, from P(y), and toroidal, from Q(y):
 *   a = C P′ − S Q,   v = k P,   c = S P′ + C Q,   where (kC, kS) is the harmonic's wavevector.
 * So it has no divergence, and the pressure drops out of Galerkin's equations.
 */
import { type Vector, addScaled } from '../linalg/vector.ts';
import { type Parameters, VANISHES_ON, type Walls } from '../parameters.ts';
import type { Wavevector } from './results.ts';
import { type Polynomial, nodesFor, polynomials } from './polynomials.ts';

export interface Truncation {
  /** m runs from minus this to this. */
  harmonics: number;
  /** For each field of each harmonic. Symmetry leaves every other degree. */
  polynomials: number;
}

/** Waves of different classes do not mix. */
export interface WaveClass extends Wavevector {
  /** What a shift by half a period, with y → −y, multiplies it by, apart from the Bloch phase. The roll has 1. */
  glide: 1 | -1;
  /** Likewise x → −x, if `bloch` is 0 and the two kinds are wanted apart. */
  mirror?: 1 | -1;
}

/** a, v, c and θ, one after another, on the nodes of the lower half; and their slopes. */
export interface Profile {
  value: Vector;
  slope: Vector;
}

export const [A, V, C, THETA] = [0, 1, 2, 3];
export const COMPONENTS = 4;

export interface Harmonic {
  m: number;
  kx: number;
  profiles: Profile[];
  /** How many of the profiles are of θ. */
  thermal: number;
}

export interface Layer {
  walls: Walls;
  parameters: Parameters;
  truncation: Truncation;
}

/** Of the lower half. They sum to 1. */
export function weightsOf({ polynomials: count }: Truncation): number[] {
  const { weights } = nodesFor(count);
  return weights.slice(0, weights.length / 2);
}

/** 0 if v and θ are even in y, and 1 if they are odd. a and c have the other parity. */
export const parityOf = (m: number, glide: 1 | -1): number => (m + (glide > 0 ? 1 : 0)) & 1;

/** A component's multiple of a polynomial (0) or of its slope (1). */
type Term = [component: number, factor: number, derivative: 0 | 1];

/** Scaled to a mean square of 1. */
function profileOf(polynomial: Polynomial, terms: Term[], weights: number[]): Profile {
  const points = weights.length;
  const [value, slope] = [new Float64Array(COMPONENTS * points), new Float64Array(COMPONENTS * points)];
  let square = 0;
  for (const [, factor, order] of terms) {
    for (let q = 0; q < points; q++) square += weights[q] * (factor * polynomial[order][q]) ** 2;
  }
  for (const [component, factor, order] of terms) {
    const scale = factor / Math.sqrt(square);
    for (let q = 0; q < points; q++) {
      value[component * points + q] = scale * polynomial[order][q];
      slope[component * points + q] = scale * polynomial[order + 1][q];
    }
  }
  return { value, slope };
}

function harmonicOf(
  { walls, parameters, truncation }: Layer,
  { bloch, spanwise, glide, mirror }: WaveClass,
  m: number,
): Harmonic {
  const kx = bloch + m * parameters.alpha;
  const k = Math.hypot(kx, spanwise);
  const [cos, sin] = k > 0 ? [kx / k, spanwise / k] : [0, 1];
  const [parity, count, weights] = [parityOf(m, glide), truncation.polynomials, weightsOf(truncation)];
  const isRigid = VANISHES_ON[walls] === 'velocity';
  const [keepsMirror, breaksMirror] = [m !== 0 || mirror !== -1, m !== 0 || mirror !== 1];
  // In the plane, flow along the axis only decays, and what is left of Q is the mean flow. Only inertia drives it otherwise.
  const hasToroidal = breaksMirror && (k === 0 || (spanwise > 0 && Number.isFinite(parameters.pr)));
  // A uniform flow between free-slip plates is a change of frame.
  const isFrame = k === 0 && !isRigid && parity === 1;
  const poloidal = keepsMirror && k > 0 ? polynomials(isRigid ? 'clamped' : 'zero', parity, count) : [];
  const toroidal = hasToroidal ? polynomials(isRigid ? 'zero' : 'free', 1 - parity, count).slice(isFrame ? 1 : 0) : [];
  const thermal = keepsMirror ? polynomials('zero', parity, count) : [];
  // prettier-ignore
  const profiles = [
    ...poloidal.map((each) => profileOf(each, [[A, cos, 1], [V, k, 0], [C, sin, 1]], weights)),
    ...toroidal.map((each) => profileOf(each, [[A, -sin, 0], [C, cos, 0]], weights)),
    ...thermal.map((each) => profileOf(each, [[THETA, 1, 0]], weights)),
  ];
  return { m, kx, profiles, thermal: thermal.length };
}

/** With a mirror, the harmonics of negative m are images of the others, and are left out. */
export function harmonicsOf(layer: Layer, wave: WaveClass): Harmonic[] {
  const last = layer.truncation.harmonics;
  const first = wave.mirror ? 0 : -last;
  return Array.from({ length: last - first + 1 }, (_, k) => harmonicOf(layer, wave, first + k)).filter(
    ({ profiles }) => profiles.length > 0,
  );
}

/** Each harmonic's sum of its profiles, times the coefficients in turn. */
export function sumsOf(harmonics: Harmonic[], coefficients: Vector): Profile[] {
  let next = 0;
  return harmonics.map(({ profiles }) => {
    const [value, slope] = [new Float64Array(profiles[0].value.length), new Float64Array(profiles[0].value.length)];
    for (const profile of profiles) {
      addScaled(value, coefficients[next], profile.value);
      addScaled(slope, coefficients[next++], profile.slope);
    }
    return { value, slope };
  });
}
