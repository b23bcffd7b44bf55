import { type Hash, createHash } from 'node:crypto';

/**
 * What makes two requests the same: their kind, the solution or event they name, and their tasks as stored, less the
 * tolerance. It is taken from the tasks, so that it does not depend on how the points were spelt.
 */
export function hashOfRequest(kind: string, named: number | undefined, definitions: string[]): Hash {
  const tasks = definitions.map((json) => JSON.stringify({ ...(JSON.parse(json) as object), tolerance: 0 }));
  return createHash('sha256').update([kind, named, ...tasks].join('\n'));
}
