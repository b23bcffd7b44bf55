/** Refuses a mesh whose factors would not fit. The heap takes no memory until it is written to, so it is laid out first. */
import { heapInUse } from '../linalg/heap.ts';
import { requireBytes } from '../memory.ts';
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
  let laidOut: T;
  try {
    laidOut = layOut();
  } catch (error) {
    if (!(error instanceof OutOfMemory)) throw error;
    throw new OutOfMemory(`at ${describeParameters(parameters)} on ${subject} ${error.message}`, { cause: error });
  }
  requireBytes(heapInUse() + 8 * (2 * basisVectors * mesh.nodes + VECTORS * mesh.size), subject, parameters);
  return laidOut;
}
