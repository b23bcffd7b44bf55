/** Continuation from a solution to other parameters, along the straight line between them. */
import { type Parameters, describeParameters } from '../parameters.ts';
import { SolveError } from '../task.ts';
import { type Continuation, type Outcome, continueTo, describeEnd, startContinuation } from './branch.ts';
import { SAME_PARAMETERS, directionFrom, distance } from './coordinates.ts';
import type { Point, System } from './problem.ts';

/** The end of a path, and the singular points on it. */
export interface Path<Grid> {
  point: Point<Grid>;
  folds: Parameters[];
  crossings: Parameters[];
}

/** Three S-bends. A branch with more is winding about, and is unlikely to get any further. */
const MAX_FOLDS = 6;

/** A way along the line. One that has stopped at a fold can be sent on round it. */
export class Line<Grid> {
  private readonly system: System<Grid>;
  private readonly from: Point<Grid>;
  private readonly target: Parameters;
  private readonly folds: Parameters[] = [];
  private readonly crossings: Parameters[] = [];
  private continuation: Continuation<Grid> | undefined;

  constructor(system: System<Grid>, from: Point<Grid>, target: Parameters) {
    [this.system, this.from, this.target] = [system, from, target];
  }

  /** Whether it has failed at its first fold, and has not yet tried to round that. */
  get isAtFold(): boolean {
    return this.continuation !== undefined;
  }

  /** Gives up at a fold unless told to round it. */
  follow(roundFolds: boolean): Path<Grid> {
    const { system, from, target, folds, crossings } = this;
    if (distance(from.parameters, target) < SAME_PARAMETERS) {
      return { point: { ...from, parameters: target }, folds, crossings };
    }
    let continuation = this.continuation ?? startContinuation(system, from, directionFrom(from.parameters, target));
    this.continuation = undefined;
    while (folds.length <= MAX_FOLDS) {
      const outcome: Outcome<Grid> = continueTo(
        system,
        continuation,
        continuation.sense > 0 ? target : from.parameters,
      );
      continuation = outcome.continuation;
      const { point } = continuation.current;
      crossings.push(...outcome.crossings);
      if (outcome.at === 'target' && continuation.sense > 0) return { point, folds, crossings };
      if (outcome.at === 'end' && folds.length === 0) throw new SolveError(describeEnd(continuation, outcome.failure));
      if (outcome.at !== 'fold') break;
      folds.push(point.parameters);
      if (roundFolds) continue;
      this.continuation = continuation;
      break;
    }
    throw new SolveError(`the branch turns back at a fold, at ${describeParameters(folds[0])}`);
  }
}

export function continueAlongLine<Grid>(
  system: System<Grid>,
  from: Point<Grid>,
  target: Parameters,
  roundFolds = false,
): Path<Grid> {
  return new Line(system, from, target).follow(roundFolds);
}
