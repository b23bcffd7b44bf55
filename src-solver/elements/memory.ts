/** Refuses a mesh whose factors would not fit, before any of that memory is touched. */
import { HEAP_LIMIT } from '../linalg/heap.ts';
import { type Parameters, describeParameters } from '../parameters.ts';
import { OutOfMemory } from '../task.ts';
import type { Mesh } from './mesh.ts';

/** The process itself, and in doubles for each unknown the states, tangents and Krylov vectors. Measured. */
const BASE_BYTES = 90e6;
const VECTORS = 130;

let allowed = Infinity;

export function allowMemory(bytes: number): void {
  allowed = bytes;
}

/** Elements take a share that grows with the degree, and each level of fronts a constant one. Fitted to within 5%. */
function factorEntries({ size, grid, x, y }: Mesh): number {
  return size * (20 * grid.degree - 90 + 30 * Math.log2(x.elements * y.elements));
}

const gigabytes = (bytes: number): string => `${Number((bytes / 1e9).toPrecision(2))} GB`;

/** `entry` is the size of a number in the factors. */
export function requireMemory(mesh: Mesh, entry: number, parameters: Parameters): void {
  const factors = entry * factorEntries(mesh);
  const total = BASE_BYTES + factors + 8 * VECTORS * mesh.size;
  const refuse = (need: string, limit: string): never => {
    const unknowns = mesh.unknowns.toLocaleString('en');
    throw new OutOfMemory(
      `at ${describeParameters(parameters)} a mesh of ${unknowns} unknowns needs ${need}, and ${limit}`,
    );
  };
  if (total > allowed) refuse(`${gigabytes(total)} of memory`, `the limit is ${gigabytes(allowed)} (NUSSELT_MEMORY)`);
  if (factors > HEAP_LIMIT)
    refuse(`${gigabytes(factors)} for its factors`, `WebAssembly can address ${gigabytes(HEAP_LIMIT)}`);
}
