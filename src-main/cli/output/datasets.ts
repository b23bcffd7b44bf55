import type { DataPoint, Dataset } from '../../../src-shared/api/datasets.ts';
import { formatNumber, formatRayleigh } from '../../../src-shared/notation/numbers.ts';
import { ROLES, SYMBOLS, type TableReading } from '../../../src-shared/tables/table.ts';
import { table } from './table.ts';
import { formatPrandtl } from './words.ts';

const DIGITS = 10;
const MOST_SKIPPED_SHOWN = 20;

export function pointTable(points: DataPoint[]): string[] {
  return table(points, [
    { title: 'Ra', cell: ({ ra }) => formatRayleigh(ra, DIGITS), align: 'right' },
    { title: 'Nu', cell: ({ nu }) => formatNumber(nu, DIGITS) },
    { title: 'Pr', cell: ({ pr }) => (pr === undefined ? undefined : formatPrandtl(pr)) },
    { title: 'Re', cell: ({ re }) => (re === undefined ? undefined : formatNumber(re, DIGITS)) },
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
export function remarksOn({ columns, names, skipped, notes }: TableReading): string[] {
  const used = ROLES.flatMap((role) => {
    const column = columns[role];
    if (!column) return [];
    const name = names[column.number - 1];
    return [`${column.isLog ? 'log₁₀ ' : ''}${SYMBOLS[role]} from column ${column.number}${name && ` "${name}"`}`];
  });
  const shown = skipped.slice(0, MOST_SKIPPED_SHOWN);
  const unshown = skipped.length - shown.length;
  return [
    `Read ${used.join(', ')}.`,
    ...notes,
    ...shown.map(({ line, text, reason }) => `Skipped line ${line}, "${text.replaceAll('\t', ' ')}": ${reason}.`),
    ...(unshown > 0 ? [`Skipped ${unshown} more; the output of --json has them all.`] : []),
  ];
}
