import type { Batch } from './task.ts';

/** A batch, with the position after it in place of a checkpoint. */
export interface Advance<Position> extends Partial<Omit<Batch, 'checkpoint' | 'ending'>> {
  stopsDone: number;
  next: Position | null;
  ending?: Position;
}

/** A task cut into steps. A position is plain data, and the next step depends on nothing else. */
export interface Job<Position> {
  begin(): Advance<Position>;
  advance(position: Position): Advance<Position>;
}
