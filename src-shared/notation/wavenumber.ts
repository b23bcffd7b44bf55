/** The three ways in which papers give the width of a cell. */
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
