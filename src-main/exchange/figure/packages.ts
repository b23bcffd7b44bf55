/** These packages read files of their own at run time, so they are loaded from node_modules and never bundled. */
import { createRequire } from 'node:module';
import type * as resvg from '@resvg/resvg-js';
import type * as fontkit from 'fontkit';
import type * as h264 from 'h264-mp4-encoder';
import type PDFDocument from 'pdfkit';

interface Packages {
  '@resvg/resvg-js': typeof resvg;
  fontkit: typeof fontkit;
  'h264-mp4-encoder': typeof h264;
  pdfkit: typeof PDFDocument;
  'subset-font': (font: Buffer, text: string, options: { targetFormat: 'woff' }) => Promise<Buffer>;
}

const installed = createRequire(import.meta.url);

export function load<Name extends keyof Packages>(name: Name): Packages[Name] {
  return installed(name) as Packages[Name];
}

/** Native code cannot read from the desktop app's archive, so such files also lie unpacked beside it. */
export function pathOf(file: string): string {
  return installed.resolve(file).replace(/app\.asar(?=[\\/])/, 'app.asar.unpacked');
}
