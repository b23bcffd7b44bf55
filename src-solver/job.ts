import type { Parameters } from './parameters.ts';
import type { Batch, Seed } from './task.ts';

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
  /** How a new branch begins. Its first steady state is no result, but bifurcations may lie between it and the next. */
  departure?: { ascends: boolean; state?: Pick<Seed, 'fields' | 'parameters'> };
  end?: BranchEnd;
}

/** A task cut into steps. A position is plain data, and the next step depends on nothing else. */
export interface Job<Position> {
  begin(): Advance<Position>;
  advance(position: Position): Advance<Position>;
}
