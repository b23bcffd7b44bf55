/** Refuses a mesh whose factors would not fit, before any of that memory is touched. */
import { HEAP_LIMIT } from '../linalg/heap.ts';
import { gigabytes, requireBytes } from '../memory.ts';
import { type Parameters, describeParameters } from '../parameters.ts';
import { OutOfMemory } from '../task.ts';
import type { Mesh } from './mesh.ts';

/** In doubles for each unknown: the states, tangents and Krylov vectors. Measured. */
const VECTORS = 130;

/** Elements take a share that grows with the degree, and each level of fronts a constant one. Fitted to within 5%. */
function factorEntries({ size, grid, x, y }: Mesh): number {
  return size * (20 * grid.degree - 90 + 30 * Math.log2(x.elements * y.elements));
}

/** `entry` is the size of a number in the factors. A vector of Arnoldi's basis holds T and ω, beside the factors. */
export function requireMemory(mesh: Mesh, entry: number, parameters: Parameters, basisVectors = 0): void {
  const heap = entry * factorEntries(mesh) + 8 * basisVectors * 2 * mesh.nodes;
  const subject = `a mesh of ${mesh.unknowns.toLocaleString('en')} unknowns`;
  if (heap > HEAP_LIMIT) {
    const limit = `WebAssembly can address ${gigabytes(HEAP_LIMIT)}`;
    throw new OutOfMemory(
      `at ${describeParameters(parameters)} ${subject} needs ${gigabytes(heap)} for its factors, and ${limit}`,
    );
  }
  requireBytes(heap + 8 * VECTORS * mesh.size, subject, parameters);
}
