/** The file formats and sizes in which a figure is exported. */

export const MOVIE_FORMATS = ['mp4', 'gif'] as const;
export type MovieFormat = (typeof MOVIE_FORMATS)[number];

/** At JFM's width, about 1280 pixels across, and 800. */
export const MOVIE_DPI: Record<MovieFormat, number> = { mp4: 240, gif: 150 };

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
export const PRESET_NAMES = Object.keys(PRESETS) as PresetName[];

export const PAGE_LIMITS = {
  width: { name: 'The width', unit: 'mm', min: 30, max: 600 },
  height: { name: 'The height', unit: 'mm', min: 20, max: 600 },
  dpi: { name: 'The resolution', unit: 'dpi', min: 30, max: 2400 },
  fontSize: { name: 'The type size', unit: 'pt', min: 5, max: 36 },
};
export type PageSetting = keyof typeof PAGE_LIMITS;

export interface Page extends Record<PageSetting, number> {
  /** The user has not chosen the height. */
  mayGrow?: boolean;
}

export const DEFAULT_PAGE: Page = { width: PRESETS.jfm.width, height: PRESETS.jfm.height, dpi: 600, fontSize: 9 };

/** A preset's height suits one row of panels. Each further row adds a share of it. */
export function pageOf(choice: Partial<Page> & { preset?: PresetName }, rows: number): Page {
  const preset = PRESETS[choice.preset ?? 'jfm'];
  const { width = preset.width, height, dpi = DEFAULT_PAGE.dpi, fontSize = DEFAULT_PAGE.fontSize } = choice;
  const usual = Math.min(
    Math.round(((width * preset.height) / preset.width) * (0.65 + 0.35 * rows)),
    PAGE_LIMITS.height.max,
  );
  return { width, height: height ?? usual, dpi, fontSize, mayGrow: height === undefined };
}

export const MM_PER_INCH = 25.4;

export function pixelsOf(millimetres: number, dpi: number): number {
  return Math.round((millimetres / MM_PER_INCH) * dpi);
}

/** A name that every file system takes, whatever the figure is called. */
export function fileNameOf(name: string | undefined, format: string): string {
  const words = name?.match(/[\p{L}\p{N}]+(?:\.\d+)?/gu) ?? ['figure'];
  return `${Array.from(words.join('-')).slice(0, 60).join('')}.${format}`;
}
