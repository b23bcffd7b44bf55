/** Figures 3 to 6 and 16: the maxima against Ra and Pr. */
import { range } from 'd3-array';
import type { Annotation, Panel, Series } from '../../../src-shared/figures/figure.ts';
import { QUANTITIES } from '../../../src-shared/figures/quantities.ts';
import { math, type Text } from '../../../src-shared/figures/text.ts';
import { grossmannLohse } from '../../../src-shared/literature/grossmann-lohse.ts';
import { LAWS } from '../../../src-shared/literature/laws.ts';
import type { Solution } from '../../../src-shared/results/records.ts';
import { unstableBand } from '../../../src-solver/analysis/onset.ts';
import type { Findings } from '../findings.ts';
import { PRANDTLS, RA_OF_PRANDTL_SCAN } from '../study.ts';
import { AXES, GUIDE, maximaKeys, type Plate, plate, prandtlStyle, raText } from './style.ts';

const UNITY: Annotation = { type: 'rule', axis: 'y', at: 1, line: 'dashed' };
const DOTTED = { line: 'dotted', weight: 1 } as const;
const WHOLE_RANGE = { ...AXES.ra, min: 1.4e3, max: 1.5e9 };

/** One of the laws that the paper quotes for Pr = 7. */
function quoted(id: string, quantity: 'nu' | 'alpha'): { name: Text; at: (ra: number) => number } {
  const law = LAWS.find((each) => each.id === id);
  if (!law) throw new Error(`There is no law "${id}".`);
  return { name: law.name, at: (ra) => law.at(ra, 7)[quantity] ?? NaN };
}

function logSpaced(from: number, to: number, steps: number): number[] {
  return range(steps + 1).map((step) => from * (to / from) ** (step / steps));
}

function lawSeries({ name, at }: ReturnType<typeof quoted>, from = WHOLE_RANGE.min): Series {
  const x = logSpaced(from, WHOLE_RANGE.max, 40);
  return { ...GUIDE, name, x, y: x.map(at) };
}

function againstRayleigh(rolls: Solution[], value: (roll: Solution) => number): Pick<Series, 'x' | 'y'> {
  return { x: rolls.map(({ ra }) => ra), y: rolls.map(value) };
}

/** Both maxima of every Pr. The legend names each Pr once, and says what an open marker means. */
function tracks(findings: Findings, value: (roll: Solution) => number): Pick<Panel, 'series' | 'keys'> {
  const series = PRANDTLS.flatMap((pr) =>
    [1, 2].map((maximum): Series => ({
      ...prandtlStyle(pr),
      ...againstRayleigh(findings.track(pr, maximum), value),
      name: `Pr = ${pr}, maximum ${maximum}`,
      inLegend: false,
      open: maximum === 1,
    })),
  );
  return { series, keys: maximaKeys(PRANDTLS) };
}

export function ratioOfMaxima(findings: Findings): Plate {
  const series = PRANDTLS.map((pr): Series => {
    const ratios = findings.ratios(pr);
    return { ...prandtlStyle(pr), x: ratios.map(({ ra }) => ra), y: ratios.map(({ ratio }) => ratio) };
  });
  const annotations = [UNITY];
  const panel: Panel = {
    x: AXES.ra,
    y: { label: math('*Nu*_{2} / *Nu*_{1}') },
    series,
    annotations,
    insets: [{ box: [0.11, 0.41, 0.3, 0.21], x: {}, y: {}, series: series.slice(-1), annotations }],
  };
  const caption =
    'Nu at the second maximum over Nu at the first, at each computed Ra where both exist. ' +
    'Above the dashed line the narrower roll is the optimum. The inset magnifies Pr = 100.';
  return plate('ratio-of-maxima', caption, { panels: [panel] }, { height: 100 });
}

