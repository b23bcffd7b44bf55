/** Follows the periodic orbits that are born at a Hopf point. */
import { courseFrom, depart } from '../bifurcations/departure.ts';
import { criticalityOf } from '../bifurcations/parent.ts';
import type { CurvePoint } from '../continuation/arclength.ts';
import { type Outcome, besideFold, continueTo, withResolution } from '../continuation/branch.ts';
import { distance } from '../continuation/coordinates.ts';
import { DirectEngine } from '../elements/engine.ts';
import type { Advance, Job } from '../job.ts';
import { type Parameters, describeParameters, parametersOf } from '../parameters.ts';
import { BranchWalk, type Findings, type Place, describeLoss } from '../rolls/branch-walk.ts';
import { hasMirror } from '../symmetry.ts';
import { type BranchEvent, type Monitor, SolveError, type SwitchTask, recoverable } from '../task.ts';
import { type AnalysedOrbit, orbitCrossings, refinedFold } from './crossings.ts';
import { OrbitEngine, WORKING_RESOLUTION } from './engine.ts';
import { orbitAtHopf } from './hopf.ts';
import { measure } from './measure.ts';
import { leadingRatios, multiplierOf, refinedRatios } from './multipliers.ts';
import { type Orbit, type OrbitGrid, encodeOrbit, legsOf } from './state.ts';
import { verifyOrbit } from './verification.ts';

interface Position extends Place<OrbitGrid> {
  /** The last orbit on this side of a fold. */
  last?: AnalysedOrbit;
}

/** Relative to the state: well above the grid's error in it. */
const FIRST_AMPLITUDE = 0.03;
/** A factor of 1.3 in Ra. */
const EXCURSION = 0.25;
/** In legs on the working grid, from one stop or fold to the next. A sound branch needs some hundreds. */
const BUDGET = 3000;
/** A grid moves the Hopf point by up to a hundred times its resolution, which must stay well short of a stop. */
const RESOLUTION_PER_DISTANCE = 1e-3;
const FINEST_RESOLUTION = 1e-7;
/** For a result, and for seeing only how many multipliers lie outside the unit circle. */
const LISTED = { count: 4, tolerance: 1e-4 };
const COUNTED = { count: 1, tolerance: 1e-3 };

export class OrbitJob extends BranchWalk<OrbitGrid, Position> implements Job<Position> {
  private readonly task: SwitchTask;
  private readonly origin: Parameters;
  private readonly monitor: Monitor;
  private readonly engine: OrbitEngine;
  private readonly event?: BranchEvent;

  /** A job that only goes on from a checkpoint needs no event. */
  constructor(task: SwitchTask, origin: Parameters, monitor: Monitor, event?: BranchEvent) {
    super(courseFrom(parametersOf(origin), task, EXCURSION));
    [this.task, this.origin, this.monitor, this.event] = [task, parametersOf(origin), monitor, event];
    this.engine = new OrbitEngine(monitor);
  }

  begin(): Advance<Position> {
    const { task, engine, event } = this;
    if (!event) throw new SolveError('the Hopf point to switch at is missing');
    const { origin, mode } = orbitAtHopf(engine, event, Math.min(...task.stops.map((stop) => this.resolutionAt(stop))));
    const place = depart(engine, origin, mode, FIRST_AMPLITUDE, task);
    const { current, sense } = place.continuation;
    const criticality = criticalityOf(new DirectEngine(task.walls, this.monitor), event, current.direction, sense);
    const born = { type: 'hopf' as const, ...this.origin, nu: event.nu, symmetry: origin.grid.symmetry, criticality };
    // The first stop is gone to at once, since a checkpoint would drop what the preconditioner has learnt.
    const first = recoverable(() => this.advance({ ...place, last: this.counted(current.point) }));
    const advance =
      first instanceof SolveError
        ? { notes: [describeLoss(first.message)], stopsDone: task.stops.length, next: null }
        : first;
    return { ...advance, branch: { number: 1, origin: born }, ascends: sense > 0 };
  }

