/** What a path does to the lineage of the state at its end. */
import { isSingleValued } from '../analysis/single-valued.ts';
import type { Path } from '../continuation/line.ts';
import { type Parameters, type Walls, describeParameters } from '../parameters.ts';

/** Whether a path from a standard state is known to end on one. */
export function staysStandard(from: Parameters, { point, folds, crossings }: Path<unknown>, walls: Walls): boolean {
  const isSmooth = folds.length === 0 && crossings.length === 0;
  return isSmooth && isSingleValued(from, walls) && isSingleValued(point.parameters, walls);
}

export function describeCrossing(at: Parameters): string {
  return `Another branch crosses this one, or nearly does, at ${describeParameters(at)}. The way went straight on.`;
}

export function describePath({ point, folds, crossings }: Path<unknown>): string[] {
  const notes = crossings.map(describeCrossing);
  if (folds.length === 0) return notes;
  const way = `The way to ${describeParameters(point.parameters)} rounds ${folds.length} folds`;
  return [`${way}, the first at ${describeParameters(folds[0])}, so there are other states nearby.`, ...notes];
}
