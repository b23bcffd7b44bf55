import type { FieldQuantity, FieldUnits, FieldWindow } from '../../src-shared/figures/field/samples.ts';

/** What to sample, of a solution, a mode or a snapshot alike. */
export interface Sampling {
  quantity: FieldQuantity;
  window: FieldWindow;
  columns: number;
  rows: number;
  streamlines: boolean;
  units?: FieldUnits;
}
