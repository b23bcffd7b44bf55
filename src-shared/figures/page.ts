/** The file formats and sizes in which a figure is exported. */

import type { Figure } from './figure.ts';

export const FIGURE_FORMATS = ['pdf', 'svg', 'png', 'csv'] as const;
export type FigureFormat = (typeof FIGURE_FORMATS)[number];

/** Widths and heights in millimetres. */
export const PRESETS = {
  jfm: { label: 'JFM, full width', width: 135, height: 90 },
  'jfm-half': { label: 'JFM, half width', width: 66, height: 56 },
  aps: { label: 'APS, one column', width: 86, height: 65 },
  'aps-wide': { label: 'APS, two columns', width: 178, height: 100 },
};
export type PresetName = keyof typeof PRESETS;

export const PAGE_LIMITS = {
  width: { name: 'The width', unit: 'mm', min: 30, max: 600 },
  height: { name: 'The height', unit: 'mm', min: 20, max: 600 },
  dpi: { name: 'The resolution', unit: 'dpi', min: 30, max: 2400 },
  fontSize: { name: 'The type size', unit: 'pt', min: 5, max: 36 },
};
export type Page = Record<keyof typeof PAGE_LIMITS, number>;

export const DEFAULT_PAGE: Page = { width: PRESETS.jfm.width, height: PRESETS.jfm.height, dpi: 600, fontSize: 9 };

export function rowCount({ panels, columns = [1] }: Figure): number {
  return Math.ceil(panels.reduce((sum, { span = 1 }) => sum + span, 0) / columns.length);
}

/** A preset's height suits one row of panels. Each further row adds a share of it. */
export function heightFor(height: number, rows: number): number {
  return Math.min(Math.round(height * (0.65 + 0.35 * rows)), PAGE_LIMITS.height.max);
}

export const MM_PER_INCH = 25.4;

export function pixelsOf(millimetres: number, dpi: number): number {
  return Math.round((millimetres / MM_PER_INCH) * dpi);
}

/** A name that every file system takes, whatever the figure is called. */
export function fileNameOf(name: string | undefined, format: FigureFormat): string {
  const words = name?.match(/[\p{L}\p{N}]+(?:\.\d+)?/gu) ?? ['figure'];
  return `${Array.from(words.join('-')).slice(0, 60).join('')}.${format}`;
}
