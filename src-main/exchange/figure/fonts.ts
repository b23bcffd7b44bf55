/** The typeface of exported figures. It ships with the program, so every machine draws the same file. */
import { readFileSync } from 'node:fs';
import type { Look } from '../../../src-shared/figures/draw/look.ts';
import type { Mark } from '../../../src-shared/figures/draw/marks.ts';
import { load, pathOf } from './packages.ts';

export const FONT_NAME = 'DejaVu Serif Condensed';

export const FONT_FILES = {
  normal: pathOf('dejavu-fonts-ttf/ttf/DejaVuSerifCondensed.ttf'),
  italic: pathOf('dejavu-fonts-ttf/ttf/DejaVuSerifCondensed-Italic.ttf'),
};

/** PDFKit caches a font by the name it first came under. Under any other, it reads the file anew on every use. */
export function fontFile(italic: boolean): string {
  return italic ? FONT_FILES.italic : FONT_FILES.normal;
}

export function newDocument(options: PDFKit.PDFDocumentOptions = {}): PDFKit.PDFDocument {
  return new (load('pdfkit'))({ ...options, font: fontFile(false) });
}

let ruler: PDFKit.PDFDocument | undefined;

export const measure: Look['measure'] = (text, italic) =>
  (ruler ??= newDocument()).font(fontFile(italic), 1).widthOfString(text);

/** CSS that carries just the glyphs which the marks use. */
export async function fontFaces(marks: Mark[]): Promise<string> {
  let css = '';
  for (const [style, file] of Object.entries(FONT_FILES)) {
    const text = marks
      .map((mark) => (mark.type === 'text' && mark.italic === (style === 'italic') ? mark.text : ''))
      .join('');
    if (text === '') continue;
    const font = await load('subset-font')(readFileSync(file), text, { targetFormat: 'woff' });
    const source = `url(data:font/woff;base64,${font.toString('base64')})`;
    css += `@font-face{font-family:'${FONT_NAME}';font-style:${style};src:${source}}`;
  }
  return css;
}
