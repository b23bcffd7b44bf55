import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import envPaths from 'env-paths';
import { badRequest } from '../../src-shared/api/errors.ts';

/** Desktop launchers and file managers name a file by its URL. */
export function pathOf(name: string): string {
  if (!/^file:\//i.test(name)) return name;
  try {
    return fileURLToPath(name);
  } catch {
    throw badRequest(`${name} is not a file on this machine.`);
  }
}

/** The library that the desktop app and the command line share. */
export function defaultLibraryPath(): string {
  return pathOf(process.env['NUSSELT_DB'] || join(envPaths('nusselt', { suffix: '' }).data, 'library.nusselt'));
}
