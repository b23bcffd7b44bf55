import type { RollEngine } from './rolls/engine.ts';
import { DirectEngine } from './elements/engine.ts';
import { FlowMapEngine } from './flowmap/engine.ts';
import { requireFinitePrandtl } from './flowmap/stepper.ts';
import type { Monitor, Task } from './task.ts';

export function engineFor(task: Task, monitor: Monitor): RollEngine<unknown> {
  if (task.method === 'direct') return new DirectEngine(task.walls, monitor);
  if (task.kind === 'branch') task.stops.forEach(requireFinitePrandtl);
  if (task.kind === 'maxima') requireFinitePrandtl(task);
  return new FlowMapEngine(task.walls, monitor, task.flowMap);
}
