/** A figure as the contents of a file. Each format loads only what it needs. */
import { figureCsv } from '../../../src-shared/figures/csv.ts';
import type { Scene } from '../../../src-shared/figures/draw/scene.ts';
import type { Figure } from '../../../src-shared/figures/figure.ts';
import type { FigureFormat, Page } from '../../../src-shared/figures/page.ts';
import { fontFaces } from './fonts.ts';
import { withFormulas } from './formulas.ts';
import { POINTS_PER_MM, printScene } from './print.ts';

export interface Rendering {
  contents: Buffer;
  /** What the user should know or change. */
  notes: string[];
  /** As it came out, in millimetres. */
  width: number;
  height: number;
}

const millimetres = (points: number): number => Number((points / POINTS_PER_MM).toFixed(6));

export async function renderFigure(figure: Figure, format: FigureFormat, page: Page): Promise<Rendering> {
  if (format === 'csv')
    return { contents: Buffer.from(figureCsv(figure)), notes: [], width: page.width, height: page.height };
  const scene = printScene(await withFormulas(figure), page);
  const contents = await encode(scene, format, figure.name, page.dpi);
  return { contents, notes: scene.notes, width: page.width, height: millimetres(scene.height) };
}

async function encode(scene: Scene, format: FigureFormat, title: string | undefined, dpi: number): Promise<Buffer> {
  if (format === 'pdf') return (await import('./pdf.ts')).toPdf(scene, title);
  if (format === 'png') return (await import('./pixels.ts')).toPng(scene, dpi);
  const { toSvg } = await import('./svg.ts');
  const size: [string, string] = [`${millimetres(scene.width)}mm`, `${millimetres(scene.height)}mm`];
  return Buffer.from(toSvg(scene, size, await fontFaces(scene.marks)));
}
