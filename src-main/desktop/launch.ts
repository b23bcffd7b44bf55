/** How the system starts the app. */
import { resolve } from 'node:path';
import { pathOf } from '../store/location.ts';

/** As in electron-builder.yml. The desktop ties the window and its notifications to the installed app by this name. */
export const APP_ID = 'org.nusselt.workbench';

export interface NamedLibrary {
  path: string;
  /** A double-clicked file that is not there is a mistake; `--db` may name a new one. */
  mustExist: boolean;
}

/** `db` is the value of `--db`, or empty. */
export function libraryNamedBy(db: string, args: string[]): NamedLibrary | null {
  const name = db || args.find((word) => /^(file:\/.*|[^-].*\.nusselt)$/i.test(word));
  return name ? { path: resolve(pathOf(name)), mustExist: !db } : null;
}
