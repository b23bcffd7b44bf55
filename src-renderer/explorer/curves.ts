/** The entries of the explorer's list: the branches, and the solutions that lie on none. */
import type { PlottedBranch } from '../../src-shared/figures/branch-figure.ts';
import type { QuantityName } from '../../src-shared/figures/quantities.ts';
import { typesetNumber } from '../../src-shared/notation/numbers.ts';
import { fromPrandtl } from '../../src-shared/notation/prandtl.ts';
import type { Branch, Solution } from '../../src-shared/results/records.ts';
import type { LibraryBranch } from '../stores/library.ts';

export interface Curve extends PlottedBranch {
  /** The branch's id, or else `single` or `optimized`. */
  key: string;
  color: number;
  branch?: LibraryBranch;
}

export const WIDTHS: readonly QuantityName[] = ['alpha', 'k', 'gamma'];

const SYMBOLS: Record<Branch['along'], string> = { ra: 'Ra', pr: 'Pr', alpha: 'α' };

/** The tracks of one sweep at one Pr share a colour, and are told apart by open and filled markers. */
function familyOf({ id, run, maximum, along }: LibraryBranch, first: Solution | undefined): string {
  return maximum === undefined ? `${id}` : `${run} ${along === 'pr' ? first?.ra : first?.pr}`;
}

/** Colours go by the order in the library, so that hiding one branch does not repaint the others. */
export function curvesOf(
  branches: readonly LibraryBranch[],
  solutionsOf: (branch: number) => Solution[],
  loose: readonly Solution[],
): Curve[] {
  const colors = new Map<string, number>();
  function colorOf(family: string): number {
    const color = colors.get(family) ?? colors.size;
    colors.set(family, color);
    return color;
  }
  const curves = branches.map((branch): Curve => {
    const { id, name, maximum, events } = branch;
    const solutions = solutionsOf(id);
    return {
      key: `${id}`,
      name,
      maximum,
      events,
      solutions,
      branch,
      color: colorOf(familyOf(branch, solutions.at(0))),
    };
  });
  const groups = [
    { key: 'single', name: 'Single solves', solutions: loose.filter(({ maximum }) => maximum === undefined) },
    { key: 'optimized', name: 'Optimisations', solutions: loose.filter(({ maximum }) => maximum !== undefined) },
  ].filter(({ solutions }) => solutions.length > 0);
  return [...curves, ...groups.map((group) => ({ ...group, unconnected: true, color: colorOf(group.key) }))];
}

export function holdsFixed({ branch }: Curve, quantity: QuantityName): boolean {
  if (!branch) return false;
  if (WIDTHS.includes(quantity)) return branch.along !== 'alpha' && branch.maximum === undefined;
  return (quantity === 'ra' || quantity === 'pr') && branch.along !== quantity;
}

/** Every comma-separated phrase must occur in the name or the note. Spaces do not count, and "alpha" is α. */
export function matches({ name, branch }: Curve, filter: string): boolean {
  const plain = (text: string): string => text.toLowerCase().replaceAll('alpha', 'α').replace(/\s/g, '');
  const text = plain(`${name},${branch?.note ?? ''}`);
  return filter.split(',').every((phrase) => text.includes(plain(phrase)));
}

export function countOf(count: number, one: string, many = `${one}s`): string {
  return `${count.toLocaleString('en')} ${count === 1 ? one : many}`;
}

/** As in "21 points, Ra 10⁴ – 10⁹". */
export function extentOf({ branch, solutions }: Curve): string {
  const count = countOf(solutions.length, 'point');
  if (!branch || solutions.length === 0) return count;
  const values = solutions.map((solution) => fromPrandtl(solution[branch.along]));
  const ends = new Set([Math.min(...values), Math.max(...values)].map((end) => typesetNumber(end, 3)));
  return `${count}, ${SYMBOLS[branch.along]} ${[...ends].join(' – ')}`;
}
