/** What the paper's figures have in common. */
import type { Axis, Figure, LegendKey, Marker, Series } from '../../../src-shared/figures/figure.ts';
import { DEFAULT_PAGE, type Page } from '../../../src-shared/figures/page.ts';
import { QUANTITIES } from '../../../src-shared/figures/quantities.ts';
import { math } from '../../../src-shared/figures/text.ts';
import { typesetNumber } from '../../../src-shared/notation/numbers.ts';
import type { PaperFigure } from '../figure.ts';
import { PRANDTLS } from '../study.ts';

/** A figure before it has its number. */
export type Plate = Omit<PaperFigure, 'number'>;

const MARKERS: Marker[] = ['circle', 'square', 'triangle', 'diamond', 'triangle-down'];

export const AXES = {
  ra: { label: QUANTITIES.ra.typeset, scale: 'log' },
  alpha: { label: QUANTITIES.alpha.typeset },
  nu: { label: QUANTITIES.nu.typeset },
} satisfies Record<string, Axis>;

export const GUIDE = { color: 'ink', line: 'dashed', weight: 0.7, guide: true } satisfies Partial<Series>;

const MAXIMUM_KEYS: LegendKey[] = [
  { name: 'First maximum', color: 'ink', line: 'none', marker: 'circle', open: true, weight: 0.85 },
  { name: 'Second maximum', color: 'ink', line: 'none', marker: 'circle', weight: 0.85 },
];

/** Each Pr keeps its colour and its marker from figure to figure. */
export function prandtlStyle(pr: number): { name: string; color: number; marker: Marker; weight: number } {
  const place = PRANDTLS.findIndex((each) => each === pr);
  return { name: `Pr = ${pr}`, color: place, marker: MARKERS[place], weight: 0.85 };
}

/** A legend of these Pr, and of what open and filled markers mean. */
export function maximaKeys(prandtls: readonly number[]): LegendKey[] {
  return [...prandtls.map((pr) => ({ ...prandtlStyle(pr), name: math(`*Pr* = ${pr}`) })), ...MAXIMUM_KEYS];
}

export const raText = (ra: number): string => `Ra = ${typesetNumber(ra, 3)}`;

/** A curve in a family that is ordered by Ra. */
export function familyStyle(ra: number, family: number[]): Pick<Series, 'name' | 'color'> {
  return { name: raText(ra), color: { along: family.indexOf(ra) / (family.length - 1) } };
}

export function plate(name: string, caption: string, figure: Figure, size: Partial<Page> = {}): Plate {
  return { name, caption, figure: { ...figure, name }, page: { ...DEFAULT_PAGE, ...size } };
}
