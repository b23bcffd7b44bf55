/** Follows a branch with step control, from one value of the parameter to the next, or to a fold. */
import { type Parameters, describeParameters } from '../parameters.ts';
import {
  type CurvePoint,
  JUMP,
  NO_CONVERGENCE,
  type StepFailure,
  curvePointAt,
  curvePointOn,
  lengthToReach,
  nextStepLength,
  predictedProgress,
  takeStep,
} from './arclength.ts';
import { type Direction, progressAlong } from './coordinates.ts';
import { failureOnNewGrid, solveAdaptively, workingAccuracy } from './grids.ts';
import type { FoldPrecision, Point, System } from './problem.ts';

/** Where a continuation stands. It is plain data, so that a checkpoint can hold it. */
export interface Continuation<Grid> {
  current: CurvePoint<Grid>;
  /** 1 while λ increases, −1 after an odd number of folds. */
  sense: number;
  step: number;
}

export type Outcome<Grid> = {
  continuation: Continuation<Grid>;
  /** Where another branch crosses, or comes too close to be told apart. */
  crossings: Parameters[];
} & ({ at: 'target' | 'fold' } | { at: 'end'; failure: StepFailure });

/** In arclength, where a state has size 1. Beyond the longest, the miss is no longer cubic in the step. */
const FIRST_STEP = 0.2;
const LONGEST_STEP = 0.4;
/** Ten halvings of the first. */
const SHORTEST_STEP = 2e-4;
/** A step may be this much longer to reach the target, which spares a tiny one after it. */
const STRETCH_TO_TARGET = 1.25;
/** Two branches closer than this are taken to cross, and the continuation goes straight on. */
const NARROWEST_GAP = 1e-3;
/** Between two targets. A sound branch needs tens, so this only stops one that crawls. */
const MAX_STEPS = 2000;
const USUAL_FOLDS: FoldPrecision = { tolerance: 1e-7, refinement: 0.01 };
/** In arclength: far enough from a fold for its own eigenvalue to have a clear sign. */
const BESIDE_FOLD = 0.02;
const MAX_FOLD_ITERATIONS = 12;
/** Tight enough that old factors cannot meet it. */
const RENEWED_TANGENT_ACCURACY = 1e-5;

export function describeEnd({ current }: Continuation<unknown>, { reason }: StepFailure): string {
  return `beyond ${describeParameters(current.point.parameters)} ${reason}`;
}

export function startContinuation<Grid>(
  system: System<Grid>,
  point: Point<Grid>,
  direction: Direction,
): Continuation<Grid> {
  const current = curvePointAt(system, point, direction);
  if (!current) throw failureOnNewGrid(point.parameters);
  return { current, sense: 1, step: FIRST_STEP };
}

export function withResolution<Grid>({ current, ...rest }: Continuation<Grid>, resolution: number): Continuation<Grid> {
  return { current: { ...current, point: { ...current.point, resolution } }, ...rest };
}

/** The same place on a grid that suits it, if its own has fallen behind. */
function adapted<Grid>(system: System<Grid>, at: CurvePoint<Grid>): CurvePoint<Grid> | null {
  const { point, direction, tangent } = at;
  const better = solveAdaptively(system, point);
  if (!better || better === point) return better && at;
  const state = system.transfer(tangent.state, point.grid, better.grid);
  return curvePointAt(system, better, direction, { state, parameter: tangent.parameter });
}

/** Trouble often comes from a marginal grid, or from old factors that hide a mode from GMRES. This renews both. */
function refined<Grid>(system: System<Grid>, at: CurvePoint<Grid>, resolution: number): CurvePoint<Grid> {
  const start = { ...at, point: { ...at.point, resolution } };
  system.forget();
  const better = adapted(system, start) ?? start;
  if (better !== start) return better;
  return curvePointAt(system, start.point, start.direction, start.tangent, RENEWED_TANGENT_ACCURACY) ?? start;
}

