/** A `tabular` to \input, which needs no package. */
import { fromPrandtl } from '../../../src-shared/notation/prandtl.ts';
import { modulusOf } from '../../../src-shared/results/bifurcations.ts';
import type { Point } from '../../../src-shared/results/records.ts';
import { isRoll } from '../../../src-shared/results/symmetry.ts';
import { EVENT_NAMES } from '../../../src-shared/results/words.ts';
import type { Curve, EventRow, OrbitRow, Row, Rows } from './rows.ts';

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
function typesetNu({ nu, nuError }: Pick<Row, 'nu' | 'nuError'>): string {
  return `$${nu.toPrecision(Math.min(Math.max(Math.floor(-Math.log10(nuError)), 5), 9))}$`;
}

type Column<T> = [heading: string, cell: (row: T) => string];

const PARAMETERS: Column<Point & { gamma: number }>[] = [
  ['$Ra$', ({ ra }): string => typeset(ra)],
  ['$Pr$', ({ pr }): string => typeset(fromPrandtl(pr))],
  ['$\\alpha$', ({ alpha }): string => typeset(alpha)],
  ['$\\Gamma$', ({ gamma }): string => typeset(gamma)],
];

const NU_AND_FREQUENCY: Column<Pick<EventRow, 'nu' | 'frequency'>>[] = [
  ['$Nu$', ({ nu }): string => typeset(nu)],
  ['$\\omega$', ({ frequency }): string => (frequency ? typeset(frequency) : '')],
];

/** One tabular for each kind of record that there is. */
export function toLatex({ solutions, orbits, curves }: Rows): string {
  const others = [
    ...(orbits.length > 0 ? [orbitsToLatex(orbits)] : []),
    ...(curves.length > 0 ? [curvesToLatex(curves)] : []),
  ];
  return [...(solutions.length > 0 || others.length === 0 ? [solutionsToLatex(solutions)] : []), ...others].join('\n');
}

function solutionsToLatex(rows: Row[]): string {
  const lessSymmetric: Column<Row>[] = [
    ['Symmetry', ({ symmetry }): string => symmetry],
    ['Mean flow', ({ meanFlow }): string => typeset(meanFlow)],
    ['Drift', ({ drift }): string => typeset(drift)],
  ];
  return tabular(rows, [
    ...PARAMETERS,
    ['$Nu$', typesetNu],
    ['$Re$', ({ re }): string => typeset(re)],
    ...(rows.every(({ symmetry }) => isRoll(symmetry)) ? [] : lessSymmetric),
  ]);
}

function orbitsToLatex(rows: OrbitRow[]): string {
  return tabular(rows, [
    ...PARAMETERS,
    ['Period', ({ period }): string => typeset(period)],
    ['$\\overline{Nu}$', ({ meanNu, nuError }): string => typesetNu({ nu: meanNu, nuError })],
    ['$\\min Nu$', ({ minNu }): string => typeset(minNu, 5)],
    ['$\\max Nu$', ({ maxNu }): string => typeset(maxNu, 5)],
    ['$|\\mu|$', ({ multipliers }): string => (multipliers.length > 0 ? typeset(modulusOf(multipliers[0]), 4) : '')],
  ]);
}

function curvesToLatex(curves: Curve[]): string {
  const rows = curves.flatMap(({ name, points }) => points.map((point) => ({ ...point, branch: name })));
  return tabular(rows, [...PARAMETERS, ...NU_AND_FREQUENCY]);
}

export function eventsToLatex(rows: EventRow[]): string {
  return tabular(rows, [['Event', ({ type }): string => EVENT_NAMES[type]], ...PARAMETERS, ...NU_AND_FREQUENCY]);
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
