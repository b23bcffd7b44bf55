/** Plans what starts from a saved event: the branch that is born there, or the event's own curve. */
import { badRequest } from '../../src-shared/api/errors.ts';
import { counted } from '../../src-shared/notation/numbers.ts';
import { fromPrandtl } from '../../src-shared/notation/prandtl.ts';
import type { FollowRequest, SwitchRequest } from '../../src-shared/requests/schemas.ts';
import { prefixOf } from '../../src-shared/results/branch-names.ts';
import type { BranchEvent } from '../../src-shared/results/records.ts';
import { hasMirror } from '../../src-shared/results/symmetry.ts';
import type { Parameters } from '../../src-solver/parameters.ts';
import type { FollowTask, SwitchTask } from '../../src-solver/task.ts';
import type { Library } from '../store/library.ts';
import { AXES, type AxisName, SYMBOLS, ascendingValues, numericAxis, rayleighSpacing, spacingOf } from './axis.ts';
import { requireFinitePrandtl } from './flow-map.ts';
import { unmirrored } from './less-symmetric.ts';
import { describeValues, describeWatch, formatAxis, formatNumber } from './names.ts';
import { justAboveOnset, onsetAt, requireConvection } from './onset-check.ts';
import type { Plan } from './plan.ts';

export interface StartingEvent extends BranchEvent {
  /** The parameter that was solved for. */
  foundAlong: AxisName;
  /** Of its saved state, which a later run may have supplied. */
  place: Parameters;
}

const KINDS: Record<BranchEvent['type'], string> = {
  fold: 'a fold',
  hopf: 'a Hopf point',
  'branch-point': 'a branch point',
  crossover: 'a crossover of two maxima',
  'maximum-appears': 'where a maximum appears',
  'maximum-vanishes': 'where a maximum vanishes',
  'period-doubling': 'a period doubling',
  torus: 'a torus bifurcation',
};

/** A value this close to the event's own, relatively, is that value in another notation. */
const SAME_VALUE = 1e-10;

export function startingEvent({ events }: Library, id: number): StartingEvent {
  const event = events.get(id);
  const { ra, pr, alpha } = events.state(id) ?? event;
  return { ...event, foundAlong: events.search(id).along, place: { ra, pr: fromPrandtl(pr), alpha } };
}

const isOfMaxima = ({ type }: BranchEvent): boolean => type === 'crossover' || type.startsWith('maximum-');

const describe = ({ id, type, period }: BranchEvent): string =>
  `Event ${id} is ${KINDS[type]}${period === undefined ? '' : ' of periodic orbits'}`;

function requireState({ id, type, hasState, foundAlong, place, mirror }: StartingEvent): void {
  if (hasState) return;
  const spectra = type === 'hopf' || type === 'branch-point' ? ' with --stability' : '';
  throw badRequest(
    `Event ${id} was found by an earlier version, which did not keep its state. Sweep across ` +
      `${SYMBOLS[foundAlong]} = ${formatNumber(place[foundAlong])} again${spectra}` +
      `${mirror ? ' --perturbations planar' : ''}, at other points than before, and use the event that is listed.`,
  );
}

interface Course {
  along: AxisName;
  /** Ascending. */
  stops: Parameters[];
  /** As in "Ra = 1e4 to 2e4". */
  description: string;
  notes: string[];
}

/** Nothing convects below the lowest onset. Above it a state may, even where rolls of its own α do not. */
function courseOf(request: SwitchRequest | FollowRequest, { place, walls }: StartingEvent): Course {
  const given = AXES.flatMap((name) => (request[name] ? [{ along: name, axis: request[name] }] : []));
  if (given.length !== 1) {
    throw badRequest(`A ${request.kind} needs values of exactly one of Ra, Pr and α; the others are the event's.`);
  }
  const [{ along, axis }] = given;
  const values = numericAxis(axis);
  const spacing = along === 'ra' ? rayleighSpacing(values, justAboveOnset(undefined, walls)) : spacingOf(along, values);
  const points = ascendingValues(spacing).map((value) => ({ ...place, [along]: value }));
  const stops = points.filter(({ ra }) => ra > onsetAt(undefined, walls));
  if (stops.length === 0) requireConvection(points[points.length - 1].ra, [], walls);
  const skipped = points.length - stops.length;
  const notes = skipped > 0 ? [`Skipped ${counted(skipped, 'value')} of Ra at or below onset.`] : [];
  return { along, stops, description: `${SYMBOLS[along]} = ${formatAxis(axis)}`, notes };
}

