import type { TableOptions, TableReading } from './table.ts';

export function readTable(_bytes: Uint8Array, _options: TableOptions = {}): TableReading {
  const problem = { message: 'Tables cannot be read yet' };
  return { names: [], rows: [], columns: {}, points: [], skipped: [], notes: [], problem };
}
