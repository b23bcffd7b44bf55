/** Figures 1 and 2: Nu against α. */
import { greatest, least } from 'd3-array';
import type { InsetDocument, PanelDocument } from '../../../src-shared/figures/document/document.ts';
import type { Layer } from '../../../src-shared/figures/document/layers.ts';
import type { Style } from '../../../src-shared/figures/document/styles.ts';
import { type CurvePoint, peaksOf } from '../../../src-shared/figures/layers/cubics.ts';
import { typesetNumber } from '../../../src-shared/notation/numbers.ts';
import type { Solution } from '../../../src-shared/results/records.ts';
import type { Findings } from '../findings.ts';
import { FAMILIES } from '../study.ts';
import { familyStyle, maximaKeys, type Plate, prandtlStyle, raText } from './style.ts';

const INTERPOLATION = 'Lines are cubics through the computed rolls that match their Nu and dNu/dα.';

const rounded = (value: number): number => Number(value.toPrecision(3));

/** A curve, and the tracked maxima if the tracks stop at its Ra. Else its own, numbered after the nearest tracked. */
function curveLayers(findings: Findings, pr: number, ra: number, style: Style): Layer[] {
  const branches = findings.branches('curve', { pr, ra });
  const tracked = [1, 2].flatMap((maximum) => findings.track(pr, maximum));
  const styleOf = (maximum = 1): Style => ({
    ...style,
    ...{
      label: `${style.label}, maximum ${maximum}`,
      legend: false,
      marker: prandtlStyle(pr).marker,
      open: maximum === 1,
    },
  });
  const exact = tracked
    .filter((roll) => roll.ra === ra)
    .map(({ id, maximum }): Layer => ({ kind: 'solutions', solutions: [id], ...styleOf(maximum) }));
  const own = peaksOf(findings.curve(pr, ra)).map(({ alpha }, index): Layer => {
    const distance = (roll: Solution): number => Math.hypot(Math.log(roll.ra / ra) / 4, Math.log(roll.alpha / alpha));
    return { kind: 'maxima', branches, peak: index + 1, ...styleOf(least(tracked, distance)?.maximum) };
  });
  return [
    { kind: 'branch', branch: branches[0], smooth: true, ...style, marker: 'none' },
    ...(exact.length > 0 ? exact : own),
  ];
}

export function nuAlpha(findings: Findings): Plate {
  const [ra, prandtls] = [3e5, [1, 4, 10]];
  const curves = prandtls.flatMap((pr) =>
    curveLayers(findings, pr, ra, { ...prandtlStyle(pr), weight: 1.1, legend: false }),
  );
  const panel = { x: { min: 1, max: 12 }, y: { min: 1, max: 8 }, layers: [...curves, ...maximaKeys(prandtls)] };
  const caption =
    `Nu against the wavenumber α of steady rolls at ${raText(ra)}, for Pr = ${prandtls.join(', ')}. ` +
    `Open markers are first maxima and filled ones second maxima. ${INTERPOLATION}`;
  return { name: 'nu-alpha', caption, document: { panels: [panel] } };
}

function familyPanel(findings: Findings, pr: number, family: number[]): PanelDocument {
  const [first, last] = [family[0], family[family.length - 1]];
  const topOf = (ra: number): CurvePoint => greatest(findings.curve(pr, ra), ({ nu }) => nu) ?? { alpha: 0, nu: 0 };
  const [low, high] = [topOf(first), topOf(last)];
  const note = (text: string, alpha: number, nu: number): Layer & { kind: 'note' } => ({
    kind: 'note',
    text,
    at: [rounded(alpha), rounded(nu)],
    units: 'data',
  });
  return {
    title: `Pr = ${pr}`,
    legend: 'none',
    x: { min: 0, max: 24 },
    y: { min: 0, max: rounded((pr === 7 ? 1.75 : 1.17) * high.nu) },
    layers: [
      ...family.flatMap((ra) => curveLayers(findings, pr, ra, { ...familyStyle(ra, family), weight: 0.75 })),
      // The last curve is named above its highest point, clear of the axis, and the first beneath its own.
      { ...note(raText(last), Math.max(high.alpha, 5.2), 1.01 * high.nu), side: 'above' },
      note(typesetNumber(first), low.alpha + 0.5, 0.42 * low.nu),
    ],
    ...(pr === 7 && { insets: [highRayleighInset(findings)] }),
  };
}

function highRayleighInset(findings: Findings): InsetDocument {
  const ra = 1e9;
  return {
    box: [0.56, 0.7, 0.39, 0.26],
    x: { min: 0, max: 95, label: '' },
    y: { min: 0, max: 85, label: '' },
    layers: [
      ...curveLayers(findings, 7, ra, { label: raText(ra), color: 'black', weight: 0.9 }),
      { kind: 'note', text: raText(ra), at: [0.42, 0.25] },
    ],
  };
}

export function nuAlphaFamilies(findings: Findings): Plate {
  const families = Object.entries(FAMILIES).map(([pr, family]) => ({ pr: Number(pr), family }));
  const lists = families.map(
    ({ pr, family }, k) => `(${'abcd'[k]}) Pr = ${pr}, Ra = ${family.map((ra) => typesetNumber(ra)).join(', ')}`,
  );
  const caption =
    `Nu against α, with Ra rising from dark to light: ${lists.join('; ')}. The inset has Pr = 7 at Ra = 10⁹. ` +
    `Open markers are first maxima and filled ones second maxima. ${INTERPOLATION}`;
  const panels = families.map(({ pr, family }) => familyPanel(findings, pr, family));
  return {
    name: 'nu-alpha-families',
    caption,
    document: { height: 140, fontSize: 8, columns: 2, letters: true, panels },
  };
}
