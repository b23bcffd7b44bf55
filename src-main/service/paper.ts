import type { PaperReturns } from '../../src-shared/api/paper.ts';
import type { Run } from '../../src-shared/results/records.ts';
import { requestSchema } from '../../src-shared/requests/schemas.ts';
import type { Handlers } from '../../src-shared/api/service.ts';
import { paperStudy } from '../paper/study.ts';
import { runHandlers } from './runs.ts';
import type { Workspace } from './workspace.ts';

export function paperHandlers(workspace: Workspace): Handlers<'paper'> {
  return {
    async start(): Promise<Run[]> {
      const runs = runHandlers(workspace);
      const submissions = paperStudy().map(async ({ request }) =>
        runs.submit({ request: requestSchema.parse(request) }),
      );
      return (await Promise.all(submissions)).map(({ run }) => run);
    },
    async report({ runs }): Promise<PaperReturns['report']> {
      // Loaded here, so that no other request waits for ECharts and the fonts.
      const [{ reproduce }, { librarySources }] = await Promise.all([
        import('../paper/reproduce.ts'),
        import('./figure-sources.ts'),
      ]);
      return reproduce(workspace.library, runs, librarySources(workspace), workspace.version);
    },
  };
}
