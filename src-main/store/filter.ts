import { fromPrandtl, type Prandtl } from '../../src-shared/notation/prandtl.ts';
import type { Walls } from '../../src-shared/requests/schemas.ts';

/** Which solutions and events to list. Whatever is left out does not restrict them. */
export interface Filter {
  run?: number | undefined;
  branch?: number | undefined;
  pr?: Prandtl | undefined;
  walls?: Walls | undefined;
}

/** The part of a filter that solutions and events answer from their own columns. */
export const MATCHES_FILTER = 'pr = coalesce(@pr, pr) AND walls = coalesce(@walls, walls)';

export function bindFilter({ run, branch, pr, walls }: Filter): Record<keyof Filter, number | string | null> {
  const prandtl = pr === undefined ? null : fromPrandtl(pr);
  return { run: run ?? null, branch: branch ?? null, pr: prandtl, walls: walls ?? null };
}
