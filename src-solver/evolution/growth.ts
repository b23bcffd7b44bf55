/**
 * The growth rate and frequency of a small perturbation, by Prony's method. If one mode or one complex pair dominates,
 * the changes dₙ between evenly spaced states obey dₙ = a dₙ₋₁ + b dₙ₋₂, and z² = az + b has the root e^{σΔt}.
 * Changes, unlike distances, do not depend on how well the steady state is known.
 */
import { type Vector, combine, dot } from '../linalg/vector.ts';

export interface Growth {
  rate: number;
  frequency: number;
  /** The part of the changes that the fit leaves unexplained, relative to what the plainest guess, dₙ₋₁, leaves. */
  misfit: number;
}

/** Below this, a second term would only fit round-off. */
const ONE_MODE = 1e-4;
/** A root that carries less of the changes than this is not yet a mode, and is most often the leading mode's square. */
const LEAST_SHARE = 0.1;

/** Needs four states or more. */
export function fitGrowth(states: Vector[], interval: number): Growth {
  const ones = new Float64Array(states[0].length).fill(1);
  const changes = states.slice(1).map((state, n) => combine(state, [-1, states[n]]));
  const sum = (i: number, j: number): number =>
    changes.slice(2).reduce((total, _, n) => total + dot(changes[n + 2 - i], changes[n + 2 - j], ones), 0);
  const [s00, s01, s02, s11, s12, s22] = [sum(0, 0), sum(0, 1), sum(0, 2), sum(1, 1), sum(1, 2), sum(2, 2)];
  const misfitOf = (explained: number): number => Math.sqrt(Math.abs(s00 - explained) / (s00 - 2 * s01 + s11));

  const single = s01 / s11;
  if (misfitOf(single * s01) < ONE_MODE) {
    return { rate: Math.log(single) / interval, frequency: 0, misfit: misfitOf(single * s01) };
  }
  const determinant = s11 * s22 - s12 * s12;
  const a = (s01 * s22 - s02 * s12) / determinant;
  const b = (s02 * s11 - s01 * s12) / determinant;
  const discriminant = (a * a) / 4 + b;
  const misfit = misfitOf(a * s01 + b * s02);
  if (discriminant >= 0) {
    const [high, low] = [a / 2 + Math.sqrt(discriminant), a / 2 - Math.sqrt(discriminant)];
    // dₙ − z dₙ₋₁ has nothing of the root z left in it.
    const sizeWithout = (z: number): number => Math.sqrt(Math.abs(s00 - 2 * z * s01 + z * z * s11));
    const root = sizeWithout(low) > LEAST_SHARE * sizeWithout(high) ? high : low;
    return { rate: Math.log(root) / interval, frequency: 0, misfit };
  }
  return {
    rate: Math.log(-b) / 2 / interval,
    frequency: Math.atan2(Math.sqrt(-discriminant), a / 2) / interval,
    misfit,
  };
}
