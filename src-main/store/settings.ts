/** The settings of a task that decide whether a stored result can stand in for one of its own. */
import type { Task } from '../../src-solver/task.ts';

export type Settings = Pick<Task, 'walls' | 'method' | 'tolerance' | 'flowMap'>;

/** The part of a comparison that solutions and events share. */
export const SAME_SETTINGS = 'walls = @walls AND method = @method AND flow_map IS @flowMap';

/** `allowedError` has no bound on a given grid, as computing there again could do no better. */
export function bindSettings({ walls, method, tolerance, flowMap }: Settings): Record<string, string | number | null> {
  return {
    walls,
    method,
    tolerance,
    flowMap: flowMap ? JSON.stringify(flowMap, ['grid', 'nx', 'ny', 'stencil', 'time']) : null,
    allowedError: flowMap?.grid ? Infinity : tolerance,
  };
}
