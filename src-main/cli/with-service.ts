import manifest from '../../package.json' with { type: 'json' };
import type { Service } from '../../src-shared/api/service.ts';

export interface ServiceFlags {
  db?: string;
  jobs?: number;
}

/** Lends a command the service. Whatever happens, the solvers are stopped and the library is closed afterwards. */
export async function withService<T>({ db, jobs }: ServiceFlags, use: (service: Service) => Promise<T>): Promise<T> {
  // Loaded here, so that help and mistyped commands do not wait for SQLite and the schemas.
  const [{ openService }, { forkLauncher }] = await Promise.all([
    import('../service.ts'),
    import('../runs/fork-launcher.ts'),
  ]);
  const launcher = forkLauncher(new URL('solver.js', import.meta.url));
  const service = openService({ library: db, jobs, launcher, version: manifest.version });
  try {
    return await use(service);
  } finally {
    await service.close();
  }
}
