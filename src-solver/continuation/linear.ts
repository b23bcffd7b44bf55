/** Linear solves with the Jacobian, by left-preconditioned GMRES: its residual then measures the error itself. */
import { gmres } from '../linalg/gmres.ts';
import { type Vector, addScaled, dot } from '../linalg/vector.ts';
import type { Problem } from './problem.ts';

/** A change of state together with one of the continuation parameter λ. */
export interface Change {
  state: Vector;
  parameter: number;
}

/** Extends J by the column ∂R/∂λ and by a row that keeps the solution on a plane (Keller 1977). */
export interface Border {
  column: Vector;
  /** The plane's normal in the weighted inner product, in which λ has the weight `parameterWeight`. */
  normal: Change;
  parameterWeight: number;
}

interface System {
  apply: (x: Vector) => Vector;
  rhs: Vector;
}

/** Sets a system up again after each improvement of the preconditioner, until GMRES converges. */
function solveSystem(problem: Problem, setUp: () => System, weights: Vector, error: number): Vector | null {
  const tolerance = problem.residualFor?.(error) ?? error;
  problem.beginSolve?.();
  do {
    const { apply, rhs } = setUp();
    const result = gmres(apply, rhs, { weights, tolerance, maxIterations: problem.maxKrylovIterations(tolerance) });
    if (result.reduction <= tolerance) return result.solution;
  } while (problem.improvePreconditioner());
  return null;
}

/** x with J x = b, or null if GMRES stalls. */
export function solveLinear(problem: Problem, b: Vector, weights: Vector, tolerance: number): Vector | null {
  const apply = (x: Vector): Vector => problem.precondition(problem.jacobianTimes(x));
  return solveSystem(problem, () => ({ apply, rhs: problem.precondition(b.slice()) }), weights, tolerance);
}

/** The change with J δx + δλ ∂R/∂λ = b whose component along the border's normal is `offset`. */
export function solveBordered(
  problem: Problem,
  { column, normal, parameterWeight }: Border,
  [b, offset]: [Vector, number],
  weights: Vector,
  tolerance: number,
): Change | null {
  const size = b.length;
  const extend = (vector: Vector, last: number): Vector => {
    const extended = new Float64Array(size + 1);
    extended.set(vector);
    extended[size] = last;
    return extended;
  };
  const setUp = (): System => {
    const response = problem.precondition(column.slice());
    const pivot = parameterWeight * normal.parameter - dot(normal.state, response, weights);
    // Block elimination with the preconditioner in J's place; GMRES mends what that loses near a fold.
    const precondition = (equations: Vector, constraint: number): Vector => {
      const state = problem.precondition(equations);
      const parameter = (constraint - dot(normal.state, state, weights)) / pivot;
      return extend(addScaled(state, -parameter, response), parameter);
    };
    const apply = (x: Vector): Vector =>
      precondition(
        addScaled(problem.jacobianTimes(x.subarray(0, size)), x[size], column),
        dot(normal.state, x, weights) + parameterWeight * normal.parameter * x[size],
      );
    return { apply, rhs: precondition(b.slice(), offset) };
  };
  const solution = solveSystem(problem, setUp, extend(weights, parameterWeight), tolerance);
  return solution && { state: solution.subarray(0, size), parameter: solution[size] };
}