function requireNewBranch(event: StartingEvent, { perturbations }: SwitchRequest): void {
  if (event.period !== undefined) {
    throw badRequest(`${describe(event)}. A switch starts from a Hopf point or a branch point of steady states.`);
  }
  if (event.type !== 'hopf' && event.type !== 'branch-point') {
    throw badRequest(
      `${describe(event)}, where no new branch is born. A switch needs a Hopf point or a branch point; ` +
        '"follow" traces this event as a curve.',
    );
  }
  const keepsMirror = event.mirror !== 'breaks' && hasMirror(event.stateSymmetry ?? 'mirror+half-turn');
  if (perturbations === 'mirror' && !keepsMirror && event.repeats === undefined) {
    throw badRequest(`The branch from event ${event.id} has no mirror for perturbations to keep; they must be planar.`);
  }
}

export function planSwitch(request: SwitchRequest, event: StartingEvent): Plan {
  requireNewBranch(event, request);
  requireState(event);
  const { along, stops, description, notes } = courseOf(request, event);
  const { walls, place, repeats = 1 } = event;
  const { tolerance, orbitTolerance, stopAt, perturbations } = request;
  const isHopf = event.type === 'hopf';
  if (isHopf) requireFinitePrandtl([place.pr, ...stops.map(({ pr }) => pr)], 'An orbit from a Hopf point');
  if (isHopf ? stopAt === 'hopf' : stopAt === 'period-doubling' || stopAt === 'torus') {
    notes.push(`${isHopf ? 'Orbits' : 'Steady states'} have no ${stopAt} event, so the run goes on to its end.`);
  }
  if (repeats > 1)
    notes.push(`The rolls repeat ${repeats} times in the event's cell, so their α is ${repeats} times its own.`);

  // What does not bear on the results is left out, as a run's fingerprint is taken from its tasks.
  const stability = !isHopf && Boolean(request.stability || stopAt || perturbations);
  const task: SwitchTask = {
    ...{ kind: 'switch', method: 'direct', walls, tolerance, along, stops },
    ...(isHopf && { orbitTolerance }),
    ...(stability && { stability }),
    ...unmirrored(request),
    ...(stopAt && { stopAt }),
  };
  const fixed = { ...place, alpha: repeats * place.alpha, [along]: undefined };
  const family = { name: prefixOf(request.name) + describeValues(fixed, walls), along, tasks: [task] };
  const watch = describeWatch({ ...request, stability });
  const name =
    request.name ?? `switch at event ${event.id} (${describeValues(place, walls)}) to ${description}${watch}`;
  return { request, name, walls, families: [family], points: stops.length, ...(notes.length > 0 && { notes }) };
}

/** By default the one that located the event, unless that is the one given. */
function freeParameter(request: FollowRequest, event: StartingEvent, along: AxisName): AxisName {
  const spare = along !== 'ra' ? 'ra' : isOfMaxima(event) ? 'pr' : 'alpha';
  const free = request.free ?? (event.foundAlong === along ? spare : event.foundAlong);
  if (free === along)
    throw badRequest(`${SYMBOLS[free]} is given, so it cannot also be the parameter that is solved for.`);
  if (isOfMaxima(event) && [along, free].includes('alpha')) {
    throw badRequest(`${describe(event)}. Its α is that of the maximum, so it can be followed only in Ra and Pr.`);
  }
  if (free === 'pr' && event.pr === 'inf') {
    throw badRequest(`Event ${event.id} is at Pr = ∞, where Pr cannot be solved for; give values of Pr instead.`);
  }
  return free;
}

export function planFollow(request: FollowRequest, event: StartingEvent): Plan {
  if (event.period !== undefined) throw badRequest(`${describe(event)}. Only events of steady states can be followed.`);
  requireState(event);
  const { along, stops, description, notes } = courseOf(request, event);
  const free = freeParameter(request, event, along);
  if (!request.free && free !== event.foundAlong) {
    notes.push(`The event was located in ${SYMBOLS[along]}, which is now given, so ${SYMBOLS[free]} is solved for.`);
  }
  const { walls, place } = event;
  const sideOf = (stop: Parameters): 'lower' | 'own' | 'upper' => {
    if (stop[along] === place[along] || Math.abs(stop[along] / place[along] - 1) < SAME_VALUE) return 'own';
    return stop[along] < place[along] ? 'lower' : 'upper';
  };
  const { lower = [], own, upper = [] } = Object.groupBy(stops, sideOf);
  const through = (side: Parameters[]): FollowTask => {
    return { kind: 'follow', method: 'direct', walls, tolerance: request.tolerance, along, free, stops: side };
  };
  const settled = own && through([place]);
  const tasks = [through(lower.reverse()), ...(settled ? [settled] : []), through(upper)].filter(
    (task) => task.stops.length > 0,
  );
  const subject = `event ${event.id} (${event.type} at ${describeValues(place, walls)})`;
  const name = request.name ?? `follow ${subject} to ${description}`;
  const points = tasks.reduce((sum, task) => sum + task.stops.length, 0);
  const families = [{ name, along, tasks }];
  return { request, name, walls, families, points, ...(settled && { settled }), ...(notes.length > 0 && { notes }) };
}
