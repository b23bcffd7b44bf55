/**
 * Linear stability of conduction. A neutral mode v = W(y) cos αx obeys (D² − α²)³ W = −α² (Ra/16) W,
 * so W is a sum of cos q₀y and Re(A cosh qy), where with τ³ = Ra/(16α⁴)
 * q₀² = α²(τ − 1) and q² = α²(1 + τ e^{iπ/3}) (Pellew & Southwell 1940).
 */
import { type Parameters, VANISHES_ON, type Walls } from '../parameters.ts';
import { findRoot } from './roots.ts';

export interface CriticalPoint {
  ra: number;
  alpha: number;
}

/** The wavenumbers between which conduction is unstable. */
export interface UnstableBand {
  lower: number;
  upper: number;
}

/** Im[(√3 + i) q tanh q] cos q₀ + q₀ sin q₀, which vanishes when W, W′ and T all do at the plates. */
function noSlipDeterminant(q0: number, alpha: number): number {
  const tau = 1 + (q0 / alpha) ** 2;
  const modulus = Math.sqrt(1 + tau + tau * tau);
  const re = alpha * Math.sqrt((modulus + 1 + tau / 2) / 2);
  const im = alpha * Math.sqrt((modulus - 1 - tau / 2) / 2);
  const denominator = 1 + Math.cos(2 * im) / Math.cosh(2 * re);
  const tanhRe = Math.tanh(2 * re) / denominator;
  const tanhIm = Math.sin(2 * im) / Math.cosh(2 * re) / denominator;
  const product = re * tanhRe - im * tanhIm + Math.sqrt(3) * (re * tanhIm + im * tanhRe);
  return product * Math.cos(q0) + q0 * Math.sin(q0);
}

/** The Rayleigh number above which rolls of wavenumber α grow. */
export function neutralRayleigh(alpha: number, walls: Walls): number {
  const q0 =
    VANISHES_ON[walls] === 'vorticity'
      ? Math.PI / 2
      : findRoot((q) => noSlipDeterminant(q, alpha), Math.PI / 2, Math.PI, 1e-15);
  return (16 * (alpha * alpha + q0 * q0) ** 3) / (alpha * alpha);
}

/** ln(Ra/Ra_neutral): positive where rolls grow, and close to Nu − 1 in size while it is small. */
export function supercriticality({ ra, alpha }: Parameters, walls: Walls): number {
  return Math.log(ra / neutralRayleigh(alpha, walls));
}

/** The lowest point of the neutral curve. */
export function criticalPoint(walls: Walls): CriticalPoint {
  const h = 1e-5;
  const slope = (alpha: number): number => neutralRayleigh(alpha + h, walls) - neutralRayleigh(alpha - h, walls);
  const alpha = findRoot(slope, 1, 2, 1e-10);
  return { ra: neutralRayleigh(alpha, walls), alpha };
}

/** Null at and below the critical Rayleigh number. */
export function unstableBand(ra: number, walls: Walls): UnstableBand | null {
  const critical = criticalPoint(walls);
  if (!(ra > critical.ra)) return null;
  const excess = (logAlpha: number): number => Math.log(ra / neutralRayleigh(Math.exp(logAlpha), walls));
  const edge = (outside: number): number =>
    Math.exp(findRoot(excess, Math.log(critical.alpha), Math.log(outside), 1e-14));
  // The neutral curve lies above both 16α⁴ and 16(π/2)⁶/α².
  return { lower: edge(Math.PI ** 3 / 2 / Math.sqrt(ra)), upper: edge(ra ** 0.25 / 2) };
}
