import { formatNumber } from '../notation/numbers.ts';
import type { ErrorBar } from './table.ts';

/** ±0.12, or −0.1 +0.2. */
export function formatErrorBar({ lower, upper }: ErrorBar): string {
  const [below, above] = [formatNumber(lower, 3), formatNumber(upper, 3)];
  return below === above ? `±${below}` : `−${below} +${above}`;
}
