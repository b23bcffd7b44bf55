/** Turns a request into tasks that can run side by side, or says why it cannot be computed. */
import { badRequest } from '../../src-shared/api/errors.ts';
import { DEFAULTS, LIMITS } from '../../src-shared/requests/limits.ts';
import type { Solution } from '../../src-shared/results/records.ts';
import type { RunRequest, SteadyRequest, SweepRequest } from '../../src-shared/requests/schemas.ts';
import type { Parameters } from '../../src-solver/parameters.ts';
import type { Task } from '../../src-solver/task.ts';
import { isFromOnset, numericAxis, rayleighSpacing, spacingFromOnset, spacingOf, type AxisName } from './axis.ts';
import { flowMapSettings, requireFinitePrandtl } from './flow-map.ts';
import { requireRoll, unmirrored } from './less-symmetric.ts';
import { formatNumber, nameFamily, nameRun } from './names.ts';
import { justAboveOnset, noteOnSkipped, onsetAt, requireConvection } from './onset-check.ts';
import type { Plan } from './plan.ts';
import { planBalloon } from './plan-balloon.ts';
import { planDiagram } from './plan-diagram.ts';
import { planDynamics } from './plan-dynamics.ts';
import { type StartingEvent, planFollow, planSwitch } from './plan-from-event.ts';

/** Every value of each parameter. `alpha` is empty when α is to be optimised. */
type Grid = Record<AxisName, number[]>;

/** `subject` and `event` are the solution and the event that the request names, if it does. */
export function plan(request: RunRequest, subject?: Solution, event?: StartingEvent): Plan {
  if (request.kind === 'balloon') return planBalloon(request);
  if (request.kind === 'diagram') return planDiagram(request);
  if ('event' in request) {
    if (!event) throw new Error(`A ${request.kind} request cannot be planned without its event.`);
    return request.kind === 'switch' ? planSwitch(request, event) : planFollow(request, event);
  }
  if (!('solution' in request)) return planSteady(request, subject);
  if (!subject) throw new Error(`A ${request.kind} request cannot be planned without its solution.`);
  return planDynamics(request, subject);
}

function planSteady(request: SteadyRequest, from: Solution | undefined): Plan {
  const sweep = asSweep(request);
  rejectContradictions(sweep);
  const grid = expand(sweep);
  if (sweep.method === 'flowmap') requireFinitePrandtl(grid.pr, 'The flow map');
  if (sweep.method === 'flowmap' && from) requireRoll(from, 'the flow map, and so a cross-check, is');

  const { walls } = sweep;
  const along = sweptAxis(sweep, grid);
  const branches = fixedValues(grid, along).map((fixed) => {
    const values = isFromOnset(sweep.ra)
      ? spacingFromOnset(justAboveOnset(fixed.alpha, walls), sweep.ra).values()
      : monotonic(grid[along]);
    const stops = values.map((value) => ({ ...fixed, [along]: value }) as Parameters);
    const { kept = [], skipped = [] } = Object.groupBy(stops, ({ ra, alpha }) =>
      ra > onsetAt(alpha, walls) ? 'kept' : 'skipped',
    );
    return { name: nameFamily(fixed, request, from), kept, skipped };
  });
  const families = branches
    .filter(({ kept }) => kept.length > 0)
    .map(({ name, kept }) => ({ name, along, tasks: tasksThrough(kept, sweep, from) }));
  if (families.length === 0) requireConvection(Math.max(...grid.ra), grid.alpha, walls);
  const notes = branches.flatMap(({ name, skipped }) =>
    skipped.length > 0 ? [noteOnSkipped(skipped, along, name, walls)] : [],
  );
  const points = branches.reduce((sum, { kept }) => sum + kept.length, 0);
  return { request, name: nameRun(request), walls, families, points, ...(notes.length > 0 && { notes }) };
}

