import type { TransferReturns } from '../../src-shared/api/transfer.ts';
import type { Handlers } from '../../src-shared/api/service.ts';
import type { Workspace } from './workspace.ts';

export function transferHandlers(workspace: Workspace): Handlers<'transfer'> {
  return {
    async table({ format, events: ofEvents, ...selection }): Promise<TransferReturns['table']> {
      const [{ tableRowsOf }, { countRows, writeTable }] = await Promise.all([
        import('../exchange/tables/rows.ts'),
        import('../exchange/tables/writers.ts'),
      ]);
      const rows = tableRowsOf(workspace.library, selection);
      return { text: writeTable(format, rows, ofEvents), rows: countRows(rows, ofEvents) };
    },
    async library(selection): Promise<TransferReturns['library']> {
      const { extract } = await import('../exchange/library/extract.ts');
      return { base64: extract(workspace.library, selection).toString('base64') };
    },
    async merge({ base64, file }): Promise<TransferReturns['merge']> {
      const { withLibraryBytes } = await import('../exchange/library/source.ts');
      const added = withLibraryBytes(Buffer.from(base64, 'base64'), file, (source) => workspace.library.merge(source));
      for (const run of workspace.library.runs.list()) workspace.emit({ type: 'run-changed', run });
      return added;
    },
  };
}
