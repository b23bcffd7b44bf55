/** How curves are listed: filtered, described, and grouped by run. */
import { WIDTHS, QUANTITIES, type QuantityName } from '../../src-shared/figures/quantities.ts';
import { isSame } from '../../src-shared/fitting/variables.ts';
import { counted, parseNumber, typesetNumber } from '../../src-shared/notation/numbers.ts';
import type { Solution } from '../../src-shared/results/records.ts';

/** What the list needs of a curve. */
export interface Listed {
  name: string;
  solutions: readonly Solution[];
  branch?: { run: number; runName?: string; note: string; along: 'ra' | 'pr' | 'alpha'; maximum?: number };
}

export interface Group<Curve> {
  key: string;
  /** The runs that its branches belong to. Runs of one name make one group. */
  runs: number[];
  runName?: string;
  curves: Curve[];
}

const PARAMETERS: Partial<Record<string, QuantityName>> = { ra: 'ra', pr: 'pr', α: 'alpha', k: 'k', γ: 'gamma' };

export function holdsFixed({ branch }: Listed, quantity: QuantityName): boolean {
  if (!branch) return false;
  if (WIDTHS.includes(quantity)) return branch.along !== 'alpha' && branch.maximum === undefined;
  return (quantity === 'ra' || quantity === 'pr') && branch.along !== quantity;
}

/**
 * Every comma-separated phrase must occur in the name or the note, where a number matches only a whole number.
 * "Pr = 1" also finds a branch that holds Pr at 1, whatever its name. Spaces do not count, and "alpha" is α.
 */
export function matches({ name, branch, solutions }: Listed, filter: string): boolean {
  const plain = (text: string): string =>
    text.toLowerCase().replaceAll('alpha', 'α').replaceAll('gamma', 'γ').replace(/\s/g, '');
  const text = plain(`${name},${branch?.note ?? ''}`);
  return filter
    .split(',')
    .map(plain)
    .every((phrase) => {
      const [symbol, digits = ''] = phrase.split('=');
      const [parameter, value] = [PARAMETERS[symbol], parseNumber(digits, { allowInfinity: true })];
      const holds = (solution: Solution): boolean =>
        parameter !== undefined && isSame(QUANTITIES[parameter].value(solution), value ?? NaN);
      if (solutions.length > 0 && solutions.every(holds)) return true;
      const [before, after] = [
        /^\d/.test(phrase) ? '(?<![\\d.]|\\de)' : '',
        /\d$/.test(phrase) ? '(?!\\.?\\d|e-?\\d)' : '',
      ];
      return new RegExp(before + phrase.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&') + after).test(text);
    });
}

/** As in "21 points, Ra 10⁴ – 10⁹". */
export function extentOf({ branch, solutions }: Listed): string {
  const count = counted(solutions.length, 'point');
  if (!branch || solutions.length === 0) return count;
  const { symbol, value } = QUANTITIES[branch.along];
  const values = solutions.map(value);
  const ends = new Set([Math.min(...values), Math.max(...values)].map((end) => typesetNumber(end, 3)));
  return `${count}, ${symbol} ${[...ends].join(' – ')}`;
}

export function groupsOf<Curve extends Listed>(curves: readonly Curve[]): Group<Curve>[] {
  const keyOf = ({ branch, name }: Curve): string =>
    branch?.runName ? `named ${branch.runName}` : `run ${branch?.run ?? name}`;
  return [...Map.groupBy(curves, keyOf)].map(([key, members]) => ({
    key,
    runs: [...new Set(members.flatMap(({ branch }) => branch?.run ?? []))],
    runName: members[0].branch?.runName,
    curves: members,
  }));
}
