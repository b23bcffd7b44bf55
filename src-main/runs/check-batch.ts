/** SQLite refuses a NaN in a required column, but one would slip into JSON as null, or into saved fields unseen. */
import { ServiceError } from '../../src-shared/api/errors.ts';
import { decodeFields } from '../../src-solver/fields.ts';
import type { Batch } from '../../src-solver/task.ts';
import { decodeWave } from '../../src-solver/waves/modes.ts';

function isFinite(value: unknown): boolean {
  if (typeof value === 'number') return Number.isFinite(value);
  if (value instanceof Uint8Array) return isFinite(decodeWave(value) ?? decodeFields(value).state);
  if (value instanceof Float64Array) return value.every(Number.isFinite);
  return typeof value !== 'object' || value === null || Object.values(value).every(isFinite);
}

export function requireFiniteResults({ solutions, events, stability, evolution, balloon }: Batch): void {
  const results = {
    'An evolution': evolution,
    'A balloon': balloon,
    'A spectrum': [stability, solutions.map(({ spectrum }) => spectrum), events.map(({ frequency }) => frequency)],
    'The state of an event': events.map(({ fields, mode }) => [fields, mode]),
    'A check of the grid': solutions.map(({ gridChecks }) => gridChecks),
  };
  for (const [subject, result] of Object.entries(results)) {
    if (!isFinite(result)) throw new ServiceError('computation', `${subject} is not finite, so it was not stored.`);
  }
}
