/** Eigenvalues in the complex plane, and the leading growth rate along a branch. */
import type { Eigenvalue, Spectrum } from '../api/stability.ts';
import { typesetNumber } from '../notation/numbers.ts';
import type { Branch, BranchEvent, Solution, Symmetry } from '../results/records.ts';
import { EVENT_STYLES } from './branch-figure.ts';
import type { Annotation, Figure, Series } from './figure.ts';
import { QUANTITIES } from './quantities.ts';
import { math } from './text.ts';

const SYMMETRY_STYLES: Record<Symmetry, Partial<Series>> = {
  keeps: { name: 'Keeps the half-turn', color: 0, marker: 'circle' },
  breaks: { name: 'Breaks the half-turn', color: 1, marker: 'diamond', open: true },
};

/** −0.0123 ± 0.456i. */
export function typesetEigenvalue({ re, im }: Pick<Eigenvalue, 're' | 'im'>, digits = 4): string {
  return typesetNumber(re, digits) + (im === 0 ? '' : ` ± ${typesetNumber(im, digits)}i`);
}

/** Both members of a complex pair are drawn. A point's id is the number of its mode. */
export function spectrumFigure({ solution, eigenvalues, timeUnit }: Spectrum): Figure {
  const modes = eigenvalues.map((eigenvalue, index) => ({ ...eigenvalue, mode: index + 1 }));
  const conjugates = modes.filter(({ im }) => im > 0).map((each) => ({ ...each, im: -each.im }));
  const series = Object.entries(SYMMETRY_STYLES).map(([symmetry, style]): Series => {
    const own = [...modes, ...conjugates].filter((each) => each.symmetry === symmetry);
    return {
      ...{ ...style, line: 'none', weight: 1.3 },
      x: own.map(({ re }) => re),
      y: own.map(({ im }) => im),
      ids: own.map(({ mode }) => mode),
      notes: own.map(({ mode }) => `Mode ${mode}`),
    };
  });
  // The imaginary axis always shows, with some of the unstable half-plane.
  const rates = [0, ...eigenvalues.map(({ re }) => re)];
  const max = Math.max(...rates) + 0.12 * (Math.max(...rates) - Math.min(...rates));
  const margin = 0.06 * (max - Math.min(...rates));
  const annotations: Annotation[] = [
    { type: 'band', axis: 'x', range: [0, 1e3 * max], color: 'muted' },
    { type: 'rule', axis: 'x', at: 0 },
  ];
  const x = { label: math(`Growth rate Re *λ* (${timeUnit} units)`), min: Math.min(...rates) - margin, max };
  return { name: `spectrum-${solution}`, panels: [{ x, y: { label: math('Frequency Im *λ*') }, series, annotations }] };
}

export function growthFigure(solutions: Solution[], events: BranchEvent[], along: Branch['along']): Figure {
  const { typeset, scale, value } = QUANTITIES[along];
  const known = solutions.filter(({ stability }) => stability);
  const rates: Series = {
    ...{ name: 'Leading growth rate', inLegend: false, color: 0, marker: 'circle' },
    x: known.map(value),
    y: known.map(({ stability }) => stability?.growthRate ?? null),
    ids: known.map(({ id }) => id),
    notes: known.map(({ stability }) => `Frequency ${typesetNumber(stability?.frequency ?? 0, 5)}`),
  };
  const crossings = (['hopf', 'branch-point'] as const).map((type): Series => {
    const x = events.filter((event) => event.type === type).map(value);
    return { ...EVENT_STYLES[type], x, y: x.map(() => 0), color: 'ink', line: 'none', weight: 1.3 };
  });
  return {
    name: `growth-rate-${along}`,
    panels: [
      {
        x: { label: typeset, scale },
        y: { label: math('Leading Re *λ*') },
        series: [rates, ...crossings],
        annotations: [{ type: 'rule', axis: 'y', at: 0 }],
      },
    ],
  };
}
