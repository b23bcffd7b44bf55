/** Figures 3 to 6 and 16: the maxima against Ra and Pr. */
import type { PanelDocument } from '../../../src-shared/figures/document/document.ts';
import type { Layer } from '../../../src-shared/figures/document/layers.ts';
import type { Style } from '../../../src-shared/figures/document/styles.ts';
import type { Findings } from '../findings.ts';
import { PRANDTLS, RA_OF_PRANDTL_SCAN } from '../study.ts';
import { maximaKeys, type Plate, prandtlStyle, raText } from './style.ts';

const UNITY: Layer = { kind: 'guide', y: 1, line: 'dashed' };
const DASHED: Style = { color: 'black', line: 'dashed', weight: 0.7 };
const DOTTED: Style = { color: 'black', line: 'dotted', weight: 1 };
const WHOLE_RANGE = { min: 1.4e3, max: 1.5e9 };

/** One of the laws that the paper quotes for Pr = 7. */
function quoted(overlay: string, style: Style, from = WHOLE_RANGE.min): Layer {
  return { kind: 'overlay', overlay, from, to: WHOLE_RANGE.max, ...style };
}

/** Both maxima of every Pr. The legend names each Pr once, and says what an open marker means. */
function tracks(findings: Findings): Layer[] {
  return PRANDTLS.flatMap((pr) =>
    [1, 2].flatMap((maximum) =>
      findings.branches('tracks', { pr, maximum }).map((branch): Layer => ({
        kind: 'branch',
        branch,
        ...prandtlStyle(pr),
        label: `Pr = ${pr}, maximum ${maximum}`,
        legend: false,
      })),
    ),
  );
}

export function ratioOfMaxima(findings: Findings): Plate {
  const ratios = PRANDTLS.map((pr): Layer => {
    const [over, branch] = [1, 2].flatMap((maximum) => findings.branches('tracks', { pr, maximum }));
    return { kind: 'ratio', branch, over, ...prandtlStyle(pr) };
  });
  const unlabelled = { x: { label: '' }, y: { label: '' } };
  const panel: PanelDocument = {
    layers: [...ratios, UNITY],
    insets: [{ box: [0.11, 0.41, 0.3, 0.21], ...unlabelled, layers: [...ratios.slice(-1), UNITY] }],
  };
  const caption =
    'Nu at the second maximum over Nu at the first, at each computed Ra where both exist. ' +
    'Above the dashed line the narrower roll is the optimum. The inset magnifies Pr = 100.';
  return { name: 'ratio-of-maxima', caption, document: { height: 100, panels: [panel] } };
}

export function optimalNu(findings: Findings): Plate {
  const optima = PRANDTLS.map((pr): Layer => ({
    kind: 'envelope',
    branches: findings.branches('tracks', { pr }),
    ...prandtlStyle(pr),
  }));
  const panel: PanelDocument = {
    x: WHOLE_RANGE,
    y: { min: 1, max: 100 },
    layers: [...optima, quoted('waleffe', DASHED), quoted('waleffe-excess', DOTTED)],
  };
  const caption =
    'The optimal Nu against Ra: at each point, the highest of the maxima over α. ' +
    'The dashed line is the law that the paper quotes for Pr = 7, not a fit to these points; ' +
    'the dotted line is the same law read as one for Nu − 1.';
  return { name: 'nu-ra', caption, document: { panels: [panel] } };
}

export function optimalAlpha(findings: Findings): Plate {
  const guides: Layer[] = [
    { kind: 'neutral', label: 'Linear stability limit', ...DASHED, line: 'dash-dot' },
    quoted('alpha-second', DOTTED, 1e5),
    quoted('alpha-first', DASHED, 1e5),
  ];
  const panel: PanelDocument = {
    x: WHOLE_RANGE,
    y: { quantity: 'alpha', scale: 'log', min: 1.3, max: 120 },
    layers: [...tracks(findings), ...maximaKeys(PRANDTLS), ...guides],
  };
  const caption =
    'The wavenumbers of the first (open) and second (filled) maxima of Nu. The dash-dotted line is the computed ' +
    'neutral curve of conduction, above which no roll grows; it tends to 0.5 Ra^(1/4). The dashed and dotted lines ' +
    'are the laws that the paper quotes for the two maxima at Pr = 7.';
  return { name: 'alpha-ra', caption, document: { height: 105, panels: [panel] } };
}

export function compensatedNu(findings: Findings): Plate {
  const panel: PanelDocument = {
    x: { ...WHOLE_RANGE, min: 1e4 },
    compensate: { prefactor: 0.115, exponent: 0.31 },
    layers: [...tracks(findings), UNITY, ...maximaKeys(PRANDTLS)],
  };
  const caption =
    "Nu at the first (open) and second (filled) maxima, divided by the paper's law for Pr = 7. " +
    'Of the two curves of one Pr, the upper is the optimum. Points below Ra = 10⁴ are only in the CSV.';
  return { name: 'nu-compensated', caption, document: { height: 100, panels: [panel] } };
}

export function nuPrandtl(findings: Findings): Plate {
  const optima = { kind: 'envelope', branches: findings.branches('prandtl-scan'), color: 'black' } as const;
  const panel: PanelDocument = {
    x: { min: 0.2, max: 125 },
    y: { scale: 'linear', min: 6, max: 10 },
    layers: [
      { ...optima, label: 'Optimal steady rolls', marker: 'none' },
      ...['First maximum', 'Second maximum'].map((label, k): Layer => ({
        ...optima,
        maximum: k + 1,
        label,
        line: 'none',
        marker: 'circle',
        open: k === 0,
      })),
      {
        kind: 'overlay',
        overlay: 'grossmann-lohse',
        from: 0.2,
        to: 125,
        label: 'Grossmann-Lohse theory',
        color: 'wine',
        line: 'dashed',
      },
    ],
  };
  const caption =
    `The optimal Nu against Pr at ${raText(RA_OF_PRANDTL_SCAN)}, and the Grossmann-Lohse theory of turbulent ` +
    'convection with the constants of Stevens et al. (2013). The paper also plots the three-dimensional simulations ' +
    'of Verzicco & Camussi (1999); they are left out, since their values were not available.';
  return { name: 'nu-pr', caption, document: { panels: [panel] } };
}
