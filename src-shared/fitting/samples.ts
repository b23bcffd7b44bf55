/** From solutions to the points of one curve. Whatever is left out is named, with the reason. */
import type { FitRequest, FitSource } from './request.ts';
import { fromPrandtl } from '../notation/prandtl.ts';
import { isSameState } from '../results/identity.ts';
import type { Solution } from '../results/records.ts';
import type { Pair } from './power-law.ts';
import { isSame, isWithin, valueOf } from './variables.ts';

export interface Sample extends Pair {
  solution: number;
  /** d ln y / d ln x, where the data has it exactly. */
  slope?: number;
}

export interface Omission {
  solution: number;
  /**
   * `folds`: it lies on another part of the branch. `duplicate`: the same state is there more accurately.
   * `missing`: its row of a table lacks x or y.
   */
  reason: 'range' | 'folds' | 'duplicate' | 'missing';
}

export interface Sorted {
  /** By ascending x. */
  inside: Solution[];
  outside: Solution[];
  omitted: Omission[];
}

/** Whether a solution belongs to a source, its run or branch apart. */
export function isPicked(solution: Solution, source: FitSource): boolean {
  if (source.kind !== 'solutions') return source.kind === 'branch';
  const { track, walls = solution.walls, method = solution.method } = source;
  const isOnTrack = track === 'optimal' ? solution.optimal === true : track === undefined || track === solution.maximum;
  const hasParameters = (['ra', 'pr', 'alpha'] as const).every((name) => {
    const wanted = source[name];
    return wanted === undefined || isSame(valueOf(name, solution), fromPrandtl(wanted));
  });
  return isOnTrack && hasParameters && walls === solution.walls && method === solution.method;
}

export function sortOut(
  solutions: readonly Solution[],
  { x, from, to, folds }: Pick<FitRequest, 'x' | 'from' | 'to' | 'folds'>,
): Sorted {
  const sorted: Sorted = { inside: [], outside: [], omitted: [] };
  const seen = new Map<string, Solution[]>();
  const once = [...new Map(solutions.map((solution) => [solution.id, solution])).values()];
  for (const solution of once.sort((a, b) => valueOf(x, a) - valueOf(x, b) || a.nuError - b.nuError)) {
    const fluid = [solution.ra, solution.pr].join();
    const better = seen.get(fluid) ?? [];
    if (folds !== undefined && solution.folds !== folds) {
      sorted.omitted.push({ solution: solution.id, reason: 'folds' });
      continue;
    }
    if (better.some((other) => isSameState(other, solution))) {
      sorted.omitted.push({ solution: solution.id, reason: 'duplicate' });
    } else if (isWithin(valueOf(x, solution), from, to)) {
      sorted.inside.push(solution);
    } else {
      sorted.outside.push(solution);
      sorted.omitted.push({ solution: solution.id, reason: 'range' });
    }
    seen.set(fluid, [...better, solution]);
  }
  return sorted;
}

/**
 * A solution's dNu/dRa is taken at fixed α. It is also the slope along a track of maxima, because there
 * dNu/dα = 0 (the envelope theorem).
 */
export function toSample(solution: Solution, { x, y }: FitRequest): Sample {
  const sample = { solution: solution.id, x: valueOf(x, solution), y: valueOf(y, solution) };
  const isExact = x === 'ra' && (y === 'nu' || y === 'nu-1') && Number.isFinite(solution.dNuDRa);
  return isExact ? { ...sample, slope: (solution.dNuDRa * sample.x) / sample.y } : sample;
}

export function hasLogarithms({ x, y }: Pair): boolean {
  return x > 0 && y > 0 && Number.isFinite(x) && Number.isFinite(y);
}
