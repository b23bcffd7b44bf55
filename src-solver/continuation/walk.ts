/** Walks along a branch with step control, from one value of the parameter to the next, and round its folds. */
import { type Parameters, describeParameters } from '../parameters.ts';
import {
  type Foothold,
  type Mishap,
  footholdAt,
  lengthToReach,
  nextStepLength,
  predictedProgress,
  stride,
} from './arclength.ts';
import { type Direction, progressAlong } from './coordinates.ts';
import { resolve } from './newton.ts';
import type { Engine, Point } from './problem.ts';

export interface Walker<Grid> {
  foothold: Foothold<Grid>;
  /** 1 while λ increases, −1 after an odd number of folds. */
  sense: number;
  step: number;
}

export type Arrival<Grid> =
  { at: 'target' | 'fold'; walker: Walker<Grid> } | { at: 'dead end'; walker: Walker<Grid>; mishap: Mishap };

const FIRST_STEP = 0.2;
const LONGEST_STEP = 0.4;
const SHORTEST_STEP = 2e-4;
/** Two branches closer than this are taken to cross, and the walk goes straight on. */
const NARROWEST_GAP = 1e-3;
const MAX_STEPS = 2000;
/** A marginal grid can fake a fold, so one is believed only on a grid made for this much less error. */
const FOLD_REFINEMENT = 0.01;

const MISHAPS: Record<Mishap, string> = {
  divergence: "Newton's method diverges however short the step",
  conduction: 'the roll falls to conduction',
  jump: 'the roll gives way to another branch, with more rolls in the cell',
};

export function describeDeadEnd({ foothold }: Walker<unknown>, mishap: Mishap): string {
  return `beyond ${describeParameters(foothold.point.parameters)} ${MISHAPS[mishap]}`;
}

export function startWalk<Grid>(engine: Engine<Grid>, point: Point<Grid>, direction: Direction): Walker<Grid> | null {
  const foothold = footholdAt(engine, point, direction);
  return foothold && { foothold, sense: 1, step: FIRST_STEP };
}

export function withResolution<Grid>(walker: Walker<Grid>, resolution: number): Walker<Grid> {
  return { ...walker, foothold: { ...walker.foothold, point: { ...walker.foothold.point, resolution } } };
}

/** The same place on a grid that suits it, if its own has fallen behind. */
function resolved<Grid>(engine: Engine<Grid>, foothold: Foothold<Grid>): Foothold<Grid> | null {
  const { point, direction, tangent } = foothold;
  const tangentOn = (grid: Grid): Foothold<Grid>['tangent'] => ({
    state: engine.transfer(tangent.state, point.grid, grid),
    parameter: tangent.parameter,
  });
  const better = resolve(engine, point);
  if (better === point) return foothold;
  return better && footholdAt(engine, better, direction, tangentOn(better.grid));
}

/** Trouble often comes from a marginal grid, or from old factors that hide a mode from GMRES. This renews both. */
function refined<Grid>(engine: Engine<Grid>, foothold: Foothold<Grid>, resolution: number): Foothold<Grid> {
  const start = { ...foothold, point: { ...foothold.point, resolution } };
  engine.forget();
  const better = resolved(engine, start) ?? start;
  return better === start ? (footholdAt(engine, start.point, start.direction, start.tangent, 1e-5) ?? start) : better;
}

/** Newton's method on dλ/ds = 0, whose derivative is the bend. Null if it leaves the step that passed the fold. */
function locateFold<Grid>(
  engine: Engine<Grid>,
  before: Foothold<Grid>,
  after: Foothold<Grid>,
  span: number,
): Foothold<Grid> | null {
  let foothold = after;
  let length = (span * after.tangent.parameter) / (before.tangent.parameter - after.tangent.parameter);
  for (let iteration = 0; iteration < 12 && Math.abs(length) <= span; iteration++) {
    const next = stride(engine, foothold, { length, accuracy: 1e-8 });
    if (typeof next === 'string') return null;
    foothold = next.foothold;
    length = -foothold.tangent.parameter / foothold.bend.parameter;
    if (Math.abs(length) < 1e-7) return foothold;
  }
  return null;
}

/** Goes on until it lands on `target`, which lies ahead, or stands on a fold, facing back. */
export function walk<Grid>(engine: Engine<Grid>, start: Walker<Grid>, target: Parameters): Arrival<Grid> {
  const { resolution } = start.foothold.point;
  const finest = FOLD_REFINEMENT * resolution;
  const { sense } = start;
  let { foothold, step } = start;
  let mishap: Mishap = 'divergence';
  const ahead = ({ point, direction }: Foothold<Grid>): number =>
    sense * progressAlong(direction, point.parameters, target);

  for (let count = 0; count < MAX_STEPS && step >= SHORTEST_STEP; count++) {
    const toTarget = lengthToReach(foothold, sense * ahead(foothold));
    const lands = toTarget <= 1.25 * step || sense * predictedProgress(foothold, step) >= ahead(foothold);
    // Two equal steps are safer than a long one and a short one.
    const length = lands ? toTarget : toTarget < 2 * step ? toTarget / 2 : step;
    const result = stride(engine, foothold, { length, landing: lands ? target : undefined });
    const next = typeof result === 'string' ? null : resolved(engine, result.foothold);
    if (typeof result === 'string') mishap = result;
    else if (next && next.orientation * foothold.orientation < 0 && length > NARROWEST_GAP) mishap = 'jump';
    else if (next && sense * next.tangent.parameter > 0) {
      if (lands || ahead(next) > 0) {
        foothold = next;
        step = Math.max(nextStepLength(length, result.miss, LONGEST_STEP), length < step / 2 ? step : 0);
        if (lands) return { at: 'target', walker: withResolution({ foothold, sense, step }, resolution) };
        continue;
      }
    } else if (next && !lands) {
      if (foothold.point.resolution > finest) {
        foothold = refined(engine, foothold, finest);
        continue;
      }
      const fold = locateFold(engine, foothold, next, length);
      if (fold && ahead(fold) > 0) {
        return { at: 'fold', walker: withResolution({ foothold: fold, sense: -sense, step: step / 2 }, resolution) };
      }
    }
    step = length / 2;
    foothold = refined(engine, foothold, Math.max(finest, foothold.point.resolution / 10));
  }
  return { at: 'dead end', walker: { foothold, sense, step }, mishap };
}
