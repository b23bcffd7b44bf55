import type { ExchangeReturns } from '../../src-shared/api/exchange.ts';
import { requestSchema } from '../../src-shared/requests/schemas.ts';
import type { Handlers } from '../../src-shared/api/service.ts';
import { validate } from '../../src-shared/requests/validate.ts';
import { encodeFields } from '../../src-solver/fields.ts';
import type { GriddedStart } from '../exchange/fields/read-start.ts';
import { admit } from '../runs/admit.ts';
import { plan } from '../runs/planner.ts';
import { loadFlow } from './flows.ts';
import type { Workspace } from './workspace.ts';

async function read(base64: string, file: string): Promise<GriddedStart> {
  const { readStart } = await import('../exchange/fields/read-start.ts');
  return readStart(Buffer.from(base64, 'base64'), file);
}

export function exchangeHandlers(workspace: Workspace): Handlers<'exchange'> {
  return {
    async exportFields({ solution, ...options }): Promise<ExchangeReturns['exportFields']> {
      const { exportFields } = await import('../exchange/fields/export.ts');
      const { library, version } = workspace;
      return exportFields(loadFlow(library, solution), library.solutions.get(solution), options, version);
    },
    previewStart: async ({ base64, file }) => (await read(base64, file)).summary,
    async importStart({ base64, file, ...asked }): Promise<ExchangeReturns['importStart']> {
      const { toElements } = await import('../exchange/fields/to-elements.ts');
      const gridded = await read(base64, file);
      const { summary, parameters, folds } = gridded;
      const { ra = summary.ra, pr = summary.pr, alpha = summary.alpha } = asked;
      const planned = plan(validate(requestSchema, { ...asked, kind: 'solve', ra, pr, alpha, walls: summary.walls }));
      const start = { parameters, folds, fields: encodeFields(toElements(gridded)) };
      const name = asked.name ?? `${planned.name}, from ${file}`;
      const { id, outcome } = admit(workspace.library, { ...planned, name, start });
      if (outcome !== 'library') workspace.queue.add(id);
      return { run: workspace.library.runs.get(id) };
    },
  };
}
