/**
 * Follows a curve of events through a task's stops. Each step fixes the parameter that changes faster along the curve
 * and solves for the other, so the curve may turn back. It then passes the stops again, and ends where it began.
 */
import { findRoot } from '../analysis/roots.ts';
import { supercriticality } from '../analysis/onset.ts';
import type { CurveSample } from '../bifurcations/results.ts';
import type { Advance } from '../job.ts';
import { type Parameters, describeParameters, describeValues, parametersOf } from '../parameters.ts';
import { type BranchEvent, type FollowTask, SolveError, recoverable } from '../task.ts';
import type { Axis, Locator, OnCurve } from './locator.ts';
import { type Spot, extrapolate, gapBetween, parametersAt, spotOf, vertexOf } from './plane.ts';

export interface CurvePosition<Place> {
  origin: Parameters;
  place: Place;
  /** The last three points at most. */
  trail: Spot[];
  /** The last point is given out only after the next, since a turn may prove to lie before it. */
  isHeldBack: boolean;
  step: number;
  /** The stop that lies ahead, where −1 is the origin. */
  stop: number;
  turns: number;
  stopsDone: number;
}

interface Stepped<Place> {
  place: Place;
  spot: Spot;
  miss: number;
  isStop: boolean;
}

/** In the coordinates of continuation. The first step has no tangent, and the longest draws a smooth curve. */
const STEP = { first: 0.02, shortest: 5e-4, longest: 0.5 };
/** The predictor's miss that the step is chosen for, and the share of the step beyond which a miss is a jump. */
const TARGET_MISS = 5e-3;
const MAX_MISS = 0.3;
/** A step may be this much longer to reach a stop. */
const STRETCH = 1.3;
/** In the free parameter. The given one is stationary at a turn, so its error is the square of this. */
const TURN_TOLERANCE = 2e-3;
const MAX_TURN_ITERATIONS = 8;
/** A closed curve would be followed for ever. */
const MAX_TURNS = 6;
/** A curve may run off along the free parameter. It is left this far from the event, which is six decades of Ra. */
const FARTHEST = 14;
/** Next to onset no roll is left to follow. */
const LEAST_SUPERCRITICALITY = 1e-3;

const heldBack = ({ isHeldBack, place }: CurvePosition<OnCurve>): CurveSample[] => (isHeldBack ? [place.sample] : []);

export class Tracer<Place extends OnCurve> {
  private readonly task: FollowTask;
  private readonly locator: Locator<Place>;
  private readonly axes: Axis[];

  constructor(task: FollowTask, locator: Locator<Place>) {
    [this.task, this.locator, this.axes] = [task, locator, [task.along, task.free]];
  }

  begin(event: BranchEvent): Advance<CurvePosition<Place>> {
    const place = recoverable(() => this.locator.start(event, this.task.free));
    if (place instanceof SolveError) throw new SolveError(`the event cannot be followed: ${place.message}`);
    const origin = parametersOf(event);
    const curve = [{ ...origin, nu: event.nu, ...(event.type === 'hopf' && { frequency: event.frequency }) }];
    const next = {
      origin,
      place,
      trail: [[0, 0] as Spot],
      isHeldBack: false,
      step: STEP.first,
      stop: 0,
      turns: 0,
      stopsDone: 0,
    };
    return { curve, stopsDone: 0, next };
  }

  /** One point of the curve. */
  advance(position: CurvePosition<Place>): Advance<CurvePosition<Place>> {
    let reason = '';
    for (let { step } = position; step >= STEP.shortest; step /= 2) {
      const advance = recoverable(() => this.accept(position, this.stepFrom(position, step), step));
      if (!(advance instanceof SolveError)) return advance;
      reason = advance.message;
    }
    return this.ending(
      position,
      `The curve could not be followed beyond ${describeParameters(position.place.sample)}: ${reason}.`,
      { curve: heldBack(position) },
    );
  }

  private ending(
    { stopsDone }: CurvePosition<Place>,
    note: string,
    results: Partial<Advance<never>> = {},
  ): Advance<never> {
    const { along, stops } = this.task;
    const missed =
      stopsDone < stops.length ? ` It does not reach ${describeValues(along, stops.slice(stopsDone))}.` : '';
    return { ...results, notes: [...(results.notes ?? []), note + missed], stopsDone: stops.length, next: null };
  }

  private targetOf({ origin, stop }: CurvePosition<Place>): Parameters {
    return stop < 0 ? origin : this.task.stops[stop];
  }

  private locateNear(
    { origin, place }: CurvePosition<Place>,
    guess: Parameters,
    free: Axis,
  ): { place: Place; spot: Spot } {
    if (!(guess.pr > 0)) throw new SolveError('it reaches Pr = ∞');
    // For an event of Nu(α), α is neither axis, and is found too.
    const alpha = this.axes.includes('alpha') ? guess.alpha : place.sample.alpha;
    if (supercriticality({ ...guess, alpha }, this.task.walls) < LEAST_SUPERCRITICALITY)
      throw new SolveError('it reaches the onset of convection');
    const found = this.locator.locate(place, guess, free);
    return { place: found, spot: spotOf(origin, this.axes, found.sample) };
  }