export function optimalNu(findings: Findings): Plate {
  const series = PRANDTLS.map((pr): Series => ({
    ...prandtlStyle(pr),
    ...againstRayleigh(findings.optima(pr), ({ nu }) => nu),
  }));
  const panel: Panel = {
    x: WHOLE_RANGE,
    y: { ...AXES.nu, scale: 'log', min: 1, max: 100 },
    series: [
      ...series,
      lawSeries(quoted('waleffe', 'nu')),
      { ...lawSeries(quoted('waleffe-excess', 'nu')), ...DOTTED },
    ],
  };
  const caption =
    'The optimal Nu against Ra: at each point, the highest of the maxima over α. ' +
    'The dashed line is the law that the paper quotes for Pr = 7, not a fit to these points; ' +
    'the dotted line is the same law read as one for Nu − 1.';
  return plate('nu-ra', caption, { panels: [panel] });
}

export function optimalAlpha(findings: Findings): Plate {
  const { series, keys } = tracks(findings, ({ alpha }) => alpha);
  const x = logSpaced(1710, WHOLE_RANGE.max, 240);
  const y = x.map((ra) => unstableBand(ra, 'no-slip')?.upper ?? null);
  const guides: Series[] = [
    { ...GUIDE, name: 'Linear stability limit', line: 'dash-dot', x, y },
    { ...lawSeries(quoted('alpha-second', 'alpha'), 1e5), ...DOTTED },
    lawSeries(quoted('alpha-first', 'alpha'), 1e5),
  ];
  const panel: Panel = {
    x: WHOLE_RANGE,
    y: { ...AXES.alpha, scale: 'log', min: 1.3, max: 120 },
    series: [...series, ...guides],
    keys,
  };
  const caption =
    'The wavenumbers of the first (open) and second (filled) maxima of Nu. The dash-dotted line is the computed ' +
    'neutral curve of conduction, above which no roll grows; it tends to 0.5 Ra^(1/4). The dashed and dotted lines ' +
    'are the laws that the paper quotes for the two maxima at Pr = 7.';
  return plate('alpha-ra', caption, { panels: [panel] }, { height: 105 });
}

export function compensatedNu(findings: Findings): Plate {
  const law = quoted('waleffe', 'nu');
  const panel: Panel = {
    x: { ...WHOLE_RANGE, min: 1e4 },
    y: { label: math('*Nu* / (0.115 *Ra*^{0.31})') },
    ...tracks(findings, ({ ra, nu }) => nu / law.at(ra)),
    annotations: [UNITY],
  };
  const caption =
    "Nu at the first (open) and second (filled) maxima, divided by the paper's law for Pr = 7. " +
    'Of the two curves of one Pr, the upper is the optimum. Points below Ra = 10⁴ are only in the CSV.';
  return plate('nu-compensated', caption, { panels: [panel] }, { height: 100 });
}

export function nuPrandtl(findings: Findings): Plate {
  const optima = findings.prandtlScan();
  const againstPrandtl = (rolls: Solution[]): Pick<Series, 'x' | 'y'> => ({
    x: rolls.map(QUANTITIES.pr.value),
    y: rolls.map(({ nu }) => nu),
  });
  const x = logSpaced(0.2, 125, 80);
  const panel: Panel = {
    x: { label: QUANTITIES.pr.typeset, scale: 'log', min: 0.2, max: 125 },
    y: { ...AXES.nu, min: 6, max: 10 },
    series: [
      { name: 'Optimal steady rolls', ...againstPrandtl(optima), color: 'ink' },
      ...['First maximum', 'Second maximum'].map((name, k): Series => ({
        name,
        ...againstPrandtl(optima.filter(({ maximum }) => maximum === k + 1)),
        color: 'ink',
        line: 'none',
        marker: 'circle',
        open: k === 0,
      })),
      {
        name: 'Grossmann-Lohse theory',
        x,
        y: x.map((pr) => grossmannLohse(RA_OF_PRANDTL_SCAN, pr).nu),
        color: 6,
        line: 'dashed',
      },
    ],
  };
  const caption =
    `The optimal Nu against Pr at ${raText(RA_OF_PRANDTL_SCAN)}, and the Grossmann-Lohse theory of turbulent ` +
    'convection with the constants of Stevens et al. (2013). The paper also plots the three-dimensional simulations ' +
    'of Verzicco & Camussi (1999); they are left out, since their values were not available.';
  return plate('nu-pr', caption, { panels: [panel] });
}
