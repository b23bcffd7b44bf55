/**
 * How a host opens the service:
 *
 *     const service = openService({ library, version, launcher: forkLauncher(solverEntry) });
 *     const { run } = await service.runs.submit({ request });
 *     const { state, error } = await service.runs.wait({ id: run.id });
 *     const { solutions, events } = await service.solutions.list({ run: run.id });
 *     await service.close();
 */
import type { Service } from '../src-shared/service.ts';
import type { Launcher } from './runs/launcher.ts';

export interface ServiceOptions {
  /** The library file. By default NUSSELT_DB, or else the one in the user's data folder. */
  library?: string | undefined;
  launcher: Launcher;
  /** The program's version, which is recorded with each solution. */
  version: string;
  /** The most solver processes at once. By default, one per core. */
  jobs?: number | undefined;
}

/** The library is opened, and created if need be, by the first call that needs it: a bad request leaves no file. */
export declare function openService(options: ServiceOptions): Service;
