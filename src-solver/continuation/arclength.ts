/** One step of pseudo-arclength continuation (Keller 1977), with a second-order predictor. */
import { familyOf } from '../analysis/families.ts';
import { supercriticality } from '../analysis/onset.ts';
import { type Vector, combine, dot, scaleInPlace } from '../linalg/vector.ts';
import type { Parameters } from '../parameters.ts';
import { type Direction, moved } from './coordinates.ts';
import { bendingForce, residualSlope } from './differences.ts';
import { type Change, solveBordered } from './linear.ts';
import { type Plane, separation, settle, workingAccuracy } from './newton.ts';
import type { Engine, Point } from './problem.ts';

/** A point of a branch with the branch's first two derivatives in arclength. The parameter λ runs along `direction`. */
export interface Foothold<Grid> {
  point: Point<Grid>;
  direction: Direction;
  tangent: Change;
  bend: Change;
  /**
   * The sign of det J · dλ/ds, or 0 if unknown. It is constant along a branch, folds included, and flips at a branch
   * point, or when a step cuts across a narrow gap between two branches that nearly cross.
   */
  orientation: number;
}

/** Why a step was refused. */
export type Mishap = 'divergence' | 'conduction' | 'jump';

/** One roll's stream function is mostly its fundamental; a state with three rolls has none of it. */
const MIN_PURITY = 0.2;
/** Wide cells have other steady states, with different corner eddies, about twice this far away. */
const MAX_MISS = 0.05;
const PREDICTOR_ACCURACY = 3e-3;

/** Near onset the amplitude goes as the root of the supercriticality, so λ is measured against that. */
function parameterWeight(engine: Engine<unknown>, parameters: Parameters): number {
  return (0.25 / Math.min(1, Math.max(1e-9, supercriticality(parameters, engine.walls)))) ** 2;
}

function planeAcross<Grid>(engine: Engine<Grid>, point: Point<Grid>, direction: Direction, normal: Change): Plane {
  return { direction, normal, parameterWeight: parameterWeight(engine, point.parameters) };
}

/** The tangent keeps the sense of `previous`, or else that of increasing λ. */
export function footholdAt<Grid>(
  engine: Engine<Grid>,
  point: Point<Grid>,
  direction: Direction,
  previous: Change = { state: new Float64Array(point.state.length), parameter: 1 },
  accuracy: number = PREDICTOR_ACCURACY,
): Foothold<Grid> | null {
  const problem = engine.on(point.grid);
  const weights = problem.weights(point.state);
  problem.linearise(point.state, point.parameters);
  const column = residualSlope(problem, point, direction);
  const border = { ...planeAcross(engine, point, direction, previous), column };
  // Tall, narrow cells have many nearly neutral waves that flip the sign and carry no heat.
  const isWide = familyOf(point.parameters.ra, point.parameters.alpha, engine.walls) === 'wide';
  const determinant = isWide ? problem.determinantSign() : 0;
  const along = solveBordered(problem, border, [new Float64Array(column.length), 1], weights, accuracy);
  if (!along) return null;
  const length = Math.sqrt(dot(along.state, along.state, weights) + border.parameterWeight * along.parameter ** 2);
  const tangent = { state: scaleInPlace(along.state, 1 / length), parameter: along.parameter / length };
  const force = bendingForce(problem, point, direction, tangent);
  const bend = solveBordered(problem, { ...border, normal: tangent }, [force, 0], weights, 0.03);
  return bend && { point, direction, tangent, bend, orientation: determinant * Math.sign(tangent.parameter) };
}

/** The change in λ that the predictor expects over an arclength. */
export function predictedProgress({ tangent, bend }: Foothold<unknown>, length: number): number {
  return length * (tangent.parameter + (length * bend.parameter) / 2);
}

/** The arclength at which the predictor first reaches a change in λ, or NaN if it turns back before. */
export function lengthToReach({ tangent, bend }: Foothold<unknown>, progress: number): number {
  const root = Math.sqrt(tangent.parameter ** 2 + 2 * bend.parameter * progress);
  return (2 * progress) / (tangent.parameter + Math.sign(progress) * root);
}

/** Conduction is a solution too, with Nu = 1 to round-off. */
export function isOneRoll<Grid>(engine: Engine<Grid>, { grid, state, parameters }: Point<Grid>): boolean {
  const problem = engine.on(grid);
  const { sense, purity } = problem.shape(state);
  const excess = problem.nusselt(state, parameters) - 1;
  return sense > 0 && purity >= MIN_PURITY && excess > 1e-6 * Math.min(1, supercriticality(parameters, engine.walls));
}

/** Corrects a guess made `length` away from a known solution, and checks that it stayed on that branch. */
export function correct<Grid>(
  engine: Engine<Grid>,
  guess: Point<Grid>,
  length: number,
  {
    plane,
    accuracy = workingAccuracy(guess),
    maxMiss = MAX_MISS,
  }: { plane?: Plane; accuracy?: number; maxMiss?: number } = {},
): { point: Point<Grid>; miss: number } | Mishap {
  const point = settle(engine, guess, accuracy, plane);
  if (!point) return 'divergence';
  const problem = engine.on(point.grid);
  const { sense, purity } = problem.shape(point.state);
  if (purity < MIN_PURITY) return 'jump';
  const miss = separation(engine, guess, point);
  if (sense <= 0 || miss > 0.5) return 'conduction';
  // A change of grid adds the interpolation's error to the predictor's.
  return miss > Math.min(maxMiss, 0.25 * length + 3 * Math.sqrt(guess.resolution)) ? 'jump' : { point, miss };
}

export interface Stride {
  length: number;
  /** Land exactly here, instead of on the plane across the tangent. */
  landing?: Parameters;
  /** For locating a fold: the grid stays, and the point and tangent are solved to this accuracy. */
  accuracy?: number;
}

export function stride<Grid>(
  engine: Engine<Grid>,
  from: Foothold<Grid>,
  { length, landing, accuracy }: Stride,
): { foothold: Foothold<Grid>; miss: number } | Mishap {
  const { point, direction, tangent, bend } = from;
  const grid = accuracy ? point.grid : engine.adapt(point, 1);
  const carry = (vector: Vector): Vector => engine.transfer(vector, point.grid, grid);
  const state = carry(combine(point.state, [length, tangent.state], [length ** 2 / 2, bend.state]));
  const parameters = landing ?? moved(point.parameters, direction, predictedProgress(from, length));
  const guess = { ...point, grid, state, parameters };
  const normal = {
    state: carry(combine(tangent.state, [length, bend.state])),
    parameter: tangent.parameter + length * bend.parameter,
  };
  const plane = landing ? undefined : planeAcross(engine, guess, direction, normal);
  const corrected = correct(engine, guess, Math.abs(length), { plane, accuracy });
  if (typeof corrected === 'string') return corrected;
  const foothold = footholdAt(engine, corrected.point, direction, normal, accuracy);
  return foothold ? { foothold, miss: corrected.miss } : 'divergence';
}

/** The predictor's error goes as the cube of the step. Its target is empirical: Newton then needs three iterations. */
export function nextStepLength(length: number, miss: number, longest: number): number {
  return Math.min(longest, length * Math.min(2, Math.max(0.5, Math.cbrt(0.018 / miss))));
}
