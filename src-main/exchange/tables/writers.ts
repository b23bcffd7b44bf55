import type { TableFormat } from '../../../src-shared/api/transfer.ts';
import { toCsv, type Cell } from '../../../src-shared/figures/csv.ts';
import { fromPrandtl } from '../../../src-shared/notation/prandtl.ts';
import { modulusOf } from '../../../src-shared/results/bifurcations.ts';
import type { Point } from '../../../src-shared/results/records.ts';
import { eventsToLatex, toLatex } from './latex.ts';
import type { Rows } from './rows.ts';

/** Named as in JSON. `record` tells a solution from an orbit or a point of a curve, whose ids are their own. */
const COLUMNS = [
  ...(['branch', 'id', 'ra', 'pr', 'alpha', 'k', 'gamma', 'nu', 'nuError', 'pe', 're', 'walls', 'method'] as const),
  ...(['maximum', 'optimal', 'folds', 'nuWall', 'nuViscous', 'nuThermal', 'dNuDAlpha', 'dNuDRa'] as const),
  ...(['boundaryLayer', 'unknowns', 'growthRate', 'frequency', 'unstable', 'note'] as const),
  ...(['verdict', 'symmetry', 'origin', 'standard', 'perturbations'] as const),
  ...(['meanFlow', 'drift', 'record', 'period', 'periodError', 'minNu', 'maxNu', 'multiplier', 'isTurn'] as const),
];

const EVENT_COLUMNS = [
  ...(['branch', 'id', 'type', 'ra', 'pr', 'alpha', 'k', 'gamma', 'nu', 'walls', 'maximum', 'frequency'] as const),
  ...(['symmetry', 'mirror', 'stateSymmetry', 'repeats', 'period'] as const),
];

type Line<Column extends string> = Partial<Record<Column, Cell | boolean | undefined>> & Point;

function csvOf<Column extends string>(columns: Column[], lines: Line<NoInfer<Column>>[]): string {
  const cellsOf = (line: Line<Column>): Cell[] =>
    columns.map((name) => {
      const cell: Cell | boolean | undefined = name === 'pr' ? fromPrandtl(line.pr) : line[name];
      return typeof cell === 'boolean' ? Number(cell) : (cell ?? null);
    });
  return toCsv([columns, ...lines.map(cellsOf)]);
}

/** An orbit's `nu` is its mean, and its `multiplier` the modulus of the largest. */
function linesOf({ solutions, orbits, curves }: Rows): Line<(typeof COLUMNS)[number]>[] {
  return [
    ...solutions.map((row) => ({ ...row, ...row.stability, ...row.lineage, record: 'solution' })),
    ...orbits.map((row) => ({
      ...row,
      nu: row.meanNu,
      multiplier: row.multipliers.map(modulusOf).at(0),
      record: 'orbit',
    })),
    ...curves.flatMap(({ name, event: { walls }, points }) =>
      points.map((point) => ({ isTurn: false, ...point, branch: name, walls, record: 'curve' })),
    ),
  ];
}

export function writeTable(format: TableFormat, rows: Rows, ofEvents: boolean): string {
  if (format === 'json') return `${JSON.stringify(rows, null, 2)}\n`;
  if (format === 'tex') return ofEvents ? eventsToLatex(rows.events) : toLatex(rows);
  return ofEvents ? csvOf(EVENT_COLUMNS, rows.events) : csvOf(COLUMNS, linesOf(rows));
}

export function countRows({ solutions, events, orbits, curves }: Rows, ofEvents: boolean): number {
  return ofEvents
    ? events.length
    : curves.reduce((sum, { points }) => sum + points.length, solutions.length + orbits.length);
}
