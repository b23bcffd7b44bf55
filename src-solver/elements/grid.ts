/**
 * The quarter cell, X = αx/π ∈ [0, 1] and y ∈ [−1, 0], cut into boxes. Each is an element with a polynomial degree for
 * either direction. Where two edges overlap, one must hold the other; so must an edge on y = 0 and the image of another
 * under X → 1 − X. Halving boxes, first at X = ½, gives just that.
 */
import type { Walls } from '../parameters.ts';
import { ROLL_SYMMETRY, type StateSymmetry } from '../symmetry.ts';

export interface Box {
  left: number;
  right: number;
  bottom: number;
  top: number;
}

/** Degrees are odd, which makes every row and block of the kernels a whole number of vectors. */
export interface Shape extends Box {
  degreeX: number;
  degreeY: number;
}

export interface ElementGrid {
  walls: Walls;
  elements: Shape[];
  /** Of the states on it, unless they have both of a roll's. */
  symmetry?: StateSymmetry;
}

export const symmetryOf = ({ symmetry }: ElementGrid): StateSymmetry => symmetry ?? ROLL_SYMMETRY;

export function gridWith({ walls, elements }: ElementGrid, symmetry: StateSymmetry): ElementGrid {
  return symmetry === ROLL_SYMMETRY ? { walls, elements } : { walls, elements, symmetry };
}

export const QUARTER: Box = { left: 0, right: 1, bottom: -1, top: 0 };

export type Direction = 'x' | 'y';
export const DIRECTIONS = ['x', 'y'] as const;

export const startOf = (box: Box, along: Direction): number => (along === 'x' ? box.left : box.bottom);
export const endOf = (box: Box, along: Direction): number => (along === 'x' ? box.right : box.top);
export const lengthOf = (box: Box, along: Direction): number => endOf(box, along) - startOf(box, along);
export const degreeOf = (shape: Shape, along: Direction): number => (along === 'x' ? shape.degreeX : shape.degreeY);

export function overlap(one: Box, other: Box): boolean {
  return one.left < other.right && other.left < one.right && one.bottom < other.top && other.bottom < one.top;
}

export function halves({ left, right, bottom, top }: Box, along: Direction): Box[] {
  const [x, y] = [(left + right) / 2, (bottom + top) / 2];
  // prettier-ignore
  return along === 'x'
    ? [{ left, right: x, bottom, top }, { left: x, right, bottom, top }]
    : [{ left, right, bottom, top: y }, { left, right, bottom: y, top }];
}

/** The same boxes, with higher degrees. */
export function raised(grid: ElementGrid, by = 2): ElementGrid {
  return {
    ...grid,
    elements: grid.elements.map((shape) => ({ ...shape, degreeX: shape.degreeX + by, degreeY: shape.degreeY + by })),
  };
}
