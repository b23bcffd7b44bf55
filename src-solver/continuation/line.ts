/** Continuation from a solution to other parameters, along the straight line between them. */
import { type Parameters, describeParameters } from '../parameters.ts';
import { SolveError } from '../task.ts';
import { type Outcome, continueTo, describeEnd, startContinuation } from './branch.ts';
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

/** Gives up at a fold unless told to round it. */
export function continueAlongLine<Grid>(
  system: System<Grid>,
  from: Point<Grid>,
  target: Parameters,
  roundFolds = false,
): Path<Grid> {
  const folds: Parameters[] = [];
  const crossings: Parameters[] = [];
  if (distance(from.parameters, target) < SAME_PARAMETERS) {
    return { point: { ...from, parameters: target }, folds, crossings };
  }
  let continuation = startContinuation(system, from, directionFrom(from.parameters, target));
  while (folds.length <= MAX_FOLDS) {
    const outcome: Outcome<Grid> = continueTo(system, continuation, continuation.sense > 0 ? target : from.parameters);
    continuation = outcome.continuation;
    const { point } = continuation.current;
    crossings.push(...outcome.crossings);
    if (outcome.at === 'target' && continuation.sense > 0) return { point, folds, crossings };
    if (outcome.at === 'end' && folds.length === 0) throw new SolveError(describeEnd(continuation, outcome.failure));
    if (outcome.at !== 'fold') break;
    folds.push(point.parameters);
    if (!roundFolds) break;
  }
  throw new SolveError(`the branch turns back at a fold, at ${describeParameters(folds[0])}`);
}
