/** The table's columns, and its rows in order. */
import { QUANTITIES, type QuantityName } from '../../src-shared/figures/quantities.ts';
import { formatToError, typesetNumber } from '../../src-shared/notation/numbers.ts';
import type { BranchEvent, Solution } from '../../src-shared/results/records.ts';
import type { Curve } from './curves.ts';

export interface Row {
  curve: Curve;
  solution: Solution;
}

export interface Column {
  key: string;
  title: string;
  hint: string;
  /** As a track of a CSS grid. */
  width: string;
  text: (row: Row) => string;
  order: (row: Row) => number | string;
}

export interface Sorting {
  column: string;
  isDescending: boolean;
}

const DIGITS = 5;

export function formatQuantity(name: QuantityName, solution: Solution): string {
  const value = QUANTITIES[name].value(solution);
  if (name === 'nu') return formatToError(value, solution.nuError);
  if (Number.isNaN(value)) return '';
  const text = typesetNumber(value, name === 'nu-error' ? 2 : DIGITS);
  // Trailing zeros keep the digits of a column in line, but Ra and Pr read best as they were asked for.
  const isPadded = !['ra', 'pr', 'unknowns', 'nu-error'].includes(name) && /^[\d.]+$/.test(text);
  return isPadded ? value.toPrecision(DIGITS) : text;
}

function quantityColumn(name: QuantityName, pixels: number): Column {
  const { symbol, label, value } = QUANTITIES[name];
  return {
    ...{ key: name, title: symbol, hint: label, width: `minmax(${pixels}px, ${pixels}fr)` },
    text: ({ solution }) => formatQuantity(name, solution),
    order: ({ solution }) => value(solution),
  };
}

const STANDING_COLUMNS: Column[] = [
  {
    ...{ key: 'branch', title: 'Branch', hint: 'Branch', width: 'minmax(130px, 260fr)' },
    text: ({ curve }) => curve.label,
    order: ({ curve }) => curve.label,
  },
  quantityColumn('ra', 94),
  quantityColumn('pr', 58),
  quantityColumn('alpha', 64),
  quantityColumn('nu', 112),
  quantityColumn('nu-error', 82),
  quantityColumn('re', 80),
  {
    ...{ key: 'maximum', title: 'Max.', hint: 'Track of maxima; ★ where no other is higher', width: '58px' },
    text: ({ solution }) => `${solution.optimal ? '★ ' : ''}${solution.maximum ?? ''}`,
    order: ({ solution }) => solution.maximum ?? 0,
  },
];

const STABILITY_COLUMN: Column = {
  ...{
    key: 'stability',
    title: 'Stability',
    hint: "To 2D perturbations of the same period; a point's details say which",
    width: '76px',
  },
  text: ({ solution }) => solution.stability?.verdict ?? '',
  order: ({ solution }) => solution.stability?.growthRate ?? -Infinity,
};

/** Whatever is plotted is also tabulated. */
export function columnsFor(plotted: QuantityName[], hasStability = false): Column[] {
  const missing = [...new Set(plotted)].filter((name) => !STANDING_COLUMNS.some(({ key }) => key === name));
  return [
    ...STANDING_COLUMNS,
    ...(hasStability ? [STABILITY_COLUMN] : []),
    ...missing.map((name) =>
      quantityColumn(name, ['local-exponent', 'growth-rate', 'frequency', 'mean-flow'].includes(name) ? 140 : 92),
    ),
  ];
}

const { compare } = new Intl.Collator('en', { numeric: true });

/** Rows that tie, like rows that are not sorted, stay in order along their branches. */
export function rowsOf(curves: readonly Curve[], columns: readonly Column[], sorting: Sorting | null): Row[] {
  const rows = curves.flatMap((curve) => curve.solutions.map((solution) => ({ curve, solution })));
  const column = columns.find(({ key }) => key === sorting?.column);
  if (!column) return rows;
  const sign = sorting?.isDescending ? -1 : 1;
  return rows
    .map((row) => ({ row, value: column.order(row) }))
    .sort(({ value: a }, { value: b }) => {
      if (a === b) return 0;
      return sign * (typeof a === 'number' && typeof b === 'number' ? a - b : compare(`${a}`, `${b}`));
    })
    .map(({ row }) => row);
}

/** Ascending, then descending, then unsorted. */
export function nextSorting(sorting: Sorting | null, column: string): Sorting | null {
  if (sorting?.column !== column) return { column, isDescending: false };
  return sorting.isDescending ? null : { column, isDescending: true };
}

export interface EventRow {
  curve: Curve;
  event: BranchEvent;
}

/** A crossover lies on two branches, and is listed with the first. */
export function eventRowsOf(curves: readonly Curve[]): EventRow[] {
  const rows = curves.flatMap((curve) => (curve.branch?.events ?? []).map((event) => ({ curve, event })));
  return [...Map.groupBy(rows, ({ event }) => event.id).values()].map(([first]) => first);
}
