/** Derivatives in the parameters, by central differences. They are smooth there, and cheap to evaluate. */
import { type Vector, addScaled, combine, scaleInPlace } from '../linalg/vector.ts';
import type { Parameters } from '../parameters.ts';
import { type Direction, moved } from './coordinates.ts';
import type { Change } from './linear.ts';
import type { Problem } from './problem.ts';

/** Near ε^(1/3), which balances truncation and round-off. */
export const FIRST_STEP = 1e-5;
/** Near ε^(1/6): second derivatives only guide predictions, so this errs on the side of no round-off. */
export const SECOND_STEP = 2e-3;

export interface Position {
  state: Vector;
  parameters: Parameters;
}

/** ∂R/∂λ. */
export function residualSlope(problem: Problem, { state, parameters }: Position, direction: Direction): Vector {
  const at = (amount: number): Vector => problem.residual(state, moved(parameters, direction, amount));
  return scaleInPlace(addScaled(at(FIRST_STEP), -1, at(-FIRST_STEP)), 0.5 / FIRST_STEP);
}

/** −d²R/ds² on the straight line along a tangent: the right-hand side for the branch's second derivative. */
export function curvatureForcing(problem: Problem, at: Position, direction: Direction, tangent: Change): Vector {
  const along = (s: number): Vector =>
    problem.residual(combine(at.state, [s, tangent.state]), moved(at.parameters, direction, s * tangent.parameter));
  const sum = addScaled(addScaled(along(SECOND_STEP), 1, along(-SECOND_STEP)), -2, along(0));
  return scaleInPlace(sum, -1 / SECOND_STEP ** 2);
}
