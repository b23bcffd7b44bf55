import type { Branch } from '../../../src-shared/results/records.ts';
import { table } from './table.ts';

const SYMBOLS = { ra: 'Ra', pr: 'Pr', alpha: 'α' };

export function branchTable(branches: Branch[]): string[] {
  return table(branches, [
    { title: 'Branch', cell: ({ id }) => String(id) },
    { title: 'Along', cell: ({ along }) => SYMBOLS[along], align: 'left' },
    { title: 'Solutions', cell: ({ solutions }) => String(solutions) },
    { title: 'Name', cell: ({ name, note }) => (note ? `${name} (${note})` : name), align: 'left' },
  ]);
}
