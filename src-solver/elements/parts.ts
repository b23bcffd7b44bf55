/** A state as a sum of parts, each of which the half-turn and the mirror keep or negate, and so fits the quarter cell. */
import { type Vector, addScaled, norm } from '../linalg/vector.ts';
import {
  ALL_PARITIES,
  type Operation,
  type Parities,
  SYMMETRIC,
  type StateSymmetry,
  areAlike,
  signUnder,
} from '../symmetry.ts';
import { type ElementGrid, gridWith, symmetryOf } from './grid.ts';
import { FIELDS, type Mesh, meshOf } from './mesh.ts';
import { relativeWeights } from './scaling.ts';

export interface Part {
  parities: Parities;
  /** On `mesh.quarter`. */
  state: Vector;
}

/** `kind` is that of a perturbation. A state's symmetric part comes first. */
export function partsOf(mesh: Mesh, whole: Vector, kind: Parities = SYMMETRIC): Part[] {
  const { quarter, copies } = mesh;
  if (quarter === mesh) return [{ parities: kind, state: whole }];
  return ALL_PARITIES.filter((parities) => areAlike(symmetryOf(mesh.grid), parities, kind)).map((parities) => {
    const state = new Float64Array(quarter.size);
    copies.forEach((operation, copy) => {
      const share = signUnder(operation, parities) / copies.length;
      for (const field of FIELDS) addScaled(quarter.field(state, field), share, mesh.copyOf(whole, field, copy));
    });
    return { parities, state };
  });
}

/** Leaves out the parts that the mesh's symmetry forbids to a state, or to that kind of perturbation. */
export function sumOfParts(mesh: Mesh, parts: Part[], kind: Parities = SYMMETRIC): Vector {
  const whole = new Float64Array(mesh.size);
  for (const { parities, state } of parts) {
    if (!areAlike(symmetryOf(mesh.grid), parities, kind)) continue;
    mesh.copies.forEach((operation, copy) => {
      for (const field of FIELDS)
        addScaled(mesh.copyOf(whole, field, copy), signUnder(operation, parities), mesh.quarter.field(state, field));
    });
  }
  return whole;
}

/** The same state with other symmetries imposed: fewer, or more if it has them. */
export function withSymmetry<Point extends { grid: ElementGrid; state: Vector }>(
  point: Point,
  symmetry: StateSymmetry,
): Point {
  const grid = gridWith(point.grid, symmetry);
  return { ...point, grid, state: sumOfParts(meshOf(grid), partsOf(meshOf(point.grid), point.state)) };
}

/** What an operation negates of a state: (f − g·f)/2. */
export function brokenPart(mesh: Mesh, state: Vector, operation: Operation): Vector {
  return sumOfParts(
    mesh,
    partsOf(mesh, state).filter(({ parities }) => signUnder(operation, parities) < 0),
  );
}

export interface Asymmetry {
  operation: Operation;
  part: Vector;
  /** Relative to the state. */
  size: number;
}

/** One for each way in which a state could regain a symmetry, the least first. A roll has none. */
export function asymmetriesOf(mesh: Mesh, state: Vector): Asymmetry[] {
  if (mesh.copies.length === 1) return [];
  const weights = relativeWeights(mesh, state);
  return mesh.copies
    .slice(1)
    .map((operation) => {
      const part = brokenPart(mesh, state, operation);
      return { operation, part, size: norm(part, weights) };
    })
    .sort((a, b) => a.size - b.size);
}
