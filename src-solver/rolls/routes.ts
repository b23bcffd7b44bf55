/**
 * Which state a request means. Without a chosen start it is the standard state: the end of the first route from onset
 * that gets there. A saved solution shortens the way only where it must lead to that same state.
 */
import { typicalAlpha } from '../analysis/families.ts';
import { criticalPoint } from '../analysis/onset.ts';
import { leadsToStandard } from '../analysis/single-valued.ts';
import { distance } from '../continuation/coordinates.ts';
import { atResolution, failureOnNewGrid, regridded, workingAccuracy } from '../continuation/grids.ts';
import { Line, type Path, continueAlongLine } from '../continuation/line.ts';
import { newton } from '../continuation/newton.ts';
import type { Point } from '../continuation/problem.ts';
import { type Parameters, describeParameters } from '../parameters.ts';
import { type Lineage, type Seed, SolveError, recoverable } from '../task.ts';
import { Budget } from './budget.ts';
import { COARSE_RESOLUTION, type RollEngine } from './engine.ts';
import { describePath, staysStandard } from './lineage.ts';
import { weakRoll } from './weak-roll.ts';

export interface Reached<Grid> {
  point: Point<Grid>;
  lineage: Lineage;
}

/** A way from onset. Its budget covers all that is tried on it. */
interface Route<Grid> {
  name: string;
  budget: Budget;
  start: () => Point<Grid>;
  line?: Line<Grid>;
}

/** Below this multiple of the critical Ra the band of rolls is thin, and a slanted line may leave it. */
const NEAR_CRITICAL = 1.3;
/** About two decades of Ra. From farther, most of the cost is in the last steps whatever the start. */
const FARTHEST_SEED = 4;

function solveSeed<Grid>(engine: RollEngine<Grid>, seed: Seed, resolution: number): Point<Grid> {
  const saved = engine.decode(seed.fields, seed.parameters, resolution);
  const point = newton(engine, regridded(engine, saved, engine.adapt(saved, 1)), workingAccuracy(saved));
  const isImported = seed.lineage.origin === 'import';
  if (!point && !isImported) throw failureOnNewGrid(seed.parameters);
  if (!point || !engine.isOneRoll(point)) {
    const outcome = point ? 'leads from them to conduction or to more rolls' : 'does not converge from them';
    const place = describeParameters(seed.parameters);
    throw new SolveError(`the fields to start from are far from a steady roll at ${place}: Newton's method ${outcome}`);
  }
  return atResolution(engine, point, resolution);
}

function fromChosen<Grid>(engine: RollEngine<Grid>, target: Parameters, seed: Seed, resolution: number): Reached<Grid> {
  const budget = new Budget('going from the chosen start');
  const path = engine.within(budget, () =>
    continueAlongLine(engine, solveSeed(engine, seed, resolution), target, true),
  );
  const origin = seed.lineage.origin === 'import' ? 'import' : 'chosen';
  const standard = seed.lineage.standard && staysStandard(seed.parameters, path, engine.walls);
  return { point: path.point, lineage: { origin, standard, notes: describePath(path) } };
}

/** Null unless the seed is of use, and is known to give the standard state. */
function fromSaved<Grid>(
  engine: RollEngine<Grid>,
  target: Parameters,
  seed: Seed,
  resolution: number,
): Reached<Grid> | null {
  const fromOnset = distance({ ...criticalPoint(engine.walls), pr: target.pr }, target);
  // Steps cost more at higher Ra, so a seed has to be much nearer than onset is.
  const isNear = distance(seed.parameters, target) < Math.min(FARTHEST_SEED, fromOnset / 2);
  if (!isNear || !seed.lineage.standard || !leadsToStandard(seed.parameters, target, engine.walls)) return null;
  const follow = (): Path<Grid> => continueAlongLine(engine, solveSeed(engine, seed, resolution), target);
  const path = recoverable(() => engine.within(new Budget('going from a saved solution'), follow));
  if (path instanceof SolveError || path.crossings.length > 0) return null;
  return { point: path.point, lineage: { ...seed.lineage, origin: 'saved' } };
}

/** In the order that defines the standard state. Changing it changes users' answers in wide cells. */
function routesFromOnset<Grid>(
  engine: RollEngine<Grid>,
  target: Parameters,
  resolution: number,
): [route: Route<Grid>, roundFolds: boolean][] {
  const critical = { ...criticalPoint(engine.walls), pr: target.pr };
  const nearCritical = (): Point<Grid> => weakRoll(engine, { ...critical, ra: target.ra }, resolution);
  const route = (name: string, start: () => Point<Grid>): Route<Grid> => ({
    name,
    budget: new Budget(`going ${name}`),
    start,
  });
  const straight = route('straight from the critical point', nearCritical);
  const upwards = route('up in Ra from onset at this α', () => weakRoll(engine, target, resolution));
  const sideways = route('in α from near the optimum', () => {
    const corner = { ...target, alpha: typicalAlpha('wide', target.ra, engine.walls) };
    return continueAlongLine(engine, nearCritical(), corner).point;
  });
  const [first, second] = target.ra < NEAR_CRITICAL * critical.ra ? [upwards, straight] : [straight, upwards];
  return [
    [first, false],
    [second, false],
    [sideways, false],
    [upwards, true],
    [sideways, true],
    [straight, true],
  ];
}

function fromOnset<Grid>(engine: RollEngine<Grid>, target: Parameters, resolution: number): Reached<Grid> {
  const failures: { name: string; reason: string }[] = [];
  for (const [route, roundFolds] of routesFromOnset(engine, target, resolution)) {
    // A route that has failed is taken up again only where it stopped at a fold.
    if (roundFolds && !route.line?.isAtFold) continue;
    const follow = (): Path<Grid> => (route.line ??= new Line(engine, route.start(), target)).follow(roundFolds);
    const path = recoverable(() => engine.within(route.budget, follow));
    if (path instanceof SolveError) {
      failures.push({ name: route.name, reason: path.message });
      continue;
    }
    const failed = failures.slice(0, 2).filter(({ name }) => name !== route.name);
    const detours = failed.map(({ name, reason }) => `Going ${name}, ${reason}.`);
    const instead = `The state at ${describeParameters(target)} was reached ${route.name}, and may not be the only one.`;
    const notes = [...(detours.length > 0 ? [[...detours, instead].join(' ')] : []), ...describePath(path)];
    return { point: path.point, lineage: { origin: 'onset', standard: true, notes } };
  }
  const causes = new Set(failures.map(({ name, reason }) => `going ${name}, ${reason}`));
  throw new SolveError([...causes].join('; '));
}

/** The state at the target, on a coarse grid. */
export function reach<Grid>(
  engine: RollEngine<Grid>,
  target: Parameters,
  seed?: Seed,
  coarse = COARSE_RESOLUTION,
): Reached<Grid> {
  const resolution = engine.resolutionNearOnset(target, coarse);
  const reached = recoverable(() => {
    if (seed?.chosen) return fromChosen(engine, target, seed, resolution);
    return (seed && fromSaved(engine, target, seed, resolution)) ?? fromOnset(engine, target, resolution);
  });
  if (!(reached instanceof SolveError)) return reached;
  throw new SolveError(`no steady roll was reached at ${describeParameters(target)}: ${reached.message}`);
}
