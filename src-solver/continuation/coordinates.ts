/** Continuation moves along straight lines in (ln Ra, ln α, ln(1 + 10/Pr)), which puts Pr = ∞ at a finite place. */
import type { Parameters } from '../parameters.ts';

export type Direction = [ra: number, alpha: number, pr: number];

export const ALONG_RA: Direction = [1, 0, 0];
export const ALONG_ALPHA: Direction = [0, 1, 0];

/** Parameters this close differ only by round-off. */
export const SAME_PARAMETERS = 1e-12;

/** Inertia stops mattering about here, so the coordinate is −ln Pr well below it and levels off above. */
const VISCOUS_PRANDTL = 10;
/** A change in ln α alters a roll about three times as much as one in ln Ra. */
const ALPHA_WEIGHT = 3;

/** Towards higher values, with length 1. */
export const ASCENDING: Record<keyof Parameters, Direction> = {
  ra: ALONG_RA,
  alpha: [0, 1 / ALPHA_WEIGHT, 0],
  pr: [0, 0, -1],
};

const prandtlCoordinate = (pr: number): number => Math.log1p(VISCOUS_PRANDTL / pr);

export function displacement(from: Parameters, to: Parameters): Direction {
  return [
    Math.log(to.ra / from.ra),
    Math.log(to.alpha / from.alpha),
    prandtlCoordinate(to.pr) - prandtlCoordinate(from.pr),
  ];
}

function lengthOf([ra, alpha, pr]: Direction): number {
  return Math.hypot(ra, ALPHA_WEIGHT * alpha, pr);
}

export function distance(from: Parameters, to: Parameters): number {
  return lengthOf(displacement(from, to));
}

export function directionFrom(from: Parameters, to: Parameters): Direction {
  const [ra, alpha, pr] = displacement(from, to);
  const length = lengthOf([ra, alpha, pr]);
  return [ra / length, alpha / length, pr / length];
}

/** How far `to` lies ahead of `from` on a line through both. */
export function progressAlong(direction: Direction, from: Parameters, to: Parameters): number {
  const moved = displacement(from, to);
  const inner = (a: Direction, b: Direction): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  return inner(moved, direction) / inner(direction, direction);
}

/** A parameter that the direction leaves alone stays exactly as it is. */
export function moved({ ra, alpha, pr }: Parameters, direction: Direction, amount: number): Parameters {
  return {
    ra: ra * Math.exp(amount * direction[0]),
    alpha: alpha * Math.exp(amount * direction[1]),
    pr: direction[2] === 0 ? pr : VISCOUS_PRANDTL / Math.expm1(prandtlCoordinate(pr) + amount * direction[2]),
  };
}
