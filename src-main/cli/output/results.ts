/** Solutions and events, as tables or as JSON. */
import type { ErrorData } from '../../../src-shared/api/errors.ts';
import { describeGrid } from '../../../src-shared/requests/flow-map.ts';
import { formatNumber, formatRayleigh, formatScientific } from '../../../src-shared/notation/numbers.ts';
import type { BranchEvent, Point, Results, Solution } from '../../../src-shared/results/records.ts';
import type { Walls } from '../../../src-shared/requests/schemas.ts';
import { PERTURBATIONS, perturbationsOf } from '../../../src-shared/results/stability.ts';
import { wavenumbersOf } from '../../../src-shared/notation/wavenumber.ts';
import { solutionSheet } from './solution-sheet.ts';
import { type Column, table } from './table.ts';
import { printBlocks, printJson } from './terminal.ts';
import { describeStability, formatNu, formatPrandtl } from './words.ts';

/** Of a spectrum, an evolution or a balloon. */
export interface DynamicsReport {
  json: object;
  blocks: string[][];
  /** Beyond those in the run's log. */
  notes: string[];
}

export interface Report extends Results {
  dynamics?: DynamicsReport[];
  notes?: string[];
  error?: ErrorData;
}

export type Layout = 'json' | 'table' | 'sheet';

export function printReport(report: Report, layout: Layout): void {
  const { solutions, events, dynamics = [], notes = [], error } = report;
  if (layout === 'json') {
    printJson({
      // One result stands at the top level. Only `resume` can have several.
      ...(dynamics.length > 1 ? { dynamics: dynamics.map(({ json }) => json) } : dynamics.at(0)?.json),
      solutions: solutions.map(withWavenumbers),
      events: events.map(withWavenumbers),
      notes: notes.length > 0 ? notes : undefined,
      error,
    });
  } else {
    printBlocks(
      ...(layout === 'sheet' ? solutions.map(solutionSheet) : [solutionTable(solutions)]),
      eventTable(events),
      solutions.some(({ stability }) => stability)
        ? [`Stability is to ${PERTURBATIONS[perturbationsOf(solutions)].full}.`]
        : [],
      ...dynamics.flatMap(({ blocks }) => blocks),
      notes.map((note) => `Note: ${note}`),
    );
  }
}

export function withWavenumbers<T extends { alpha: number }>(point: T): T {
  return { ...point, ...wavenumbersOf(point.alpha) };
}

const POINT_COLUMNS: Column<Point>[] = [
  { title: 'Ra', cell: ({ ra }) => formatRayleigh(ra), align: 'right' },
  { title: 'Pr', cell: ({ pr }) => formatPrandtl(pr) },
  { title: 'α', cell: ({ alpha }) => formatNumber(alpha) },
  { title: 'k', cell: ({ alpha }) => formatNumber(wavenumbersOf(alpha).k) },
  { title: 'Γ', cell: ({ alpha }) => formatNumber(wavenumbersOf(alpha).gamma) },
];

function wallsColumn(rows: { walls: Walls }[]): Column<{ walls: Walls }> {
  const isWorthSaying = rows.some(({ walls }) => walls !== 'no-slip');
  return { title: 'Walls', cell: ({ walls }) => (isWorthSaying ? walls : undefined), align: 'left' };
}

function solutionTable(solutions: Solution[]): string[] {
  const hasFlowMap = solutions.some(({ method }) => method === 'flowmap');
  return table<Solution>(solutions, [
    { title: 'ID', cell: ({ id }) => String(id) },
    ...POINT_COLUMNS,
    { title: 'Nu', cell: (solution) => formatNu(solution.nu, solution) },
    { title: 'Error', cell: ({ nuError }) => formatScientific(nuError, 1), align: 'left' },
    { title: 'Pe', cell: ({ pe }) => formatNumber(pe) },
    { title: 'Re', cell: ({ re }) => formatNumber(re) },
    { title: 'Maximum', cell: describeMaximum, align: 'left' },
    { title: 'Folds', cell: ({ folds }) => (folds > 0 ? String(folds) : undefined) },
    { title: 'Growth rate', cell: ({ stability }) => stability && formatNumber(stability.growthRate, 4) },
    { title: 'Stability', cell: ({ stability }) => stability && describeStability(stability), align: 'left' },
    wallsColumn(solutions),
    { title: 'Method', cell: ({ method }) => (hasFlowMap ? method : undefined), align: 'left' },
    {
      title: 'Grid',
      cell: ({ gridChecks }) => gridChecks && describeGrid(gridChecks, gridChecks.stencil),
      align: 'left',
    },
  ]);
}

function describeMaximum({ maximum, optimal }: Solution): string | undefined {
  if (maximum === undefined || optimal === false) return maximum?.toString();
  return `${maximum} ${optimal ? 'highest' : 'perhaps highest'}`;
}

function eventTable(events: BranchEvent[]): string[] {
  return table<BranchEvent>(events, [
    { title: 'Event', cell: ({ type }) => type, align: 'left' },
    ...POINT_COLUMNS,
    { title: 'Nu', cell: ({ nu }) => formatNumber(nu) },
    { title: 'Maximum', cell: describeChange, align: 'left' },
    { title: 'Frequency', cell: ({ frequency }) => (frequency ? formatNumber(frequency) : undefined) },
    { title: 'Half-turn', cell: ({ symmetry }) => symmetry, align: 'left' },
    { title: 'Mirror', cell: ({ mirror }) => mirror, align: 'left' },
    wallsColumn(events),
  ]);
}

function describeChange({ type, maximum }: BranchEvent): string | undefined {
  return type === 'crossover' && maximum ? `${maximum} takes the lead` : maximum?.toString();
}
