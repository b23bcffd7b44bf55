/** How a solution and its Nu change with one parameter, from tangent solves. */
import { type Vector, combine, scaleInPlace } from '../linalg/vector.ts';
import { describeParameters } from '../parameters.ts';
import { SolveError } from '../task.ts';
import { type Direction, moved } from '../continuation/coordinates.ts';
import {
  FIRST_STEP,
  type Position,
  SECOND_STEP,
  curvatureForcing,
  residualSlope,
} from '../continuation/differences.ts';
import { solveLinear } from '../continuation/linear.ts';
import type { Point } from '../continuation/problem.ts';
import type { RollEngine, RollProblem } from './engine.ts';

/** A derivative along a direction: of the state, and of ln Nu. */
export interface Derivative {
  state: Vector;
  logNu: number;
}

function logNusselt(
  problem: RollProblem,
  at: Position,
  direction: Direction,
  s: number,
  ...terms: [number, Vector][]
): number {
  return Math.log(problem.nusselt(combine(at.state, ...terms), moved(at.parameters, direction, s)));
}

/** d ln Nu/dλ, given dx/dλ. */
function nusseltSlope(problem: RollProblem, at: Position, direction: Direction, first: Vector): number {
  const value = (s: number): number => logNusselt(problem, at, direction, s, [s, first]);
  return (value(FIRST_STEP) - value(-FIRST_STEP)) / (2 * FIRST_STEP);
}

/** d² ln Nu/dλ², given dx/dλ and d²x/dλ². */
function nusseltCurvature(
  problem: RollProblem,
  at: Position,
  direction: Direction,
  first: Vector,
  second: Vector,
): number {
  const value = (s: number): number => logNusselt(problem, at, direction, s, [s, first], [(s * s) / 2, second]);
  return (value(SECOND_STEP) - 2 * value(0) + value(-SECOND_STEP)) / SECOND_STEP ** 2;
}

function solveAt<Grid>(engine: RollEngine<Grid>, point: Point<Grid>, rhs: Vector, accuracy: number): Vector {
  const problem = engine.on(point.grid);
  const solution = solveLinear(problem, rhs, problem.weights(point.state), accuracy);
  if (!solution) throw new SolveError(`the Jacobian is singular at ${describeParameters(point.parameters)}`);
  return solution;
}

export function firstDerivative<Grid>(
  engine: RollEngine<Grid>,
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
  engine: RollEngine<Grid>,
  point: Point<Grid>,
  direction: Direction,
  first: Vector,
  accuracy: number,
): Derivative {
  const problem = engine.on(point.grid);
  problem.linearise(point.state, point.parameters);
  const force = curvatureForcing(problem, point, direction, { state: first, parameter: 1 });
  const state = solveAt(engine, point, force, accuracy);
  return { state, logNu: nusseltCurvature(problem, point, direction, first, state) };
}
