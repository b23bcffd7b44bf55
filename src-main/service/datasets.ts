import type { Dataset, DatasetsReturns } from '../../src-shared/api/datasets.ts';
import { ServiceError } from '../../src-shared/api/errors.ts';
import type { Handlers } from '../../src-shared/api/service.ts';
import { LIMITS } from '../../src-shared/requests/limits.ts';
import { nameAfter } from '../../src-shared/tables/files.ts';
import { describeConditions, groupedBy, valuesIn, whyNone } from '../../src-shared/tables/series.ts';
import type { Conditions, DataPoint, TableOptions, TableReading } from '../../src-shared/tables/table.ts';
import type { Workspace } from './workspace.ts';

type Imported = DatasetsReturns['import'];

const MOST_DATASETS = 50;

export function datasetsHandlers(workspace: Workspace): Handlers<'datasets'> {
  function store(table: Pick<Dataset, 'name' | 'file' | 'points'>, newName?: string): Imported {
    const { datasets } = workspace.library;
    const { id, isNew } = datasets.add(table);
    return { dataset: isNew || newName === undefined ? datasets.get(id) : datasets.rename(id, newName), isNew };
  }

  return {
    preview: ({ contents, options }) => read(contents, options),
    async import({ contents, options, file, name }): Promise<Imported> {
      return store(
        { name: name ?? nameOf(file, options?.where), file, points: await pointsOf(contents, options) },
        name,
      );
    },
    async importSeries({ contents, options, file, name, column }): Promise<Imported[]> {
      const points = await pointsOf(contents, options);
      const values = valuesIn(column, points);
      if (!values) throw new ServiceError('library', `${whyNone({ [column]: '' }, points)}.`);
      if (values.length > MOST_DATASETS)
        throw new ServiceError('library', `${column} has ${values.length} values, too many for a dataset of each.`);
      return groupedBy({ column, values }, points).map((group) =>
        store({ name: nameOf(file, { ...options?.where, ...group.where }, name), file, points: group.points }),
      );
    },
    list: () => workspace.library.datasets.list(),
    get: ({ id }) => workspace.library.datasets.get(id),
    rename: ({ id, name }) => workspace.library.datasets.rename(id, name),
    remove: ({ id }) => workspace.library.datasets.remove(id),
    restore: ({ id }) => workspace.library.datasets.restore(id),
  };
}

async function read(contents: string, options: TableOptions = {}): Promise<TableReading> {
  const { readTableFile } = await import('../../src-shared/tables/read-file.ts');
  return readTableFile(Buffer.from(contents, 'base64'), options);
}

async function pointsOf(contents: string, options?: TableOptions): Promise<DataPoint[]> {
  const { points, problem } = await read(contents, options);
  if (problem) throw new ServiceError('library', problem.message);
  return points;
}

function nameOf(file: string, where: Conditions = {}, stem = nameAfter(file)): string {
  return [stem, describeConditions(where)].filter(Boolean).join(', ').slice(0, LIMITS.maxNameLength);
}
