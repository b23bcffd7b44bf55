import type { Orbit } from '../../../src-shared/api/bifurcations.ts';
import type { Branch } from '../../../src-shared/results/records.ts';
import { SYMBOLS } from '../../runs/axis.ts';
import { table } from './table.ts';

/** `orbits` are those of the branches, and perhaps of others. */
export function branchTable(branches: Branch[], orbits: Orbit[] = []): string[] {
  const orbitsOf = Map.groupBy(orbits, ({ branch }) => branch);
  return table(branches, [
    { title: 'Branch', cell: ({ id }) => String(id) },
    { title: 'Along', cell: ({ along }) => SYMBOLS[along], align: 'left' },
    { title: 'Solutions', cell: ({ solutions }) => String(solutions) },
    { title: 'Orbits', cell: ({ id }) => orbitsOf.get(id)?.length.toString() },
    { title: 'Name', cell: ({ name, note }) => (note ? `${name} (${note})` : name), align: 'left' },
  ]);
}
