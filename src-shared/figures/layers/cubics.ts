/** Nu(α) between the computed rolls, by the cubics that match their Nu and their exact dNu/dα. */
import { pairs, range } from 'd3-array';
import type { Solution } from '../../results/records.ts';

export type Knot = Pick<Solution, 'alpha' | 'nu' | 'dNuDAlpha'> & { folds?: number };
export type CurvePoint = Pick<Solution, 'alpha' | 'nu'>;

const STEPS = 6;

/** Nu = from.nu + b t + c t² + d t³, for t from 0 to 1. */
function coefficients(from: Knot, to: Knot): [b: number, c: number, d: number] {
  const [width, rise] = [to.alpha - from.alpha, to.nu - from.nu];
  const [start, end] = [from.dNuDAlpha * width, to.dNuDAlpha * width];
  return [start, 3 * rise - 2 * start - end, start + end - 2 * rise];
}

function between(from: Knot, to: Knot, t: number): CurvePoint {
  const [b, c, d] = coefficients(from, to);
  return { alpha: from.alpha + t * (to.alpha - from.alpha), nu: from.nu + t * (b + t * (c + t * d)) };
}

export function smoothCurve(knots: readonly Knot[]): CurvePoint[] {
  const inner = pairs(knots).flatMap(([from, to]) => range(STEPS).map((step) => between(from, to, step / STEPS)));
  return [...inner, ...knots.slice(-1)];
}

/** Wherever the computed slope turns from rising to falling, by ascending α. */
export function peaksOf(knots: readonly Knot[]): CurvePoint[] {
  return pairs(knots)
    .filter(([from, to]) => from.folds === to.folds)
    .map((ends) => ends.toSorted((a, b) => a.alpha - b.alpha))
    .filter(([from, to]) => from.dNuDAlpha > 0 && to.dNuDAlpha <= 0)
    .map(([from, to]) => {
      const [b, c, d] = coefficients(from, to);
      // The falling root of b + 2ct + 3dt², in a form that holds at d = 0.
      return between(from, to, b / (Math.sqrt(c * c - 3 * b * d) - c));
    })
    .sort((a, b) => a.alpha - b.alpha);
}
