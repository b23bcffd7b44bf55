/** The flow map's part of a request: checked, and put as a task takes it. */
import { badRequest } from '../../src-shared/api/errors.ts';
import { fewestRows, type Grid } from '../../src-shared/requests/flow-map.ts';
import { DEFAULTS } from '../../src-shared/requests/limits.ts';
import type { Task } from '../../src-solver/task.ts';

interface FlowMapRequest {
  method: Task['method'];
  grid?: Grid | undefined;
  stencil?: number | undefined;
  mapTime?: number | undefined;
}

/** Empty if the request leaves everything to the solver. */
export function flowMapSettings({ method, grid, stencil, mapTime }: FlowMapRequest): Pick<Task, 'flowMap'> {
  if ((grid ?? stencil ?? mapTime) === undefined) return {};
  if (method !== 'flowmap') {
    throw badRequest('A grid, a stencil and a map time belong to the flow map; they need --method flowmap.');
  }
  const width = stencil ?? DEFAULTS.stencil;
  if (grid && grid.ny < fewestRows(width)) {
    throw badRequest(`A stencil of ${width} needs at least ${fewestRows(width)} points in y, not ${grid.ny}.`);
  }
  return { flowMap: { ...(grid && { grid }), ...(stencil && { stencil }), ...(mapTime && { time: mapTime }) } };
}

export function requireFinitePrandtl(prandtls: number[], subject: string): void {
  if (prandtls.includes(Infinity)) {
    throw badRequest(`${subject} needs a finite Pr: it steps in free-fall time, which vanishes at Pr = ∞.`);
  }
}
