/** How a solution's fields are saved. */
import type { ElementGrid } from './elements/mesh.ts';
import { pack, unpack } from './packing.ts';
import { SolveError } from './task.ts';

/** The layout of `state` is that of elements/mesh.ts. */
export interface Fields {
  grid: ElementGrid;
  state: Float64Array;
}

const KIND = 'elements';

export function encodeFields({ grid, state }: Fields): Uint8Array {
  return pack({ kind: KIND, grid, state });
}

export function decodeFields(bytes: Uint8Array): Fields {
  const saved = unpack(bytes) as (Fields & { kind: string }) | null;
  if (saved?.kind !== KIND) throw new SolveError('the saved fields are damaged: their checksum or kind is wrong');
  return { grid: saved.grid, state: saved.state };
}
