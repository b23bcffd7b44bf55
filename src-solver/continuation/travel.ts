/** Gets to a solution, cheaply, from a saved one or from onset. */
import { typicalAlpha } from '../analysis/families.ts';
import { criticalPoint, supercriticality } from '../analysis/onset.ts';
import { type Parameters, describeParameters } from '../parameters.ts';
import { OutOfMemory, type Seed, SolveError } from '../task.ts';
import { isOneRoll } from './arclength.ts';
import { directionFrom, distance } from './coordinates.ts';
import { regridded, resolve, settle, workingAccuracy } from './newton.ts';
import type { Engine, Point } from './problem.ts';
import { leaveOnset } from './start.ts';
import { type Arrival, describeDeadEnd, startWalk, walk } from './walk.ts';

/** Enough to stay on a branch, and to tell maxima of Nu apart. */
export const TRAVEL_RESOLUTION = 1e-5;
const MAX_FOLDS = 6;

export function lost(parameters: Parameters): SolveError {
  return new SolveError(`at ${describeParameters(parameters)} Newton's method diverges on a new mesh`);
}

/** The same solution on a grid made for another resolution. */
export function atResolution<Grid>(engine: Engine<Grid>, point: Point<Grid>, resolution: number): Point<Grid> {
  const result = resolve(engine, { ...point, resolution });
  if (!result) throw lost(point.parameters);
  return result;
}

/** Follows the straight line to the target. It gives up at a fold unless told to round it. */
export function travel<Grid>(
  engine: Engine<Grid>,
  from: Point<Grid>,
  target: Parameters,
  roundFolds = false,
): Point<Grid> {
  if (distance(from.parameters, target) < 1e-12) return { ...from, parameters: target };
  let walker = startWalk(engine, from, directionFrom(from.parameters, target));
  if (!walker) throw lost(from.parameters);
  let firstFold: Parameters | undefined;
  for (let folds = 0; folds <= MAX_FOLDS; folds++) {
    const arrival: Arrival<Grid> = walk(engine, walker, walker.sense > 0 ? target : from.parameters);
    walker = arrival.walker;
    if (arrival.at === 'target' && walker.sense > 0) return walker.foothold.point;
    if (arrival.at === 'dead end' && !firstFold) throw new SolveError(describeDeadEnd(walker, arrival.mishap));
    firstFold ??= walker.foothold.point.parameters;
    if (arrival.at !== 'fold' || !roundFolds) break;
  }
  throw new SolveError(`the branch turns back at a fold, at ${describeParameters(firstFold ?? target)}`);
}

function fromSeed<Grid>(engine: Engine<Grid>, seed: Seed, resolution: number): Point<Grid> {
  const saved = engine.decode(seed.fields, seed.parameters, resolution);
  const point = settle(engine, regridded(engine, saved, engine.adapt(saved, 1)), workingAccuracy(saved));
  if (!point) throw lost(seed.parameters);
  // Imported fields may be anything.
  if (!isOneRoll(engine, point)) {
    throw new SolveError(
      `the fields to start from do not settle on one roll at ${describeParameters(seed.parameters)}`,
    );
  }
  return atResolution(engine, point, resolution);
}

/** Ways to the target, best first. A later one is tried only if those before meet a fold or fail. */
function routes<Grid>(engine: Engine<Grid>, target: Parameters, seed: Seed | undefined): (() => Point<Grid>)[] {
  // The grid's error moves onset, which must stay on the right side of the target.
  const resolution = Math.max(1e-12, Math.min(TRAVEL_RESOLUTION, 1e-3 * supercriticality(target, engine.walls)));
  const critical = { ...criticalPoint(engine.walls), pr: target.pr };
  const nearCritical = (): Point<Grid> => leaveOnset(engine, { ...critical, ra: target.ra }, resolution);
  const straight = (roundFolds: boolean) => (): Point<Grid> => travel(engine, nearCritical(), target, roundFolds);
  const upwards = (roundFolds: boolean) => (): Point<Grid> =>
    travel(engine, leaveOnset(engine, target, resolution), target, roundFolds);
  const sideways = (roundFolds: boolean) => (): Point<Grid> => {
    const corner = { ...target, alpha: typicalAlpha('wide', target.ra, engine.walls) };
    return travel(engine, travel(engine, nearCritical(), corner), target, roundFolds);
  };

  const saved = (from: Seed) => (): Point<Grid> =>
    travel(engine, fromSeed(engine, from, resolution), target, from.chosen);
  if (seed?.chosen) return [saved(seed)];
  const direct = target.ra < 1.3 * critical.ra ? [upwards(false), straight(false)] : [straight(false), upwards(false)];
  const fromOnset = [...direct, sideways(false), upwards(true), sideways(true), straight(true)];
  // Steps cost more at higher Ra, so a seed has to be much nearer than onset is.
  const isNear = seed && distance(seed.parameters, target) < Math.min(4, distance(critical, target) / 2);
  return isNear ? [saved(seed), ...fromOnset] : fromOnset;
}

export function reach<Grid>(engine: Engine<Grid>, target: Parameters, seed?: Seed): Point<Grid> {
  let failure: SolveError | undefined;
  for (const route of routes(engine, target, seed)) {
    try {
      return route();
    } catch (error) {
      if (!(error instanceof SolveError) || error instanceof OutOfMemory) throw error;
      failure = error;
    }
  }
  throw new SolveError(`no steady roll was reached at ${describeParameters(target)}: ${failure?.message ?? ''}`);
}
