/**
 * How a host opens the service:
 *
 *     const service = openService({ library, version, launcher: forkLauncher(solverEntry) });
 *     const { run } = await service.runs.submit({ request });
 *     const { state, error } = await service.runs.wait({ id: run.id });
 *     const { solutions, events } = await service.solutions.list({ run: run.id });
 *     await service.close();
 */
import type * as z from 'zod';
import { paramsSchemas, type Api, type Domain, type Handlers, type Service } from '../src-shared/api/service.ts';
import { validate } from '../src-shared/requests/validate.ts';
import { catalogHandlers } from './service/catalog.ts';
import { evolutionsHandlers, stabilityHandlers } from './service/dynamics.ts';
import { datasetsHandlers } from './service/datasets.ts';
import { exchangeHandlers } from './service/exchange.ts';
import { paperHandlers } from './service/paper.ts';
import { fieldsHandlers } from './service/fields.ts';
import { figuresHandlers } from './service/figures.ts';
import { fitsHandlers } from './service/fits.ts';
import { onsetHandlers } from './service/onset.ts';
import { branchHandlers, solutionHandlers } from './service/results.ts';
import { runHandlers } from './service/runs.ts';
import { transferHandlers } from './service/transfer.ts';
import { Workspace, type ServiceOptions } from './service/workspace.ts';

export type { ServiceOptions };

/** The library is opened, and created if need be, by the first call that needs it. */
export function openService(options: ServiceOptions): Service {
  const workspace = new Workspace(options);
  return {
    runs: validated('runs', runHandlers(workspace)),
    solutions: validated('solutions', solutionHandlers(workspace)),
    branches: validated('branches', branchHandlers(workspace)),
    onset: validated('onset', onsetHandlers),
    catalog: validated('catalog', catalogHandlers(workspace)),
    fields: validated('fields', fieldsHandlers(workspace)),
    stability: validated('stability', stabilityHandlers(workspace)),
    evolutions: validated('evolutions', evolutionsHandlers(workspace)),
    fits: validated('fits', fitsHandlers(workspace)),
    figures: validated('figures', figuresHandlers(workspace)),
    datasets: validated('datasets', datasetsHandlers(workspace)),
    exchange: validated('exchange', exchangeHandlers(workspace)),
    paper: validated('paper', paperHandlers(workspace)),
    transfer: validated('transfer', transferHandlers(workspace)),
    subscribe: (listener) => workspace.subscribe(listener),
    close: () => workspace.close(),
  };
}

/** Puts each handler behind its schema. This is the one place where a host's input is checked. */
function validated<D extends Domain>(domain: D, handlers: Handlers<D>): Api[D] {
  const schemas: Record<string, z.ZodType> = paramsSchemas[domain];
  const methods = Object.entries(handlers as Record<string, (params: unknown) => unknown>).map(([name, handle]) => [
    name,
    async (params: unknown): Promise<unknown> => await handle(validate(schemas[name], params)),
  ]);
  return Object.fromEntries(methods) as Api[D];
}
