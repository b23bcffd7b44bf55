import { inRestFrame } from '../elements/drift.ts';
import { symmetryOf } from '../elements/grid.ts';
import { meshOf } from '../elements/mesh.ts';
import { partsOf } from '../elements/parts.ts';
import { type Fields, decodeFields } from '../fields.ts';
import type { Parameters } from '../parameters.ts';
import { type ModeClass, paritiesOf } from '../stability/classes.ts';
import type { Flow } from './sampling.ts';

/**
 * A state, or a mode of the class given, as a sum of flows on the quarter cell. A state's symmetric part comes first,
 * and a roll has no other. A travelling wave is seen from the plates.
 */
export function flowsOf(fields: Uint8Array | Fields, parameters: Parameters, modes?: ModeClass): Flow[] {
  const { grid, state } = fields instanceof Uint8Array ? decodeFields(fields) : fields;
  const mesh = meshOf(grid);
  const parts = modes
    ? partsOf(mesh, state, paritiesOf(modes, symmetryOf(grid)))
    : partsOf(mesh, inRestFrame(mesh, state));
  return parts.map(({ parities: { halfTurn, mirror }, state: part }) => ({
    mesh: mesh.quarter,
    state: part,
    parameters,
    symmetry: halfTurn,
    mirror,
  }));
}
