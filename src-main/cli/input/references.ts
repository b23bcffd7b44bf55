import { existsSync, realpathSync } from 'node:fs';
import { badRequest } from '../../../src-shared/api/errors.ts';
import { defaultLibraryPath } from '../../store/location.ts';
import type { LibraryFlags } from './options.ts';

type Ids = Partial<
  Record<'run' | 'branch' | 'solution' | 'event' | 'orbit' | 'fit' | 'figure', number | string | undefined>
>;

export function isSameFile(one: string, other: string): boolean {
  return existsSync(one) && existsSync(other) && realpathSync(one) === realpathSync(other);
}

/** Looking an id up would create the missing library, when the likely mistake is in --db. */
export function requireLibraryFor(ids: Ids, { db = defaultLibraryPath() }: LibraryFlags): void {
  for (const [kind, id] of Object.entries(ids)) {
    if (id && !existsSync(db)) {
      const lack = typeof id === 'number' ? `There is no ${kind} ${id}` : `There is no data for ${id}`;
      throw badRequest(`${lack}: the library ${db} does not exist`);
    }
  }
}
