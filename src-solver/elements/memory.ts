/** Refuses a mesh whose factors would not fit. The heap takes no memory until it is written to, so it is laid out first. */
import { HEAP_LIMIT, heapInUse } from '../linalg/heap.ts';
import { gigabytes, requireBytes } from '../memory.ts';
import { type Parameters, describeParameters } from '../parameters.ts';
import { OutOfMemory } from '../task.ts';
import type { Constraints } from './constraints.ts';

/** In doubles for each value of a state: the states, tangents and Krylov vectors. Measured. */
const VECTORS = 110;

/** A vector of Arnoldi's basis holds T and ω, beside the factors. */
export function withinMemory<T>(
  { mesh, unknowns }: Constraints,
  parameters: Parameters,
  layOut: () => T,
  basisVectors = 0,
): T {
  const subject = `a mesh of ${unknowns.toLocaleString('en')} unknowns`;
  const tooLarge = (cause?: unknown): OutOfMemory =>
    new OutOfMemory(
      `at ${describeParameters(parameters)} ${subject} needs more for its factors than the ${gigabytes(HEAP_LIMIT)} that WebAssembly can address`,
      { cause },
    );
  let laidOut: T;
  try {
    laidOut = layOut();
  } catch (error) {
    throw error instanceof OutOfMemory ? tooLarge(error) : error;
  }
  const heap = heapInUse() + 8 * basisVectors * 2 * mesh.nodes;
  if (heap > HEAP_LIMIT) throw tooLarge();
  requireBytes(heap + 8 * VECTORS * mesh.size, subject, parameters);
  return laidOut;
}
