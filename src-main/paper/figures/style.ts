/** What the paper's figures have in common. */
import { interpolateViridis } from 'd3-scale-chromatic';
import type { Layer } from '../../../src-shared/figures/document/layers.ts';
import { nthStyle, type Style } from '../../../src-shared/figures/document/styles.ts';
import { typesetNumber } from '../../../src-shared/notation/numbers.ts';
import type { PaperFigure } from '../figure.ts';
import { PRANDTLS } from '../study.ts';

/** A figure before it has its number. */
export type Plate = Omit<PaperFigure, 'number'>;

const MAXIMUM_KEYS: Layer[] = ['First maximum', 'Second maximum'].map((label, k) => ({
  kind: 'key',
  label,
  line: 'none',
  marker: 'circle',
  open: k === 0,
  weight: 0.85,
}));

/** Each Pr keeps its colour and its marker from figure to figure. */
export function prandtlStyle(pr: number): Style {
  return { label: `Pr = ${pr}`, ...nthStyle(PRANDTLS.findIndex((each) => each === pr)), weight: 0.85 };
}

/** A legend of these Pr, and of what open and filled markers mean. */
export function maximaKeys(prandtls: readonly number[]): Layer[] {
  return [...prandtls.map((pr): Layer => ({ kind: 'key', ...prandtlStyle(pr) })), ...MAXIMUM_KEYS];
}

export const raText = (ra: number): string => `Ra = ${typesetNumber(ra, 3)}`;

/** A curve in a family that is ordered by Ra. The lightest end of the map is left out. */
export function familyStyle(ra: number, family: number[]): Style {
  return { label: raText(ra), color: interpolateViridis((0.85 * family.indexOf(ra)) / (family.length - 1)) };
}
