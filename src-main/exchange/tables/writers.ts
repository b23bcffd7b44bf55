import type { TableFormat } from '../../../src-shared/api/transfer.ts';
import { toCsv, type Cell } from '../../../src-shared/figures/csv.ts';
import { fromPrandtl } from '../../../src-shared/notation/prandtl.ts';
import { eventsToLatex, toLatex } from './latex.ts';
import type { EventRow, Row } from './rows.ts';

/** Named as in JSON. */
const COLUMNS = [
  ...(['branch', 'id', 'ra', 'pr', 'alpha', 'k', 'gamma', 'nu', 'nuError', 'pe', 're', 'walls', 'method'] as const),
  ...(['maximum', 'optimal', 'folds', 'nuWall', 'nuViscous', 'nuThermal', 'dNuDAlpha', 'dNuDRa'] as const),
  ...(['boundaryLayer', 'unknowns', 'growthRate', 'frequency', 'unstable', 'note'] as const),
  ...(['verdict', 'symmetry', 'origin', 'standard', 'perturbations'] as const),
];

function cellsOf(row: Row): Cell[] {
  const flat = { ...row, ...row.stability, ...row.lineage, pr: fromPrandtl(row.pr) };
  return COLUMNS.map((name) => flat[name] ?? null).map((cell) => (typeof cell === 'boolean' ? Number(cell) : cell));
}

// prettier-ignore
const EVENT_COLUMNS = ['branch', 'id', 'type', 'ra', 'pr', 'alpha', 'k', 'gamma', 'nu', 'walls', 'maximum', 'frequency', 'symmetry', 'mirror'] as const;

function eventCellsOf(row: EventRow): Cell[] {
  return EVENT_COLUMNS.map((name) => (name === 'pr' ? fromPrandtl(row.pr) : (row[name] ?? null)));
}

export function writeTable(format: TableFormat, solutions: Row[], events: EventRow[], ofEvents: boolean): string {
  if (format === 'json') return `${JSON.stringify({ solutions, events }, null, 2)}\n`;
  if (format === 'tex') return ofEvents ? eventsToLatex(events) : toLatex(solutions);
  return toCsv(ofEvents ? [[...EVENT_COLUMNS], ...events.map(eventCellsOf)] : [COLUMNS, ...solutions.map(cellsOf)]);
}
