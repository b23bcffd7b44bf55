import type * as z from 'zod';
import { badRequest } from '../api/errors.ts';

/** Parses `input`, or throws a bad request that names the first thing wrong with it. */
export function validate<T>(schema: z.ZodType<T>, input: unknown): T {
  const result = schema.safeParse(input);
  if (result.success) return result.data;
  throw badRequest(`${explain(result.error.issues[0])}.`);
}

/** A union fails in every alternative. The useful complaint is from the one that has the input's shape. */
function explain(issue: z.core.$ZodIssue): string {
  if (issue.code !== 'invalid_union') return issue.message;
  const inner = issue.errors.flat().find(({ path, code }) => path.length > 0 || code === 'unrecognized_keys');
  return inner ? explain(inner) : issue.message;
}
