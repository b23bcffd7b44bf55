/** What can be fitted against what. */
import { fromPrandtl } from '../notation/prandtl.ts';
import type { Solution } from '../results/records.ts';

export const X_VARIABLES = ['ra', 'pr'] as const;
export const Y_VARIABLES = ['nu', 'nu-1', 'alpha', 're', 'pe'] as const;

export type XVariable = (typeof X_VARIABLES)[number];
export type YVariable = (typeof Y_VARIABLES)[number];
export type Variable = XVariable | YVariable;

/** Keeps x to this power well within the range of a double. */
export const LARGEST_EXPONENT = 10;

export const SYMBOLS: Record<Variable, string> = {
  ra: 'Ra',
  pr: 'Pr',
  nu: 'Nu',
  'nu-1': 'Nu − 1',
  alpha: 'α',
  re: 'Re',
  pe: 'Pe',
};

export function valueOf(variable: Variable, solution: Solution): number {
  if (variable === 'nu-1') return solution.nu - 1;
  return fromPrandtl(solution[variable]);
}

/** Tables round to six digits, and a value copied from one should find its point. */
const SLACK = 5e-6;

export function isWithin(value: number, from = 0, to = Infinity): boolean {
  return value >= from * (1 - SLACK) && value <= to * (1 + SLACK);
}

export function isSame(one: number, other: number): boolean {
  return isWithin(one, other, other);
}
