/** How a solution's fields are saved. */
import type { ElementGrid } from './elements/grid.ts';
import { type TensorGrid, gridFromTensor, isTensorGrid, stateFromTensor } from './elements/tensor.ts';
import type { FlowGrid } from './flowmap/space.ts';
import { pack, unpack } from './packing.ts';
import { SolveError } from './task.ts';

/** The layout of `state` is that of elements/mesh.ts. */
export interface Fields {
  grid: ElementGrid;
  state: Float64Array;
}

/** The layout of `state` is that of flowmap/space.ts. */
export interface FlowMapFields {
  grid: FlowGrid;
  state: Float64Array;
}

type Saved = { kind: string; grid: ElementGrid | TensorGrid; state: Float64Array; flowMap?: FlowMapFields };

const KIND = 'elements';

/** A flow-map solution is saved as it is, beside an interpolant on elements, which is all that most readers need. */
export function encodeFields({ grid, state }: Fields, flowMap?: FlowMapFields): Uint8Array {
  return pack({ kind: KIND, grid, state, flowMap } satisfies Saved);
}

function read(bytes: Uint8Array): Saved {
  const saved = unpack(bytes) as Saved | null;
  if (saved?.kind !== KIND) throw new SolveError('the saved fields are damaged: their checksum or kind is wrong');
  return saved;
}

export function decodeFields(bytes: Uint8Array): Fields {
  const { grid, state } = read(bytes);
  return isTensorGrid(grid) ? fieldsFromTensor(grid, state) : { grid, state };
}

export function fieldsFromTensor(tensor: TensorGrid, state: Float64Array): Fields {
  const grid = gridFromTensor(tensor);
  return { grid, state: stateFromTensor(state, tensor, grid) };
}

/** Undefined for a solution of the direct engine. */
export function decodeFlowMap(bytes: Uint8Array): FlowMapFields | undefined {
  return read(bytes).flowMap;
}
