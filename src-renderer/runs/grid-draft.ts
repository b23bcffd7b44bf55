/** The flow map's discretisation as typed. Whatever is left empty, the solver chooses. */
import type { Grid } from '../../src-shared/requests/flow-map.ts';
import { parseGrid } from '../../src-shared/notation/grid.ts';

export interface GridDraft {
  grid: string;
  stencil: number | null;
}

export const GRID_MISTAKE = 'The grid must be points in x by points in y, such as 64x61.';

/** Null if the grid is mistyped. */
export function readGrid({ grid, stencil }: GridDraft): { grid?: Grid; stencil?: number } | null {
  const chosen = stencil === null ? {} : { stencil };
  if (grid.trim() === '') return chosen;
  const parsed = parseGrid(grid);
  return parsed ? { ...chosen, grid: parsed } : null;
}
