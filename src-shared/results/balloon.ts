/** What a balloon says, beyond its edges. */
import type { Balloon } from '../api/stability.ts';
import { formatNumber } from '../notation/numbers.ts';

export function describeBalloon({ top, optimumLimit, optima, boundary }: Balloon): string[] {
  const place = ({ ra, alpha }: { ra: number; alpha: number }): string =>
    `Ra = ${formatNumber(ra, 4)}, α = ${formatNumber(alpha, 4)}`;
  const isInside = ({ ra, alpha }: Balloon['optima'][number]): boolean =>
    boundary.every((edge) => edge.ra !== ra || edge.alpha < alpha === (edge.side === 'low'));
  const sentences: string[] = [];
  if (top)
    sentences.push(
      `The band closes at ${place(top)}, by the ${[...new Set([top.low, top.high])].join(' and the ')} instability.`,
    );
  if (optimumLimit)
    sentences.push(
      `The optimal roll is stable up to ${place(optimumLimit)}, where the ${optimumLimit.kind} instability sets in.`,
    );
  else if (optima.length > 0 && !optima.some(isInside))
    sentences.push('The optimal roll lies outside the band at each of these Ra.');
  return sentences;
}
