/** The width of a cell, which may be given as --alpha, --k or --gamma. */
import type { Option } from 'commander';
import { badRequest } from '../../../src-shared/api/errors.ts';
import { type Notation, toAlpha } from '../../../src-shared/notation/wavenumber.ts';
import { type Quantity, width } from './quantities.ts';
import { ValueOption } from './value-option.ts';

export type WidthFlags<T> = Partial<Record<Notation, T>>;

const NOTATIONS = ['alpha', 'k', 'gamma'] as const;
const MEANINGS = { alpha: 'wavenumber α', k: 'or k = 2α', gamma: 'or aspect ratio Γ = π/α' };

export function widthOptions(shape: (one: Quantity<number>) => Quantity<unknown> = (one) => one): Option[] {
  return NOTATIONS.map(
    (notation) => new ValueOption(`--${notation} <value>`, MEANINGS[notation], shape(width[notation])),
  );
}

export function givenWidth<T>(flags: WidthFlags<T>): { notation: Notation; value: T } | undefined {
  const given = NOTATIONS.flatMap((notation) => {
    const value = flags[notation];
    return value === undefined ? [] : [{ notation, value }];
  });
  if (given.length > 1) {
    const names = given.map(({ notation }) => `--${notation}`).join(' and ');
    throw badRequest(`${names} each set the width of the cell (k = 2α, Γ = π/α); give only one`);
  }
  return given.at(0);
}

export function givenAlpha(flags: WidthFlags<number>): number | undefined {
  const given = givenWidth(flags);
  return given && toAlpha(given.value, given.notation);
}
