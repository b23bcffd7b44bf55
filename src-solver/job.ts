import type { Parameters } from './parameters.ts';
import type { Batch, Seed } from './task.ts';

export type Waypoint = Pick<Seed, 'fields' | 'parameters' | 'folds'>;

/** Where a branch ends on another: at a branch point, or near the Hopf point of this frequency. */
export interface BranchEnd extends Parameters {
  nu: number;
  frequency: number;
}

/** A batch, with the position after it in place of a checkpoint. */
export interface Advance<Position> extends Partial<Omit<Batch, 'checkpoint' | 'ending'>> {
  stopsDone: number;
  next: Position | null;
  ending?: Position;
  /** Whether a new branch leaves towards higher values. */
  ascends?: boolean;
  /** States at the start of a branch and beside a fold. They are no results, but bracket bifurcations with those. */
  waypoints?: () => Waypoint[];
  end?: BranchEnd;
}

/** A task cut into steps. A position is plain data, and the next step depends on nothing else. */
export interface Job<Position> {
  begin(): Advance<Position>;
  advance(position: Position): Advance<Position>;
}
