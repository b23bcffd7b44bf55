/** When the flags of `nusselt fit` mean an imported table, and which part of it. */
import type { FitRequest } from '../../../src-shared/fitting/request.ts';
import { badRequest } from '../../../src-shared/api/errors.ts';
import type { Service } from '../../../src-shared/api/service.ts';
import type { Conditions } from '../../../src-shared/tables/table.ts';
import { isRange, rangeOf, single, type DataFlags } from './fit-data.ts';

export interface DatasetFlags extends DataFlags {
  dataset?: number;
  folds?: number;
  where?: Conditions;
}

/** The flags that only solutions can answer. */
export const ABOUT_SOLUTIONS = ['branch', 'run', 'track', 'alpha', 'walls', 'method', 'folds'] as const;

/** Undefined if the flags mean solutions. */
export async function chooseDataset(
  service: Service,
  flags: DatasetFlags,
): Promise<Pick<FitRequest, 'source' | 'x' | 'from' | 'to'> | undefined> {
  const dataset = flags.dataset ?? (await onlyDataset(service, flags));
  if (dataset === undefined) return undefined;
  const { points } = await service.datasets.get({ id: dataset });
  const [ra, pr] = [single(flags.ra, '--ra'), single(flags.pr, '--pr')];
  const isRaFixed = ra !== undefined || points.every((point) => point.ra === points[0].ra);
  const isAlongPr = isRange(flags.pr) || (isRaFixed && points.some((point) => point.pr !== points[0].pr));
  const x = flags.x ?? (isAlongPr && !isRange(flags.ra) ? 'pr' : 'ra');
  return { source: { kind: 'dataset', dataset, ra, pr, where: flags.where }, x, ...rangeOf(flags, x) };
}

async function onlyDataset(service: Service, flags: DatasetFlags): Promise<number | undefined> {
  if (ABOUT_SOLUTIONS.some((name) => flags[name] !== undefined)) return undefined;
  const datasets = await service.datasets.list({});
  if (flags.where && datasets.length === 0)
    throw badRequest('--where is for imported tables, and the library has none.');
  if (datasets.length === 0 || (!flags.where && (await service.solutions.list({})).solutions.length > 0))
    return undefined;
  if (datasets.length === 1) return datasets[0].id;
  const named = datasets.map(({ id, name }) => `--dataset ${id} (${name})`);
  throw badRequest(`Choose a table to fit. There are: ${named.join(', ')}.`);
}
