/** Power laws with italics and a raised exponent. */
import { QUANTITIES } from '../figures/quantities.ts';
import { math, spansOf, type Span } from '../figures/text.ts';
import type { Fit } from './fit.ts';
import { formatExponent, formatPrefactor } from './wording.ts';

const withMinus = (text: string): string => text.replace('-', '−');

/** As in "Nu − 1 = 0.1145 Ra^0.3105". */
export function typesetLaw(fit: Fit): Span[] {
  const prefactor = formatPrefactor(fit.prefactor).replace(/e(.*)/, (_, power: string) => `×10^{${withMinus(power)}}`);
  return spansOf(QUANTITIES[fit.request.y].typeset, math(` = ${prefactor} `), powerOfX(fit));
}

export function powerOfX(fit: Fit): Span[] {
  return [...QUANTITIES[fit.request.x].typeset, { text: withMinus(formatExponent(fit)), script: 'sup' }];
}
