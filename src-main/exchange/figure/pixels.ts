/** A scene as pixels. */
import { crc32 } from 'node:zlib';
import type { RenderedImage } from '@resvg/resvg-js';
import { badRequest } from '../../../src-shared/api/errors.ts';
import type { Scene } from '../../../src-shared/figures/draw/scene.ts';
import { pixelsOf } from '../../../src-shared/figures/page.ts';
import { FONT_FILES, FONT_NAME } from './fonts.ts';
import { load } from './packages.ts';
import { POINTS_PER_MM } from './print.ts';
import { toSvg } from './svg.ts';

const MAX_MEGAPIXELS = 100;

export function sizeInPixels({ width, height }: Scene, dpi: number): number[] {
  return [width, height].map((points) => pixelsOf(points / POINTS_PER_MM, dpi));
}

/** Painted on another thread. */
export function toPixels(scene: Scene, [across, down]: number[]): Promise<RenderedImage> {
  if (across * down > MAX_MEGAPIXELS * 1e6) {
    throw badRequest(
      `${across} × ${down} pixels is more than ${MAX_MEGAPIXELS} million; lower the resolution, or export a PDF.`,
    );
  }
  return load('@resvg/resvg-js').renderAsync(toSvg(scene, [`${across}`, `${down}`]), {
    background: '#ffffff',
    font: { loadSystemFonts: false, fontFiles: Object.values(FONT_FILES), serifFamily: FONT_NAME },
  });
}

export async function toPng(scene: Scene, dpi: number): Promise<Buffer> {
  return withResolution((await toPixels(scene, sizeInPixels(scene, dpi))).asPng(), dpi);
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
