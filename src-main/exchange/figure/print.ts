/** A figure laid out for print, in points. */
import { badRequest } from '../../../src-shared/api/errors.ts';
import type { Look } from '../../../src-shared/figures/draw/look.ts';
import { layOut, type Scene } from '../../../src-shared/figures/draw/scene.ts';
import type { Figure } from '../../../src-shared/figures/figure.ts';
import { MM_PER_INCH, PAGE_LIMITS, type Page } from '../../../src-shared/figures/page.ts';
import { FONT_NAME, missingLetters, newRuler } from './fonts.ts';

export const POINTS_PER_MM = 72 / MM_PER_INCH;
export const FONT_FAMILY = `'${FONT_NAME}','Times New Roman',serif`;

/** The share of a preset's height that legends may take before the figure grows. */
const LEGEND_SHARE = 0.25;

export function printLook(fontSize: number): Look {
  const colors = { ink: '#000000', frame: '#000000', muted: '#777777', paper: '#ffffff', isDark: false };
  const hairline = Math.max(0.5, fontSize / 16);
  return { ...colors, fontFamily: FONT_FAMILY, em: fontSize, hairline, measure: newRuler() };
}

/** A journal fixes the width alone. So unless the user chose the height, a figure grows to hold its legends. */
export function printScene(figure: Figure, { width, height, fontSize, mayGrow }: Omit<Page, 'dpi'>): Scene {
  const look = printLook(fontSize);
  const sceneAt = (tall: number): Scene =>
    layOut(figure, { width: width * POINTS_PER_MM, height: tall * POINTS_PER_MM }, look);
  let scene = sceneAt(height);
  const legends = scene.legendsHeight / POINTS_PER_MM;
  const taller = Math.ceil(height + legends - LEGEND_SHARE * Math.min(legends, height));
  if (mayGrow && legends > (scene.fits ? LEGEND_SHARE * height : 0)) {
    scene = sceneAt(taller);
    scene.notes.push(`The figure is ${taller} mm tall instead of ${height}, to hold its legend.`);
  }
  if (!scene.fits) {
    const size = `${width} × ${height} mm is too small for this figure`;
    if (legends > 0 && !mayGrow && taller <= PAGE_LIMITS.height.max && sceneAt(taller).fits) {
      throw badRequest(`${size} and its legend; make it ${taller} mm tall, or shorten or hide entries of the legend.`);
    }
    const more = legends > 0 ? ', shorten or hide entries of the legend' : '';
    throw badRequest(`${size} in ${fontSize} pt type; enlarge it${more}, or use smaller type.`);
  }
  const missing = missingLetters(scene.marks);
  if (missing.length > 0) scene.notes.push(`The typeface lacks ${missing.join(' ')}; use other letters, or TeX.`);
  return scene;
}
