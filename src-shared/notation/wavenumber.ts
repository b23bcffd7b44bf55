/** The three ways in which papers give the width of a cell. */
import { parseNumber } from './numbers.ts';

export interface Wavenumbers {
  /** The wavenumber on the half-height. */
  alpha: number;
  /** The wavenumber on the full height. */
  k: number;
  /** The aspect ratio Γ: the period, which holds two rolls, over the full height. */
  gamma: number;
}

export type Notation = keyof Wavenumbers;

export function wavenumbersOf(alpha: number): Wavenumbers {
  return { alpha, k: 2 * alpha, gamma: Math.PI / alpha };
}

export function toAlpha(value: number, notation: Notation): number {
  return { alpha: value, k: value / 2, gamma: Math.PI / value }[notation];
}

const FACTOR = /^(.*?) ?[*×·]? ?(?:(pi|π)|(?:sqrt|√) ?\(?([\d.]+)\)?)$/i;

/** A number, or a product or quotient with π and square roots: 3pi/2, 2π/3.117, pi/sqrt(2), 1/2. */
export function parseWidth(text: string): number | undefined {
  const plain = parseNumber(text);
  if (plain !== undefined || text.length > 100) return plain;
  const [above, below = 1, ...rest] = text.split('/').map((part) => productOf(part.trim().replace(/^\((.*)\)$/, '$1')));
  // In 1/2pi it is not clear which side π is on.
  const isClear = rest.length === 0 && !/\/\s*[\d.]+\s*[*×·]?\s*(?:pi|π|sqrt|√)/i.test(text);
  return isClear && Number.isFinite(above / below) ? above / below : undefined;
}

function productOf(text: string): number {
  const match = FACTOR.exec(text);
  if (!match) return parseNumber(text) ?? NaN;
  const [, before, pi, square] = match;
  return (before === '' ? 1 : productOf(before)) * (pi ? Math.PI : Math.sqrt(Number(square)));
}
