/** Where the build puts things. This module is bundled into out/main, which has no subfolders. */
import { join } from 'node:path';

const inBuild = (path: string): string => join(import.meta.dirname, '..', path);

export const BUILT = {
  solver: inBuild('main/solver.js'),
  desktop: inBuild('main/desktop.js'),
  download: inBuild('main/download.js'),
  preload: inBuild('preload/preload.cjs'),
  launcher: inBuild('../resources/nusselt.js'),
  icon: inBuild('../resources/icon.png'),
  renderer: inBuild('renderer'),
};
