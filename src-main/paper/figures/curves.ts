/** Figures 1 and 2: Nu against α. */
import { least } from 'd3-array';
import type { Annotation, Inset, Panel, Series } from '../../../src-shared/figures/figure.ts';
import { withItalicSymbols } from '../../../src-shared/figures/text.ts';
import { typesetNumber } from '../../../src-shared/notation/numbers.ts';
import type { Findings } from '../findings.ts';
import { FAMILIES } from '../study.ts';
import { type CurvePoint, peaksOf, smoothCurve } from './smooth.ts';
import { AXES, familyStyle, maximaKeys, type Plate, plate, prandtlStyle, raText } from './style.ts';

type Peak = CurvePoint & { maximum: number };

const INTERPOLATION = 'Lines are cubics through the computed rolls that match their Nu and dNu/dα.';

const coordinatesOf = (points: CurvePoint[]): Pick<Series, 'x' | 'y'> => ({
  x: points.map(({ alpha }) => alpha),
  y: points.map(({ nu }) => nu),
});

/** The tracked maxima, if the tracks stop at this Ra. Else the curve's own, numbered after the nearest tracked. */
function maximaOf(findings: Findings, pr: number, ra: number): Peak[] {
  const tracked = [1, 2].flatMap((maximum) => findings.track(pr, maximum).map((roll) => ({ ...roll, maximum })));
  const exact = tracked.filter((roll) => roll.ra === ra);
  if (exact.length > 0) return exact;
  return peaksOf(findings.curve(pr, ra)).map((peak) => {
    const distance = (roll: (typeof tracked)[number]): number =>
      Math.hypot(Math.log(roll.ra / ra) / 4, Math.log(roll.alpha / peak.alpha));
    return { ...peak, maximum: least(tracked, distance)?.maximum ?? 1 };
  });
}

function curveSeries(findings: Findings, pr: number, ra: number, style: Partial<Series>): Series[] {
  const rolls = findings.curve(pr, ra);
  const stretches = [{ ...coordinatesOf(smoothCurve(rolls)), line: 'solid' as const }];
  const maxima = maximaOf(findings, pr, ra).map((peak): Series => {
    const name = `${style.name as string}, maximum ${peak.maximum}`;
    const look = { marker: prandtlStyle(pr).marker, open: peak.maximum === 1, line: 'none' as const };
    return { ...style, ...look, ...coordinatesOf([peak]), name, inLegend: false };
  });
  return [{ ...style, ...coordinatesOf(rolls), stretches, marker: undefined }, ...maxima];
}

export function nuAlpha(findings: Findings): Plate {
  const [ra, prandtls] = [3e5, [1, 4, 10]];
  const panel: Panel = {
    x: { ...AXES.alpha, min: 1, max: 12 },
    y: { ...AXES.nu, min: 1, max: 8 },
    series: prandtls.flatMap((pr) =>
      curveSeries(findings, pr, ra, { ...prandtlStyle(pr), weight: 1.1, inLegend: false }),
    ),
    keys: maximaKeys(prandtls),
  };
  const caption =
    `Nu against the wavenumber α of steady rolls at ${raText(ra)}, for Pr = ${prandtls.join(', ')}. ` +
    `Open markers are first maxima and filled ones second maxima. ${INTERPOLATION}`;
  return plate('nu-alpha', caption, { panels: [panel] });
}

/** The last curve is named above its highest point, clear of the axis, and the first beneath its own. */
function endLabels(findings: Findings, pr: number, family: number[]): Annotation[] {
  const [first, last] = [family[0], family[family.length - 1]];
  const topOf = (ra: number): CurvePoint => findings.curve(pr, ra).reduce((a, b) => (b.nu > a.nu ? b : a));
  const [low, high] = [topOf(first), topOf(last)];
  return [
    {
      type: 'text',
      text: withItalicSymbols(raText(last)),
      at: [Math.max(high.alpha, 5.2), 1.01 * high.nu],
      side: 'above',
    },
    { type: 'text', text: typesetNumber(first), at: [low.alpha + 0.5, 0.42 * low.nu] },
  ];
}

function familyPanel(findings: Findings, pr: number, family: number[]): Panel {
  const highest = Math.max(...findings.curve(pr, family[family.length - 1]).map(({ nu }) => nu));
  return {
    title: `Pr = ${pr}`,
    x: { ...AXES.alpha, min: 0, max: 24 },
    y: { ...AXES.nu, min: 0, max: (pr === 7 ? 1.75 : 1.17) * highest },
    series: family.flatMap((ra) => curveSeries(findings, pr, ra, { ...familyStyle(ra, family), weight: 0.75 })),
    annotations: endLabels(findings, pr, family),
    legend: 'none',
    insets: pr === 7 ? [highRayleighInset(findings)] : [],
  };
}

function highRayleighInset(findings: Findings): Inset {
  const ra = 1e9;
  return {
    box: [0.56, 0.7, 0.39, 0.26],
    x: { min: 0, max: 95 },
    y: { min: 0, max: 85 },
    series: curveSeries(findings, 7, ra, { name: raText(ra), color: 'ink', weight: 0.9 }),
    annotations: [{ type: 'text', text: withItalicSymbols(raText(ra)), at: [0.42, 0.25], units: 'panel' }],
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
  return plate('nu-alpha-families', caption, { panels, columns: [1, 1], lettered: true }, { height: 140, fontSize: 8 });
}
