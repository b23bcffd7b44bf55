/** At a junction the other branch repeats n times within the cell, so it is one of plain rolls with n times the α. */
import { flowsOf } from '../analysis/parts.ts';
import { type Quantity, sample } from '../analysis/sampling.ts';
import { harmonicsOf } from '../elements/diagnostics.ts';
import { gridWith } from '../elements/grid.ts';
import { tabulate } from '../elements/interpolation.ts';
import { meshOf } from '../elements/mesh.ts';
import { decodeFields, encodeFields } from '../fields.ts';
import { addScaled } from '../linalg/vector.ts';
import { type Parameters, parametersOf } from '../parameters.ts';
import { ROLL_SYMMETRY } from '../symmetry.ts';
import type { BranchEvent, Seed } from '../task.ts';

/** In the order of a state's fields. */
const QUANTITIES: Quantity[] = ['psi', 'temperature', 'omega'];

export const narrowed = (parameters: Parameters, repeats: number): Parameters => ({
  ...parametersOf(parameters),
  alpha: repeats * parameters.alpha,
});

/** One of the rolls at a junction, with a cell of its own. */
export function singleRollAt(event: BranchEvent, repeats: number): Seed {
  const fields = decodeFields(event.fields);
  const flows = flowsOf(fields, event);
  // A cell begins where the fluid rises.
  const { sine, cosine } = harmonicsOf(meshOf(fields.grid), fields.state)[repeats - 1];
  const offset = (Math.atan2(cosine, -sine) / Math.PI + 2) % 2;
  const grid = gridWith(fields.grid, ROLL_SYMMETRY);
  const state = tabulate(meshOf(grid), ({ x, y }, outs) => {
    const points = { phase: x.map((each) => (each + offset) / (2 * repeats)), y };
    for (const flow of flows) outs.forEach((out, field) => addScaled(out, 1, sample(flow, QUANTITIES[field], points)));
  });
  const lineage = { origin: 'chosen' as const, standard: false, notes: [] };
  return {
    parameters: narrowed(event, repeats),
    fields: encodeFields({ grid, state }),
    folds: 0,
    lineage,
    chosen: true,
  };
}
