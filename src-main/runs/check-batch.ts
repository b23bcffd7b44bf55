/** SQLite refuses a NaN in a required column, but one would slip into JSON as null, or into saved fields unseen. */
import { ServiceError } from '../../src-shared/api/errors.ts';
import { unpack } from '../../src-solver/packing.ts';
import type { Batch } from '../../src-solver/task.ts';

/** Saved bytes may have any layout. Only Pr may be infinite. */
function isFinite(value: unknown): boolean {
  if (typeof value === 'number') return Number.isFinite(value);
  if (value instanceof Uint8Array) return isFinite(unpack(value) ?? NaN);
  if (value instanceof Float64Array) return value.every(Number.isFinite);
  if (typeof value !== 'object' || value === null) return true;
  return Object.entries(value).every(([key, item]) => (key === 'pr' && item === Infinity) || isFinite(item));
}

export function requireFiniteResults(batch: Batch): void {
  const { solutions, events, stability } = batch;
  const results = {
    'An evolution': batch.evolution,
    'A balloon': batch.balloon,
    'A spectrum': [stability, solutions.map(({ spectrum }) => spectrum), events.map(({ frequency }) => frequency)],
    'The state of an event': events.map(({ fields, mode, period }) => [fields, mode, period]),
    'A check of the grid': solutions.map(({ gridChecks }) => gridChecks),
    'An orbit': batch.orbits,
    'A curve': batch.curve,
    'The origin of a branch': batch.branch,
  };
  for (const [subject, result] of Object.entries(results)) {
    if (!isFinite(result)) throw new ServiceError('computation', `${subject} is not finite, so it was not stored.`);
  }
}
