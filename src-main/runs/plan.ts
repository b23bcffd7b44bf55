import type { RunRequest, Walls } from '../../src-shared/requests/schemas.ts';
import type { Task } from '../../src-solver/task.ts';
import type { Family } from '../store/branches.ts';
import type { ImportedStart } from '../store/tasks.ts';

export interface PlannedFamily extends Family {
  tasks: Task[];
}

/** A request as tasks that can run side by side. */
export interface Plan {
  request: RunRequest;
  name: string;
  walls: Walls;
  families: PlannedFamily[];
  points: number;
  /** What was skipped or assumed. */
  notes?: string[];
  /** The task of a follow that asks for the event itself, and so needs no solver. */
  settled?: Task;
  /** Imported fields to start from, in place of a saved solution. */
  start?: ImportedStart;
}
