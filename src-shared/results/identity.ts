/** When two solutions are one state. The store, merging and the fitter all go by this. */
import type { Role, Solution } from './records.ts';

export type State = Pick<
  Solution,
  'ra' | 'alpha' | 'walls' | 'symmetry' | 'nu' | 'nuError' | 'pe' | 'maximum' | 'gridChecks'
> & {
  pr: unknown;
};

/** A true error is at most three times its estimate. */
const ERROR_MARGIN = 3;
/** What Newton's method may leave in Nu beside a fold or onset. */
const LEAST_LEEWAY = 1e-7;
/** In ln α. A maximum's α is only approximate, and the solver takes two within 0.015 for one. */
export const SAME_MAXIMUM = 0.01;

const change = (a: number, b: number): number => Math.abs(Math.log(a / b));

export function isSamePlace(a: State, b: State): boolean {
  const areMaxima = a.maximum !== undefined && b.maximum !== undefined;
  const isSameWidth = a.alpha === b.alpha || (areMaxima && change(a.alpha, b.alpha) < SAME_MAXIMUM);
  return a.ra === b.ra && a.pr === b.pr && a.walls === b.walls && isSameWidth;
}

/** On one grid of the flow map, two solutions of a state have the same error, however large. */
function isSameGrid({ gridChecks: a }: State, { gridChecks: b }: State): boolean {
  return a !== undefined && a.nx === b?.nx && a.ny === b.ny && a.stencil === b.stencil;
}

/** Nu must agree within the errors, and Pe too, lest the Nu of two branches happen to cross. */
export function isSameState(a: State, b: State): boolean {
  if (!isSamePlace(a, b) || new Set([a.symmetry, b.symmetry]).size > 1) return false;
  const shift = change(a.alpha, b.alpha);
  const errors = isSameGrid(a, b) ? 0 : ERROR_MARGIN * (a.nuError + b.nuError);
  const leeway = LEAST_LEEWAY + errors + shift ** 2;
  // Pe changes at first order where Nu does at second, and near onset goes as √(Nu − 1).
  const peLeeway = Math.sqrt(leeway) + ERROR_MARGIN * shift + leeway / Math.abs(1 - 1 / a.nu);
  return change(a.nu, b.nu) <= leeway && change(a.pe, b.pe) <= peLeeway;
}

/** The most accurate solution of each state among `others` that lies at the same place and is not this one. */
export function otherStatesAmong<T extends State>(solution: State, others: readonly T[]): T[] {
  const distinct = others.filter((other) => isSamePlace(solution, other) && !isSameState(solution, other));
  return distinct
    .sort((a, b) => a.nuError - b.nuError)
    .filter((other, at) => !distinct.slice(0, at).some((better) => isSameState(better, other)));
}

export function withRole<T extends Solution>({ maximum, optimal, ...solution }: T, role: Role): T {
  return { ...solution, ...role } as T;
}
