/** Folds: a branch along the free parameter turns back. A plane across the null vector keeps the equations regular. */
import { stateAt } from '../bifurcations/parent.ts';
import { type CurvePoint, curvePointAt, curvePointOn, planeAcross } from '../continuation/arclength.ts';
import { foldNear } from '../continuation/branch.ts';
import { ASCENDING } from '../continuation/coordinates.ts';
import { GRID_SLACK, regridded } from '../continuation/grids.ts';
import { newton } from '../continuation/newton.ts';
import type { DirectEngine } from '../elements/engine.ts';
import { type ElementGrid, raised } from '../elements/grid.ts';
import { decodeFields } from '../fields.ts';
import { type Vector, combine, norm } from '../linalg/vector.ts';
import type { Parameters } from '../parameters.ts';
import { foldAt } from '../rolls/results.ts';
import type { Roll } from '../stability/spectrum.ts';
import { type BranchEvent, SolveError } from '../task.ts';
import type { Axis, Locator, OnCurve } from './locator.ts';

interface Fold extends OnCurve {
  at: CurvePoint<ElementGrid>;
}

const ACCURACY = 1e-8;
/** In arclength: how far the fold may lie from where it is sought, and one state from the last. */
const REACH = 0.15;

export class Folds implements Locator<Fold> {
  private readonly engine: DirectEngine;

  constructor(engine: DirectEngine) {
    this.engine = engine;
  }

  start(event: BranchEvent, free: Axis): Fold {
    if (!event.mode) throw new SolveError('the library lacks its null vector');
    const [roll, saved] = [stateAt(this.engine, event), decodeFields(event.mode.re)];
    return this.foldFrom(roll, this.engine.transfer(saved.state, saved.grid, roll.grid), free);
  }

  locate({ at: { point, tangent } }: Fold, parameters: Parameters, free: Axis): Fold {
    const { engine } = this;
    const grid = engine.adapt(point, GRID_SLACK);
    return this.foldFrom(
      { ...regridded(engine, point, grid), parameters },
      engine.transfer(tangent.state, point.grid, grid),
      free,
    );
  }

  eventAt({ at }: Fold): { event: BranchEvent } {
    return {
      event: foldAt(this.engine, this.turnNear(curvePointOn(this.engine, at, raised(at.point.grid), ACCURACY))),
    };
  }

  private foldFrom(guess: Roll, nullVector: Vector, free: Axis): Fold {
    const { engine } = this;
    const [direction, normal] = [ASCENDING[free], { state: nullVector, parameter: 0 }];
    const point = newton(engine, guess, ACCURACY, planeAcross(engine, guess, direction, normal));
    const at = this.turnNear(point && curvePointAt(engine, point, direction, normal, ACCURACY));
    const change = norm(combine(at.point.state, [-1, guess.state]), engine.on(guess.grid).weights(guess.state));
    if (change > 2 * REACH) throw new SolveError('the fold jumps to another branch');
    return { at, sample: { ...at.point.parameters, nu: engine.nusselt(at.point) } };
  }

  private turnNear(start: CurvePoint<ElementGrid> | null): CurvePoint<ElementGrid> {
    const fold = start && foldNear(this.engine, start, -start.tangent.parameter / start.curvature.parameter, REACH);
    if (!fold) throw new SolveError('the fold is not found again, as happens where two meet in a cusp');
    return fold;
  }
}
