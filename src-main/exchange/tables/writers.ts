import type { TableFormat } from '../../../src-shared/api/transfer.ts';
import { toCsv, type Cell } from '../../../src-shared/figures/csv.ts';
import { fromPrandtl } from '../../../src-shared/notation/prandtl.ts';
import { toLatex } from './latex.ts';
import type { Row } from './rows.ts';

/** Named as in JSON. */
const COLUMNS = [
  ...(['branch', 'id', 'ra', 'pr', 'alpha', 'k', 'gamma', 'nu', 'nuError', 'pe', 're', 'walls', 'method'] as const),
  ...(['maximum', 'optimal', 'folds', 'nuWall', 'nuViscous', 'nuThermal', 'dNuDAlpha', 'dNuDRa'] as const),
  ...(['boundaryLayer', 'unknowns', 'growthRate', 'frequency', 'unstable', 'note'] as const),
  ...(['verdict', 'symmetry', 'origin', 'standard'] as const),
];

function cellsOf(row: Row): Cell[] {
  const flat = { ...row, ...row.stability, ...row.lineage, pr: fromPrandtl(row.pr) };
  return COLUMNS.map((name) => flat[name] ?? null).map((cell) => (typeof cell === 'boolean' ? Number(cell) : cell));
}

export const TABLE_WRITERS: Record<TableFormat, (rows: Row[]) => string> = {
  csv: (rows) => toCsv([COLUMNS, ...rows.map(cellsOf)]),
  json: (rows) => `${JSON.stringify({ solutions: rows }, null, 2)}\n`,
  tex: toLatex,
};
