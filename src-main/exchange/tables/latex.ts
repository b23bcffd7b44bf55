/** A `tabular` to \input, which needs no package. */
import { fromPrandtl } from '../../../src-shared/notation/prandtl.ts';
import { EVENT_NAMES } from '../../../src-shared/results/words.ts';
import type { EventRow, Row } from './rows.ts';

const SPELLINGS: Partial<Record<string, string>> = {
  '\\': '\\textbackslash{}',
  '~': '\\textasciitilde{}',
  '^': '\\textasciicircum{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
  α: '$\\alpha$',
  Γ: '$\\Gamma$',
  δ: '$\\delta$',
  π: '$\\pi$',
  '∞': '$\\infty$',
  '×': '$\\times$',
  '−': '$-$',
  '≈': '$\\approx$',
  '≤': '$\\le$',
  '≥': '$\\ge$',
};

const plain = (script: string): string => script.normalize('NFKC').replace('−', '-');

export function escapeLatex(text: string): string {
  return text
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .replace(/./gu, (character) => SPELLINGS[character] ?? character.replace(/[&%$#_{}]/, '\\$&'))
    .replace(/[⁻⁰¹²³⁴-⁹]+/g, (script) => `$^{${plain(script)}}$`)
    .replace(/[₀-₉]+/g, (script) => `$_{${plain(script)}}$`);
}

function typeset(value: number, digits = 6): string {
  if (value === Infinity) return '$\\infty$';
  const [mantissa, exponent] = value
    .toExponential(digits - 1)
    .split('e')
    .map(Number);
  if (exponent > -4 && exponent < 4) return `$${Number(value.toPrecision(digits))}$`;
  return `$${mantissa === 1 ? '' : `${mantissa} \\times `}10^{${exponent}}$`;
}

/** To the digits that its error supports, with their trailing zeros. */
function typesetNu({ nu, nuError }: Row): string {
  return `$${nu.toPrecision(Math.min(Math.max(Math.floor(-Math.log10(nuError)), 5), 9))}$`;
}

type Column<T> = [heading: string, cell: (row: T) => string];

const PARAMETERS: Column<Row | EventRow>[] = [
  ['$Ra$', ({ ra }): string => typeset(ra)],
  ['$Pr$', ({ pr }): string => typeset(fromPrandtl(pr))],
  ['$\\alpha$', ({ alpha }): string => typeset(alpha)],
  ['$\\Gamma$', ({ gamma }): string => typeset(gamma)],
];

export function toLatex(rows: Row[]): string {
  return tabular(rows, [...PARAMETERS, ['$Nu$', typesetNu], ['$Re$', ({ re }): string => typeset(re)]]);
}

export function eventsToLatex(rows: EventRow[]): string {
  return tabular(rows, [
    ['Event', ({ type }): string => EVENT_NAMES[type]],
    ...PARAMETERS,
    ['$Nu$', ({ nu }): string => typeset(nu)],
    ['$\\omega$', ({ frequency }): string => (frequency ? typeset(frequency) : '')],
  ]);
}

function tabular<T extends { branch: string }>(rows: T[], columns: Column<T>[]): string {
  const line = (cells: string[]): string => `${cells.join(' & ')} \\\\`;
  const body = rows.flatMap((row, index) => {
    const cells = line(columns.map(([, cell]) => cell(row)));
    if (index > 0 && row.branch === rows[index - 1].branch) return [cells];
    const title = line([`\\multicolumn{${columns.length}}{l}{${escapeLatex(row.branch)}}`]);
    return ['\\hline', ...(row.branch ? [title] : []), cells];
  });
  const head = [`\\begin{tabular}{${'r'.repeat(columns.length)}}`, '\\hline', line(columns.map(([name]) => name))];
  return [...head, ...body, '\\hline', '\\end{tabular}', ''].join('\n');
}
