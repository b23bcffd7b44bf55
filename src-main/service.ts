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
import { branchesParams, onsetParams, runsParams, solutionsParams } from '../src-shared/api/rolls.ts';
import type { Api, Domain, Handlers, Service } from '../src-shared/api/service.ts';
import { validate } from '../src-shared/requests/validate.ts';
import { onsetHandlers } from './service/onset.ts';
import { branchHandlers, solutionHandlers } from './service/results.ts';
import { runHandlers } from './service/runs.ts';
import { Workspace, type ServiceOptions } from './service/workspace.ts';

export type { ServiceOptions };

/** The library is opened, and created if need be, by the first call that needs it. */
export function openService(options: ServiceOptions): Service {
  const workspace = new Workspace(options);
  return {
    runs: validated<'runs'>(runsParams, runHandlers(workspace)),
    solutions: validated<'solutions'>(solutionsParams, solutionHandlers(workspace)),
    branches: validated<'branches'>(branchesParams, branchHandlers(workspace)),
    onset: validated<'onset'>(onsetParams, onsetHandlers),
    catalog: onFirstUse('catalog', async () => (await import('./service/catalog.ts')).catalogHandlers(workspace)),
    fields: onFirstUse('fields', async () => (await import('./service/fields.ts')).fieldsHandlers(workspace)),
    stability: onFirstUse('stability', async () =>
      (await import('./service/dynamics.ts')).stabilityHandlers(workspace),
    ),
    evolutions: onFirstUse('evolutions', async () =>
      (await import('./service/dynamics.ts')).evolutionsHandlers(workspace),
    ),
    orbits: onFirstUse('orbits', async () => (await import('./service/bifurcations.ts')).orbitsHandlers(workspace)),
    curves: onFirstUse('curves', async () => (await import('./service/bifurcations.ts')).curvesHandlers(workspace)),
    fits: onFirstUse('fits', async () => (await import('./service/fits.ts')).fitsHandlers(workspace)),
    figures: onFirstUse('figures', async () => (await import('./service/figures.ts')).figuresHandlers(workspace)),
    datasets: onFirstUse('datasets', async () => (await import('./service/datasets.ts')).datasetsHandlers(workspace)),
    exchange: onFirstUse('exchange', async () => (await import('./service/exchange.ts')).exchangeHandlers(workspace)),
    paper: onFirstUse('paper', async () => (await import('./service/paper.ts')).paperHandlers(workspace)),
    transfer: onFirstUse('transfer', async () => (await import('./service/transfer.ts')).transferHandlers(workspace)),
    subscribe: (listener) => workspace.subscribe(listener),
    close: () => workspace.close(),
  };
}

/** Puts each handler behind its schema. This is the one place where a host's input is checked. */
function validated<D extends Domain>(schemas: Record<string, z.ZodType>, handlers: Handlers<D>): Api[D] {
  const methods = Object.entries(handlers as Record<string, (params: unknown) => unknown>).map(([name, handle]) => [
    name,
    async (params: unknown): Promise<unknown> => await handle(validate(schemas[name], params)),
  ]);
  return Object.fromEntries(methods) as Api[D];
}

/** A small solve takes less time than loading all the rest would. Calls keep their order. */
function onFirstUse<D extends Domain>(domain: D, load: () => Promise<Handlers<D>>): Api[D] {
  type Methods = Record<string, (params: unknown) => Promise<unknown>>;
  const open = async (): Promise<Methods> => {
    const { paramsSchemas } = await import('../src-shared/api/service.ts');
    return validated(paramsSchemas[domain], await load()) as Methods;
  };
  let opened: Promise<Methods> | undefined;
  const method =
    (name: string) =>
    async (params: unknown): Promise<unknown> =>
      (await (opened ??= open()))[name](params);
  return new Proxy({}, { get: (_, name) => (name === 'then' ? undefined : method(String(name))) }) as Api[D];
}