/** A coarse grid may have a spurious mode that the next one lacks, which flips the determinant without any crossing. */
function flipsOnOneGrid<Grid>(system: System<Grid>, before: CurvePoint<Grid>, after: CurvePoint<Grid>): boolean {
  const { grid } = after.point;
  const same = grid === before.point.grid ? before : curvePointOn(system, before, grid, workingAccuracy(after.point));
  return same?.orientation !== after.orientation;
}

/** Newton's method on dλ/ds = 0, from a first step of `length`. Null if any step is longer than `span`. */
export function foldNear<Grid>(
  system: System<Grid>,
  start: CurvePoint<Grid>,
  length: number,
  span: number,
): CurvePoint<Grid> | null {
  const { tolerance } = system.folds ?? USUAL_FOLDS;
  let at = start;
  for (let iteration = 0; iteration < MAX_FOLD_ITERATIONS && Math.abs(length) <= span; iteration++) {
    const result = takeStep(system, at, { length, accuracy: tolerance / 10 });
    if ('cause' in result) return null;
    at = result.next;
    length = -at.tangent.parameter / at.curvature.parameter;
    if (Math.abs(length) < tolerance) return at;
  }
  return null;
}

/** A point just before a fold and one just after it, where they can be found. */
export function besideFold<Grid>(system: System<Grid>, fold: CurvePoint<Grid>): (Point<Grid> | undefined)[] {
  return [-BESIDE_FOLD, BESIDE_FOLD].map((length) => {
    const step = takeStep(system, fold, { length });
    return 'cause' in step ? undefined : step.next.point;
  });
}

/** Goes on until it is at `target`, which lies ahead, or on a fold, facing back. */
export function continueTo<Grid>(
  system: System<Grid>,
  start: Continuation<Grid>,
  target: Parameters,
  maxSteps: number = MAX_STEPS,
): Outcome<Grid> {
  const { resolution } = start.current.point;
  const finest = (system.folds ?? USUAL_FOLDS).refinement * resolution;
  const { sense } = start;
  let { current, step } = start;
  let failure = NO_CONVERGENCE;
  const crossings: Parameters[] = [];
  const ahead = ({ point, direction }: CurvePoint<Grid>): number =>
    sense * progressAlong(direction, point.parameters, target);

  for (let count = 0; count < maxSteps && step >= SHORTEST_STEP; count++) {
    const toTarget = lengthToReach(current, sense * ahead(current));
    const isLast = toTarget <= STRETCH_TO_TARGET * step || sense * predictedProgress(current, step) >= ahead(current);
    // Two equal steps are safer than a long one and a short one.
    const length = isLast ? toTarget : toTarget < 2 * step ? toTarget / 2 : step;
    const result = takeStep(system, current, { length, endAt: isLast ? target : undefined });
    const next = 'cause' in result ? null : adapted(system, result.next);
    const isFlipped = next !== null && next.orientation * current.orientation < 0;
    if ('cause' in result) failure = result;
    else if (isFlipped && length > NARROWEST_GAP) failure = JUMP;
    else if (next && sense * next.tangent.parameter > 0) {
      if (isLast || ahead(next) > 0) {
        if (isFlipped && flipsOnOneGrid(system, current, next)) crossings.push(next.point.parameters);
        current = next;
        step = Math.max(nextStepLength(length, result.miss, LONGEST_STEP), length < step / 2 ? step : 0);
        if (!isLast) continue;
        return { at: 'target', continuation: withResolution({ current, sense, step }, resolution), crossings };
      }
    } else if (next && !isLast) {
      if (current.point.resolution > finest) {
        current = refined(system, current, finest);
        continue;
      }
      const back = (length * next.tangent.parameter) / (current.tangent.parameter - next.tangent.parameter);
      const fold = foldNear(system, next, back, length);
      if (fold && ahead(fold) > 0) {
        const continuation = withResolution({ current: fold, sense: -sense, step: step / 2 }, resolution);
        return { at: 'fold', continuation, crossings };
      }
    }
    step = length / 2;
    current = refined(system, current, Math.max(finest, current.point.resolution / 10));
  }
  if (step >= SHORTEST_STEP) failure = { cause: 'numerical', reason: `the limit of ${maxSteps} steps is used up` };
  return { at: 'end', continuation: { current, sense, step }, crossings, failure };
}
