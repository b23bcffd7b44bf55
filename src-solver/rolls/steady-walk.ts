/** The walk along a branch of steady states. */
import { junctionNear } from '../bifurcations/junction.ts';
import type { CurvePoint } from '../continuation/arclength.ts';
import { type Outcome, besideFold, continueTo, withResolution } from '../continuation/branch.ts';
import type { Advance, Waypoint } from '../job.ts';
import type { Parameters } from '../parameters.ts';
import type { BranchEvent, Lineage } from '../task.ts';
import { BranchWalk, type Course, type Findings, type Place } from './branch-walk.ts';
import { Budget } from './budget.ts';
import type { RollEngine } from './engine.ts';
import { describeCrossing, staysStandard } from './lineage.ts';
import { foldAt, resultOf } from './results.ts';

export interface SteadyPlace<Grid> extends Place<Grid> {
  lineage: Lineage;
}

export class SteadyWalk<Grid> extends BranchWalk<Grid, SteadyPlace<Grid>> {
  protected readonly engine: RollEngine<Grid>;
  protected readonly tolerance: number;

  constructor(engine: RollEngine<Grid>, course: Course, tolerance: number) {
    super(course);
    this.engine = engine;
    this.tolerance = tolerance;
  }

  override advance(position: SteadyPlace<Grid>): Advance<SteadyPlace<Grid>> {
    const advance = super.advance(position);
    const [{ engine }, { next }] = [this, advance];
    if (!next || next.folds === position.folds) return advance;
    const waypoints = (): Waypoint[] =>
      besideFold(engine, next.continuation.current).flatMap((point, side) =>
        point ? { parameters: point.parameters, fields: engine.encode(point), folds: position.folds + side } : [],
      );
    return { ...advance, waypoints };
  }

  protected continueTo({ continuation, folds }: SteadyPlace<Grid>, target: Parameters): Outcome<Grid> {
    const { engine } = this;
    const resolution = engine.resolutionNearOnset(target, continuation.current.point.resolution);
    const budget = new Budget(folds > 0 ? `following the branch beyond fold ${folds}` : '');
    return engine.within(budget, () => continueTo(engine, withResolution(continuation, resolution), target));
  }

  protected after(position: SteadyPlace<Grid>, { at, continuation, crossings }: Outcome<Grid>): SteadyPlace<Grid> {
    const { origin, standard, notes } = position.lineage;
    const [from, { point }] = [position.continuation.current.point.parameters, continuation.current];
    const path = { point, crossings, folds: at === 'fold' ? [point.parameters] : [] };
    const lineage = {
      origin,
      standard: standard && staysStandard(from, path, this.engine.walls),
      notes: [...notes, ...crossings.map(describeCrossing)],
    };
    return { ...position, continuation, lineage };
  }

  protected foldAt(at: CurvePoint<Grid>): { event: BranchEvent } {
    return { event: foldAt(this.engine, at) };
  }

  protected resultsAt(position: SteadyPlace<Grid>): { findings: Findings; resolution: number } {
    const { continuation, stop, folds, lineage } = position;
    const verified = this.engine.verify(continuation.current.point, this.tolerance);
    const solutions = [{ ...resultOf(this.engine, verified), stop, folds, lineage }];
    return { findings: { solutions }, resolution: verified.resolution };
  }

  protected junctionNear(at: CurvePoint<Grid>): Findings | null {
    return junctionNear(this.engine, at);
  }
}
