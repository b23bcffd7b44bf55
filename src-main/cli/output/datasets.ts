import type { DataPoint, Dataset } from '../../../src-shared/api/datasets.ts';
import { formatNumber, formatRayleigh } from '../../../src-shared/notation/numbers.ts';
import { describeCells } from '../../../src-shared/tables/conversions.ts';
import { splitsOf } from '../../../src-shared/tables/series.ts';
import { formatErrorBar } from '../../../src-shared/tables/words.ts';
import { ROLES, SYMBOLS, type TableReading } from '../../../src-shared/tables/table.ts';
import { table } from './table.ts';
import { formatPrandtl } from './words.ts';

const DIGITS = 10;
const MOST_SKIPPED_SHOWN = 20;
const SERIES_ADVICE =
  '--where COLUMN=VALUE keeps one series, here or in a fit; --group-by COLUMN makes a dataset of each.';

export function pointTable(points: DataPoint[]): string[] {
  return table(points, [
    { title: 'Ra', cell: ({ ra }) => formatRayleigh(ra, DIGITS), align: 'right' },
    { title: 'Nu', cell: ({ nu }) => formatNumber(nu, DIGITS) },
    { title: 'Error', cell: ({ errors }) => errors?.nu && formatErrorBar(errors.nu), align: 'right' },
    { title: 'Pr', cell: ({ pr }) => (pr === undefined ? undefined : formatPrandtl(pr)) },
    { title: 'Re', cell: ({ re }) => (re === undefined ? undefined : formatNumber(re, DIGITS)) },
    { title: 'α', cell: ({ alpha }) => (alpha === undefined ? undefined : formatNumber(alpha)) },
    ...splitsOf(points, []).map(({ column }) => ({
      title: column,
      cell: ({ others }: DataPoint): string => String(others?.[column] ?? ''),
      align: 'left' as const,
    })),
  ]);
}

export function datasetTable(datasets: Dataset[]): string[] {
  return table(datasets, [
    { title: 'Dataset', cell: ({ id }) => String(id) },
    { title: 'Points', cell: ({ points }) => String(points.length) },
    { title: 'Ra from', cell: ({ points }) => formatRayleigh(points[0].ra), align: 'right' },
    { title: 'to', cell: ({ points }) => formatRayleigh(points[points.length - 1].ra), align: 'right' },
    { title: 'Name', cell: ({ name }) => name, align: 'left' },
    { title: 'File', cell: ({ file }) => file, align: 'left' },
  ]);
}

/** Which columns were used, and what was left out. */
export function remarksOn(
  { columns, names, splits, skipped, notes }: TableReading,
  flags: { where?: unknown; groupBy?: string },
): string[] {
  const used = ROLES.flatMap((role) => {
    const column = columns[role];
    if (!column) return [];
    const named = (number: number): string => `${number}${names[number - 1] && ` "${names[number - 1]}"`}`;
    const errors = column.errors ? [...new Set([column.errors.lower, column.errors.upper])].map(named) : [];
    const withErrors = errors.length > 0 ? ` with errors from ${errors.join(' and ')}` : '';
    return [`${describeCells(SYMBOLS[role], column)} from column ${named(column.number)}${withErrors}`];
  });
  const shown = skipped.slice(0, MOST_SKIPPED_SHOWN);
  const unshown = skipped.length - shown.length;
  return [
    `Read ${used.join(', ')}.`,
    ...notes,
    ...(splits.length > 0 && !flags.where && !flags.groupBy ? [SERIES_ADVICE] : []),
    ...shown.map(({ line, text, reason }) => `Skipped line ${line}, "${text.replaceAll('\t', ' ')}": ${reason}.`),
    ...(unshown > 0 ? [`Skipped ${unshown} more; the output of --json has them all.`] : []),
  ];
}
