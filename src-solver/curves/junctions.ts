/** Junctions with a branch of more rolls, each found from a state a little way along the branch that ends there. */
import { type JunctionEngine, interpolateJunction, junctionWithMoreRolls } from '../bifurcations/junction.ts';
import { stateAt } from '../bifurcations/parent.ts';
import { curvePointAt, planeAcross } from '../continuation/arclength.ts';
import { ASCENDING } from '../continuation/coordinates.ts';
import { workingAccuracy } from '../continuation/grids.ts';
import { newton } from '../continuation/newton.ts';
import { decodeFields } from '../fields.ts';
import { type Vector, combine } from '../linalg/vector.ts';
import type { Parameters } from '../parameters.ts';
import type { Roll } from '../stability/spectrum.ts';
import { type BranchEvent, SolveError } from '../task.ts';
import type { Axis, Locator, OnCurve } from './locator.ts';

interface Junction extends OnCurve {
  roll: Roll;
  /** From the junction to a state on the branch that ends there. */
  mode: Vector;
}

const LOST = 'the junction is not found again';

export class Junctions implements Locator<Junction> {
  private readonly engine: JunctionEngine;

  constructor(engine: JunctionEngine) {
    this.engine = engine;
  }

  start(event: BranchEvent): Junction {
    if (!event.mode) throw new SolveError('the library lacks its null vector');
    const roll = stateAt(this.engine, event);
    return { roll, mode: decodeFields(event.mode.re).state, sample: { ...roll.parameters, nu: event.nu } };
  }

  locate(from: Junction, parameters: Parameters, free: Axis): Junction {
    const { engine } = this;
    const guess = { ...from.roll, parameters, state: combine(from.roll.state, [1, from.mode]) };
    const [direction, normal] = [ASCENDING[free], { state: from.mode, parameter: 0 }];
    const point = newton(engine, guess, workingAccuracy(guess), planeAcross(engine, guess, direction, normal));
    const near = point && curvePointAt(engine, point, direction, normal);
    if (!near) throw new SolveError(LOST);
    const { roll, mode } = interpolateJunction(engine, near, 'fundamental');
    return { roll, mode, sample: { ...roll.parameters, nu: engine.nusselt(roll) } };
  }

  eventAt({ roll, mode }: Junction): { event: BranchEvent } {
    const event = junctionWithMoreRolls(this.engine, roll, mode);
    if (!event) throw new SolveError(LOST);
    return { event };
  }
}
