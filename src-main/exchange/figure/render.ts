/** A figure as the contents of a file. */
import { buffer } from 'node:stream/consumers';
import { crc32 } from 'node:zlib';
import { badRequest } from '../../../src-shared/api/errors.ts';
import { figureCsv } from '../../../src-shared/figures/csv.ts';
import type { Scene } from '../../../src-shared/figures/draw/scene.ts';
import type { Figure } from '../../../src-shared/figures/figure.ts';
import { pixelsOf, type FigureFormat, type Page } from '../../../src-shared/figures/page.ts';
import { FONT_FILES, fontFaces, fontFile, newDocument } from './fonts.ts';
import { load } from './packages.ts';
import { printScene, toSvg } from './svg.ts';

const MAX_MEGAPIXELS = 100;

export async function renderFigure(figure: Figure, format: FigureFormat, page: Page): Promise<Buffer> {
  if (format === 'csv') return Buffer.from(figureCsv(figure));
  const scene = printScene(figure, page);
  if (format === 'pdf') return toPdf(scene, figure.name);
  if (format === 'png') return toPng(scene, page);
  return Buffer.from(toSvg(scene, [`${page.width}mm`, `${page.height}mm`], await fontFaces(scene.marks)));
}

function toPdf(scene: Scene, title = 'Figure'): Promise<Buffer> {
  const { width, height } = scene;
  const document = newDocument({ size: [width, height], margin: 0, info: { Title: title, Creator: 'Nusselt' } });
  load('svg-to-pdfkit')(document, toSvg(scene, [`${width}`, `${height}`]), 0, 0, {
    assumePt: true,
    fontCallback: (_family, _bold, italic) => fontFile(italic),
  });
  document.end();
  return buffer(document);
}

async function toPng(scene: Scene, { width, height, dpi }: Page): Promise<Buffer> {
  const [across, down] = [pixelsOf(width, dpi), pixelsOf(height, dpi)];
  if (across * down > MAX_MEGAPIXELS * 1e6) {
    throw badRequest(
      `${across} × ${down} pixels is more than ${MAX_MEGAPIXELS} million; lower the resolution, or export a PDF.`,
    );
  }
  const image = await load('@resvg/resvg-js').renderAsync(toSvg(scene, [`${across}`, `${down}`]), {
    background: '#ffffff',
    font: { loadSystemFonts: false, fontFiles: Object.values(FONT_FILES), serifFamily: 'DejaVu Serif' },
  });
  return withResolution(image.asPng(), dpi);
}

/** Adds a pHYs chunk after the header, so that the image is placed at its true size. */
function withResolution(png: Buffer, dpi: number): Buffer {
  const headerEnd = 33;
  const perMetre = pixelsOf(1000, dpi);
  const chunk = Buffer.alloc(21);
  chunk.writeUInt32BE(9);
  chunk.write('pHYs', 4);
  chunk.writeUInt32BE(perMetre, 8);
  chunk.writeUInt32BE(perMetre, 12);
  chunk.writeUInt8(1, 16);
  chunk.writeUInt32BE(crc32(chunk.subarray(4, 17)), 17);
  return Buffer.concat([png.subarray(0, headerEnd), chunk, png.subarray(headerEnd)]);
}