  private stepFrom(position: CurvePosition<Place>, step: number): Stepped<Place> {
    const { origin, trail } = position;
    const { along, free } = this.task;
    const [last, target] = [trail[trail.length - 1], this.targetOf(position)];
    const [goal] = spotOf(origin, this.axes, target);
    const sense = Math.sign(goal - last[0]);
    const predict = (length: number): Spot => (trail.length > 1 ? extrapolate(trail, length) : [sense * length, 0]);
    const isStop = sense * (predict(STRETCH * step)[0] - goal) >= 0;
    const guess = predict(isStop ? findRoot((length) => predict(length)[0] - goal, 0, STRETCH * step, 1e-9) : step);
    const isSteep = Math.abs(guess[1] - last[1]) > Math.abs(guess[0] - last[0]);
    const parameters = { ...parametersAt(origin, this.axes, guess), ...(isStop && { [along]: target[along] }) };
    const { place, spot } = this.locateNear(position, parameters, isSteep && !isStop ? along : free);
    const miss = trail.length > 1 ? gapBetween(spot, guess) : 0;
    if (miss > MAX_MISS * step) throw new SolveError('it bends too sharply, as at a cusp');
    if (!isStop && sense * (spot[0] - goal) > 0) throw new SolveError('it bends too sharply at a value asked for');
    return { place, spot, miss, isStop };
  }

  /** By parabolas through the three points nearest to it. */
  private turnAmong(position: CurvePosition<Place>, trail: Spot[]): { place: Place; spot: Spot } {
    let [points, found] = [trail, { place: position.place, spot: trail[1] }];
    for (let iteration = 0; iteration < MAX_TURN_ITERATIONS; iteration++) {
      const vertex = vertexOf(points);
      const isClose = Math.abs(vertex[1] - found.spot[1]) < TURN_TOLERANCE;
      found = this.locateNear(
        { ...position, place: found.place },
        parametersAt(position.origin, this.axes, vertex),
        this.task.along,
      );
      if (isClose) return found;
      points = [...points.toSorted((a, b) => gapBetween(a, vertex) - gapBetween(b, vertex)).slice(0, 2), found.spot];
    }
    throw new SolveError('its turn could not be located');
  }

  private accept(
    position: CurvePosition<Place>,
    stepped: Stepped<Place>,
    length: number,
  ): Advance<CurvePosition<Place>> {
    const { stops, along, free } = this.task;
    const { place, spot, miss, isStop } = stepped;
    const { stop, turns, origin } = position;
    const onwards = turns % 2 ? -1 : 1;
    const [goal] = spotOf(origin, this.axes, this.targetOf(position));
    const last = position.trail[position.trail.length - 1];
    const hasTurned = !isStop && Math.abs(goal - spot[0]) > Math.abs(goal - last[0]);
    if (hasTurned) return this.turn(position, spot, length);

    // A point next to the last would make the predictor's polynomial wild.
    const isNext = gapBetween(last, spot) < (position.trail.length > 1 ? length : STEP.first) / 10;
    const trail = [...position.trail.slice(0, isNext ? -1 : undefined), spot].slice(-3);
    const step = Math.min(STEP.longest, length * Math.min(2.5, Math.max(0.5, Math.cbrt(TARGET_MISS / miss))));
    const next = { ...position, place, trail, step, isHeldBack: !isStop };
    const curve = [...heldBack(position), place.sample];
    if (Math.abs(spot[1]) > FARTHEST)
      return this.ending(next, `The curve was left at ${describeParameters(place.sample)}.`, { curve });
    if (!isStop) return { curve: heldBack(position), stopsDone: next.stopsDone, next };
    if (stop < 0)
      return this.ending(
        next,
        `After its turn the curve comes back to ${describeValues(along, [origin])}, at ${describeValues(free, [place.sample])}.`,
        { curve },
      );

    const { event, notes = [] } = this.locator.eventAt(place, free);
    const stopsDone = Math.max(position.stopsDone, stop + 1);
    const results = {
      curve: [...heldBack(position), { ...place.sample, [free]: event[free] }],
      events: [event],
      notes,
      stopsDone,
    };
    return { ...results, next: stop + onwards < stops.length ? { ...next, stop: stop + onwards, stopsDone } : null };
  }

  /** The curve has turned between the last point but one and `beyond`. */
  private turn(position: CurvePosition<Place>, beyond: Spot, length: number): Advance<CurvePosition<Place>> {
    const { trail, stop, turns, stopsDone, origin } = position;
    if (trail.length < 2) throw new SolveError('it turns back at once');
    const { place, spot } = this.turnAmong(position, [...trail.slice(-2), beyond]);
    const [goal] = spotOf(origin, this.axes, this.targetOf(position));
    if ((goal - spot[0]) * (goal - beyond[0]) <= 0) throw new SolveError('it turns next to a value asked for');
    const isBefore = ([, free]: Spot): boolean => (spot[1] - free) * (beyond[1] - spot[1]) > 0;
    const passed = isBefore(trail[trail.length - 1]) ? heldBack(position) : [];
    const curve = [...passed, { ...place.sample, isTurn: true as const }];
    if (turns >= MAX_TURNS) return this.ending(position, `The curve was left after ${turns + 1} turns.`, { curve });
    const before = trail.filter((each) => isBefore(each) && gapBetween(each, spot) > length / 10);
    const next = {
      ...position,
      place,
      trail: [...before, spot].slice(-3),
      isHeldBack: false,
      step: length,
      turns: turns + 1,
    };
    return { curve, stopsDone, next: { ...next, stop: stop + (turns % 2 ? 1 : -1) } };
  }
}
