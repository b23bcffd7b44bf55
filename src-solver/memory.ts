/** The memory that this solver may take. Work that would not fit is refused before any of it is touched. */
import { type Parameters, describeParameters } from './parameters.ts';
import { OutOfMemory } from './task.ts';

/** The process itself. Measured. */
const BASE_BYTES = 90e6;

let allowed = Infinity;

export function allowMemory(bytes: number): void {
  allowed = bytes;
}

const gigabytes = (bytes: number): string => `${Number((bytes / 1e9).toPrecision(2))} GB`;

export function requireBytes(bytes: number, subject: string, parameters: Parameters): void {
  const total = BASE_BYTES + bytes;
  if (total <= allowed) return;
  const need = `${subject} needs ${gigabytes(total)} of memory`;
  const message = `at ${describeParameters(parameters)} ${need}, and the limit is ${gigabytes(allowed)} (NUSSELT_MEMORY, or a Slurm job's --mem)`;
  throw new OutOfMemory(message, { needed: total });
}