/** A solve and an optimisation are sweeps of one point. */
function asSweep(request: SteadyRequest): SweepRequest {
  if (request.kind === 'sweep') return request.stopAt ? { ...request, stability: true } : request;
  const alpha = request.kind === 'solve' ? [request.alpha] : undefined;
  return { ...request, kind: 'sweep', ra: [request.ra], pr: [request.pr], alpha };
}

function rejectContradictions(sweep: SweepRequest): void {
  if (sweep.alpha && sweep.track) throw badRequest('A sweep takes values of α or a track of maxima, not both.');
  if (!sweep.alpha && sweep.from) throw badRequest('Only a sweep with values of α can start from a chosen solution.');
  if (sweep.perturbations && !sweep.stability)
    throw badRequest('A sweep takes perturbations only with its stability: add --stability.');
  if (rangedAxes(sweep).length > 1) {
    throw badRequest('Only one of Ra, Pr and α may be a range; give the others as values or lists.');
  }
}

function rangedAxes(sweep: SweepRequest): AxisName[] {
  return (['ra', 'pr', 'alpha'] as const).filter((name) => sweep[name] && !Array.isArray(sweep[name]));
}

function sweptAxis(sweep: SweepRequest, grid: Grid): AxisName {
  return rangedAxes(sweep).at(0) ?? (grid.ra.length === 1 && grid.alpha.length > 1 ? 'alpha' : 'ra');
}

function expand(sweep: SweepRequest): Grid {
  const ra = rayleighSpacing(sweep.ra, justAboveOnset(undefined, sweep.walls));
  const pr = spacingOf('pr', numericAxis(sweep.pr));
  const alpha = spacingOf('alpha', sweep.alpha ?? []);
  const points = ra.count * pr.count * Math.max(alpha.count, 1);
  if (points > LIMITS.maxPoints) {
    const count = points < 1e9 ? points : formatNumber(points, 3);
    throw badRequest(`This sweep has ${count} points; a run may have 1 to ${LIMITS.maxPoints}.`);
  }
  return { ra: ra.values(), pr: pr.values(), alpha: alpha.values() };
}

/** Every combination of the parameters that stay fixed along a branch. */
function fixedValues(grid: Grid, along: AxisName): Partial<Parameters>[] {
  let combinations: Partial<Parameters>[] = [{}];
  for (const name of ['pr', 'ra', 'alpha'] as const) {
    if (name === along || grid[name].length === 0) continue;
    combinations = combinations.flatMap((fixed) => grid[name].map((value) => ({ ...fixed, [name]: value })));
  }
  return combinations;
}

function ascending(values: number[]): number[] {
  return values.toSorted((a, b) => a - b);
}

/** A branch is walked in one direction: downwards if the values were given that way, and otherwise upwards. */
function monotonic(values: number[]): number[] {
  return values.every((value, index) => index === 0 || value < values[index - 1]) ? values : ascending(values);
}

function tasksThrough(points: Parameters[], sweep: SweepRequest, from: Solution | undefined): Task[] {
  const { method, walls, tolerance, track = DEFAULTS.track } = sweep;
  // What is not asked for is left out, as a run's fingerprint is taken from its tasks.
  const settings = {
    method,
    walls,
    tolerance,
    ...flowMapSettings(sweep),
    ...(sweep.stability && { stability: true, ...unmirrored(sweep, from) }),
    ...(sweep.stopAt && { stopAt: sweep.stopAt }),
  };
  if (sweep.alpha) {
    return [{ kind: 'branch', ...settings, stops: points.map(({ ra, pr, alpha }) => ({ ra, pr, alpha })) }];
  }
  // Maxima are tracked only in Ra, so each Pr is a task of its own.
  return [...Map.groupBy(points, ({ pr }) => pr)].map(([pr, group]) => {
    return { kind: 'maxima', ...settings, pr, rayleighs: ascending(group.map(({ ra }) => ra)), track };
  });
}
