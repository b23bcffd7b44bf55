import type { DatasetsReturns } from '../../src-shared/api/datasets.ts';
import { ServiceError } from '../../src-shared/api/errors.ts';
import type { Handlers } from '../../src-shared/api/service.ts';
import { nameAfter } from '../../src-shared/tables/files.ts';
import type { TableOptions, TableReading } from '../../src-shared/tables/table.ts';
import type { Workspace } from './workspace.ts';

export function datasetsHandlers(workspace: Workspace): Handlers<'datasets'> {
  return {
    preview: ({ contents, options }) => read(contents, options),
    async import({ contents, options, file, name }): Promise<DatasetsReturns['import']> {
      const { points, problem } = await read(contents, options);
      if (problem) throw new ServiceError('library', problem.message);
      const { datasets } = workspace.library;
      const { id, isNew } = datasets.add({ name: name ?? nameAfter(file), file, points });
      return { dataset: isNew || name === undefined ? datasets.get(id) : datasets.rename(id, name), isNew };
    },
    list: () => workspace.library.datasets.list(),
    get: ({ id }) => workspace.library.datasets.get(id),
    rename: ({ id, name }) => workspace.library.datasets.rename(id, name),
    remove: ({ id }) => workspace.library.datasets.remove(id),
    restore: ({ id }) => workspace.library.datasets.restore(id),
  };
}

async function read(contents: string, options: TableOptions = {}): Promise<TableReading> {
  const { readTable } = await import('../../src-shared/tables/read.ts');
  return readTable(Buffer.from(contents, 'base64'), options);
}
