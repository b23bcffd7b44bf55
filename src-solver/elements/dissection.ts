/** The order in which elements are merged: nested dissection (George 1973) of the grid of elements. */
import type { Dissection, Leaf } from '../linalg/fronts.ts';
import { FIELDS, type Mesh } from './mesh.ts';

/** A boundary unknown of an element, by its local row j and column i. */
export interface Slot {
  field: number;
  j: number;
  i: number;
}

/** In the kernel's order (`boundarySlot` in linalg/assembly/cross.ts): edges by field, then corners by field. */
export function boundarySlots(degree: number): Slot[] {
  const inner = Array.from({ length: degree - 1 }, (_, k) => k + 1);
  const ends = [0, degree];
  const edges = (field: number): Slot[] => [
    ...ends.flatMap((j) => inner.map((i) => ({ field, j, i }))),
    ...ends.flatMap((i) => inner.map((j) => ({ field, j, i }))),
  ];
  const corners = (field: number): Slot[] => ends.flatMap((j) => ends.map((i) => ({ field, j, i })));
  return [...FIELDS.flatMap(edges), ...FIELDS.flatMap(corners)];
}

/** A leaf's id counts elements row by row. */
export function dissect(mesh: Mesh): Dissection[] {
  const { degree } = mesh.grid;
  const slots = boundarySlots(degree);

  const leaf = (row: number, column: number): Leaf => {
    const rows = new Int32Array(slots.length);
    const columns = new Int32Array(slots.length);
    slots.forEach(({ field, j, i }, k) => {
      rows[k] = mesh.equationAt(field, row * degree + j, column * degree + i);
      columns[k] = mesh.unknownAt(field, row * degree + j, column * degree + i);
    });
    return { id: row * mesh.x.elements + column, rows, columns };
  };

  const block = (bottom: number, top: number, left: number, right: number): Dissection =>
    top - bottom === 1 && right - left === 1 ? leaf(bottom, left) : split(bottom, top, left, right);

  const split = (bottom: number, top: number, left: number, right: number): Dissection[] => {
    // Cutting across the line y = 0 also cuts its fold, which lengthens the separator by half the width.
    const foldLength = top === mesh.y.elements && right - left === mesh.x.elements ? (right - left) / 2 : 0;
    if (top - bottom > 1 && top - bottom + foldLength >= right - left) {
      const middle = Math.ceil((bottom + top) / 2);
      return [block(bottom, middle, left, right), block(middle, top, left, right)];
    }
    const middle = Math.floor((left + right) / 2);
    return [block(bottom, top, left, middle), block(bottom, top, middle, right)];
  };

  return split(0, mesh.y.elements, 0, mesh.x.elements);
}
