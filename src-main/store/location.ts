import { join } from 'node:path';
import envPaths from 'env-paths';

/** The library that the desktop app and the command line share. */
export function defaultLibraryPath(): string {
  return process.env['NUSSELT_DB'] || join(envPaths('nusselt', { suffix: '' }).data, 'library.nusselt');
}
