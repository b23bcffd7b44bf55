import { JunctionEngine } from '../bifurcations/junction.ts';
import { DirectEngine } from '../elements/engine.ts';
import type { Advance, Job } from '../job.ts';
import { type BranchEvent, type FollowTask, type Monitor, SolveError } from '../task.ts';
import { Folds } from './folds.ts';
import { Junctions } from './junctions.ts';
import type { Locator, OnCurve } from './locator.ts';
import { Crossovers, MaximumEnds } from './maxima.ts';
import { NeutralModes } from './neutral-modes.ts';
import { type CurvePosition, Tracer } from './tracer.ts';

type Kind = Pick<BranchEvent, 'type' | 'repeats'>;

interface Position {
  kind: Kind;
  curve: CurvePosition<OnCurve>;
}

function locatorFor({ type, repeats }: Kind, { walls, along, free }: FollowTask, monitor: Monitor): Locator<OnCurve> {
  if (repeats) return new Junctions(new JunctionEngine(walls, monitor));
  const engine = new DirectEngine(walls, monitor);
  if (type === 'fold') return new Folds(engine);
  if (type === 'hopf' || type === 'branch-point') return new NeutralModes(engine);
  if (along === 'alpha' || free === 'alpha') throw new SolveError('an event of a maximum is followed in Ra and Pr');
  return type === 'crossover' ? new Crossovers(engine) : new MaximumEnds(engine);
}

/** Follows an event as a curve in two parameters. */
export function followJob(task: FollowTask, event: BranchEvent | undefined, monitor: Monitor): Job<Position> {
  const tracerFor = (kind: Kind): Tracer<OnCurve> => new Tracer(task, locatorFor(kind, task, monitor));
  const withKind = (kind: Kind, { next, ...results }: Advance<Position['curve']>): Advance<Position> => ({
    ...results,
    ending: undefined,
    next: next && { kind, curve: next },
  });
  return {
    begin(): Advance<Position> {
      if (!event) throw new SolveError('the event to follow is missing');
      if (event.period !== undefined) throw new SolveError('only an event of a steady state can be followed');
      const kind = { type: event.type, repeats: event.repeats };
      return withKind(kind, tracerFor(kind).begin(event));
    },
    advance: ({ kind, curve }) => withKind(kind, tracerFor(kind).advance(curve)),
  };
}
