/** SQLite refuses a NaN in a required column, but one would slip into JSON as null, or into saved fields unseen. */
import { ServiceError } from '../../src-shared/api/errors.ts';
import { decodeFields } from '../../src-solver/fields.ts';
import type { Batch } from '../../src-solver/task.ts';

function isFinite(value: unknown): boolean {
  if (typeof value === 'number') return Number.isFinite(value);
  if (value instanceof Uint8Array) return decodeFields(value).state.every(Number.isFinite);
  return typeof value !== 'object' || value === null || Object.values(value).every(isFinite);
}

export function requireFiniteResults({ solutions, events, stability, evolution }: Batch): void {
  const results = {
    'An evolution': evolution,
    'A spectrum': [stability, solutions.map(({ spectrum }) => spectrum), events.map(({ frequency }) => frequency)],
    'The state of an event': events.map(({ fields, mode }) => [fields, mode]),
    'A check of the grid': solutions.map(({ gridChecks }) => gridChecks),
  };
  for (const [subject, result] of Object.entries(results)) {
    if (!isFinite(result)) throw new ServiceError('computation', `${subject} is not finite, so it was not stored.`);
  }
}
