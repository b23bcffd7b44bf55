import manifest from '../../package.json' with { type: 'json' };
import type { Service } from '../../src-shared/api/service.ts';
import { forkLauncher } from '../runs/fork-launcher.ts';
import { type Launcher, withHeadStart } from '../runs/launcher.ts';

export interface ServiceFlags {
  db?: string;
  jobs?: number;
}

type Use<T> = (service: Service) => Promise<T>;

const solvers = forkLauncher(new URL('solver.js', import.meta.url));

/** As `withService`, for a command that is likely to compute. */
export async function withSolver<T>(flags: ServiceFlags, use: Use<T>): Promise<T> {
  using launcher = withHeadStart(solvers);
  return await withService(flags, use, launcher);
}

/** Lends a command the service. Whatever happens, the solvers are stopped and the library is closed afterwards. */
export async function withService<T>(
  { db, jobs }: ServiceFlags,
  use: Use<T>,
  launcher: Launcher = solvers,
): Promise<T> {
  // Loaded here, so that help and mistyped commands do not wait for SQLite and the schemas.
  const { openService } = await import('../service.ts');
  const service = openService({ library: db, jobs, launcher, version: manifest.version });
  try {
    return await use(service);
  } finally {
    await service.close();
  }
}