  override advance(position: Position): Advance<Position> {
    const advance = super.advance(position);
    const { next, events = [], notes = [] } = advance;
    if (!next || next.folds === position.folds) return advance;
    const [before, after] = besideFold(this.engine, next.continuation.current).map(
      (orbit) => orbit && this.counted(orbit),
    );
    const crossed = this.crossings(position.last, before);
    return {
      ...advance,
      events: [...crossed.events, ...events],
      notes: [...notes, ...crossed.notes],
      next: { ...next, last: after },
    };
  }

  protected continueTo({ continuation }: Position, target: Parameters): Outcome<OrbitGrid> {
    const start = withResolution(continuation, this.resolutionAt(target));
    const { steps } = this.engine.adapt(start.current.point, 1);
    return this.engine.within(BUDGET * steps, () => continueTo(this.engine, start, target));
  }

  protected after(position: Position, { continuation }: Outcome<OrbitGrid>): Position {
    return { ...position, continuation };
  }

  protected foldAt(at: CurvePoint<OrbitGrid>): { event: BranchEvent; notes: string[] } {
    return refinedFold(this.engine, at);
  }

  protected resultsAt(position: Position): { findings: Findings; resolution: number; position: Position } {
    const { engine, task } = this;
    const { continuation, stop, folds } = position;
    const { point } = continuation.current;
    const { resolution, parameters } = point;
    const tolerance = task.orbitTolerance ?? task.tolerance;
    const wanted = { ...LISTED, isPlanar: this.isPlanar(point) };
    const rough = leadingRatios(engine, point, wanted);
    const verified = recoverable(() => verifyOrbit(engine, point, tolerance));
    if (verified instanceof SolveError) {
      const note = `One result is left out, as happens next to a fold or the Hopf point: ${verified.message}.`;
      return { findings: { notes: [note] }, resolution, position };
    }
    const { levels, measured } = verified;
    const finest = levels[levels.length - 1];
    const { values, grid } = refinedRatios(engine, levels, wanted, rough);
    const { nx, ny, steps, symmetry } = finest.grid;
    const orbit = {
      ...parameters,
      ...measured,
      stop,
      folds,
      symmetry,
      multipliers: values.map((ratio) => multiplierOf(ratio, grid)),
      perturbations: wanted.isPlanar ? ('planar' as const) : ('mirror' as const),
      grid: { nx, ny, steps: steps * legsOf(grid) },
      fields: encodeOrbit(finest),
    };
    const last = { orbit: point, ratios: values };
    const { events, notes } = this.crossings(position.last, last);
    if (measured.nuError > tolerance) {
      const error = measured.nuError.toExponential(1);
      notes.push(
        `At ${describeParameters(parameters)} the finest grid leaves an error of ${error} in the mean Nu, above the tolerance.`,
      );
    }
    return { findings: { orbits: [orbit], events, notes }, resolution, position: { ...position, last } };
  }

  protected junctionNear({ point }: CurvePoint<OrbitGrid>): Findings | null {
    if (this.engine.amplitudeOf(point) > FIRST_AMPLITUDE) return null;
    const { meanNu, period } = measure(this.engine.on(point.grid).map, point);
    return {
      end: { ...point.parameters, nu: meanNu, frequency: (2 * Math.PI) / period },
      notes: [
        `The branch ends: the orbit shrinks to a steady state, at a Hopf point near ${describeParameters(point.parameters)}.`,
      ],
    };
  }

  private resolutionAt(stop: Parameters): number {
    const wanted = RESOLUTION_PER_DISTANCE * distance(this.origin, stop);
    return Math.max(FINEST_RESOLUTION, Math.min(WORKING_RESOLUTION, wanted));
  }

  private isPlanar({ grid }: Orbit): boolean {
    return this.task.perturbations === 'planar' || !hasMirror(grid.symmetry);
  }

  private counted(orbit: Orbit): AnalysedOrbit {
    return { orbit, ratios: leadingRatios(this.engine, orbit, { ...COUNTED, isPlanar: this.isPlanar(orbit) }).values };
  }

  private crossings(from?: AnalysedOrbit, to?: AnalysedOrbit): { events: BranchEvent[]; notes: string[] } {
    if (from && to) return orbitCrossings(this.engine, from, to, this.isPlanar(to.orbit));
    return { events: [], notes: ['Next to a fold, a stretch of the branch was not searched for bifurcations.'] };
  }
}
