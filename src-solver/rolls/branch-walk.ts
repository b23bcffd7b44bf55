/** Follows one branch through a list of stops. After a fold it passes them again, in the other direction. */
import type { CurvePoint } from '../continuation/arclength.ts';
import { type Continuation, type Outcome, describeEnd, withResolution } from '../continuation/branch.ts';
import type { Advance } from '../job.ts';
import { type Parameters, describeParameters } from '../parameters.ts';
import { type BranchEvent, SolveError, recoverable } from '../task.ts';
import { BudgetSpent } from './budget.ts';
import { describeCrossing } from './lineage.ts';

export interface Course {
  stops: Parameters[];
  /** A branch that begins elsewhere than at the first stop may head away from them all, as far as these. */
  limits?: [before: Parameters, after: Parameters];
}

export interface Place<Grid> {
  continuation: Continuation<Grid>;
  /** The stop that lies ahead. One off either end of the list is a limit. */
  stop: number;
  folds: number;
  stopsDone: number;
}

export type Findings = Pick<Advance<never>, 'solutions' | 'orbits' | 'events' | 'notes' | 'end'>;

/** A closed branch would be followed for ever. */
const MAX_FOLDS = 12;

export const describeLoss = (reason: string): string => `The branch could not be followed any further: ${reason}.`;

export abstract class BranchWalk<Grid, Position extends Place<Grid>> {
  protected readonly course: Course;

  constructor(course: Course) {
    this.course = course;
  }

  protected abstract continueTo(position: Position, target: Parameters): Outcome<Grid>;
  /** The position where the outcome stands, with what else the way there changes in it. */
  protected abstract after(position: Position, outcome: Outcome<Grid>): Position;
  protected abstract foldAt(at: CurvePoint<Grid>): { event: BranchEvent; notes?: string[] };
  /** With the resolution that the next point should be given, and what it changes in the position. */
  protected abstract resultsAt(position: Position): { findings: Findings; resolution: number; position?: Position };
  /** Where the branch ends on another, if that is why it cannot go on. */
  protected abstract junctionNear(at: CurvePoint<Grid>): Findings | null;

  advance(before: Position): Advance<Position> {
    const { stops, limits } = this.course;
    const { stop, folds } = before;
    const limit = stop < 0 || stop >= stops.length ? limits?.[Number(stop >= 0)] : undefined;
    const notes: string[] = [];
    const ending = (findings: Findings): Advance<Position> => ({
      ...findings,
      notes: [...notes, ...(findings.notes ?? [])],
      stopsDone: stops.length,
      next: null,
    });
    const lost = (reason: string): Advance<Position> => ending({ notes: [describeLoss(reason)] });

    const outcome = recoverable(() => this.continueTo(before, limit ?? stops[stop]));
    if (outcome instanceof SolveError) {
      if (folds === 0 || !(outcome instanceof BudgetSpent)) throw outcome;
      return lost(outcome.message);
    }
    const { continuation } = outcome;
    notes.push(...outcome.crossings.map(describeCrossing));
    if (outcome.at === 'end') {
      const junction = this.junctionNear(continuation.current);
      if (junction) return ending(junction);
      const reason = describeEnd(continuation, outcome.failure);
      if (outcome.failure.cause === 'other-branch') return ending({ notes: [`The branch ends: ${reason}.`] });
      if (folds === 0) throw new SolveError(reason);
      return lost(reason);
    }

    const position = this.after(before, outcome);
    const following = stop + continuation.sense;
    if (outcome.at === 'fold') {
      const fold = this.foldAt(continuation.current);
      const events = [fold.event];
      notes.push(...(fold.notes ?? []));
      if (folds >= MAX_FOLDS) return ending({ events, notes: [`The branch was left after ${folds + 1} folds.`] });
      return { events, notes, stopsDone: position.stopsDone, next: { ...position, stop: following, folds: folds + 1 } };
    }
    if (limit) return ending({ notes: [`The branch was followed as far as ${describeParameters(limit)}.`] });

    const { findings, resolution, position: reached = position } = this.resultsAt(position);
    if (following < 0 && !limits) {
      const note = `After its fold the branch leaves the range where it came in, at ${describeParameters(stops[0])}.`;
      return ending({ ...findings, notes: [note] });
    }
    if (following < 0 || following === stops.length) return ending(findings);
    const stopsDone = Math.max(position.stopsDone, limits && continuation.sense < 0 ? stops.length - stop : stop + 1);
    const next = { ...reached, continuation: withResolution(continuation, resolution), stop: following, stopsDone };
    return { ...findings, notes: [...notes, ...(findings.notes ?? [])], stopsDone, next };
  }
}
