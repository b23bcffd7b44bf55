/** How a solution and its Nu change with one parameter, from tangent solves. */
import { type Vector, scaleInPlace } from '../linalg/vector.ts';
import { describeParameters } from '../parameters.ts';
import { SolveError } from '../task.ts';
import type { Direction } from './coordinates.ts';
import { bendingForce, nusseltCurvature, nusseltSlope, residualSlope } from './differences.ts';
import { solveLinear } from './linear.ts';
import type { Engine, Point } from './problem.ts';

/** A derivative along a direction: of the state, and of ln Nu. */
export interface Derivative {
  state: Vector;
  logNu: number;
}

function solveAt<Grid>(engine: Engine<Grid>, point: Point<Grid>, rhs: Vector, accuracy: number): Vector {
  const problem = engine.on(point.grid);
  const solution = solveLinear(problem, rhs, problem.weights(point.state), accuracy);
  if (!solution) throw new SolveError(`the Jacobian is singular at ${describeParameters(point.parameters)}`);
  return solution;
}

export function firstDerivative<Grid>(
  engine: Engine<Grid>,
  point: Point<Grid>,
  direction: Direction,
  accuracy: number,
): Derivative {
  const problem = engine.on(point.grid);
  problem.linearise(point.state, point.parameters);
  const state = solveAt(engine, point, scaleInPlace(residualSlope(problem, point, direction), -1), accuracy);
  return { state, logNu: nusseltSlope(problem, point, direction, state) };
}

export function secondDerivative<Grid>(
  engine: Engine<Grid>,
  point: Point<Grid>,
  direction: Direction,
  first: Vector,
  accuracy: number,
): Derivative {
  const problem = engine.on(point.grid);
  problem.linearise(point.state, point.parameters);
  const force = bendingForce(problem, point, direction, { state: first, parameter: 1 });
  const state = solveAt(engine, point, force, accuracy);
  return { state, logNu: nusseltCurvature(problem, point, direction, first, state) };
}
