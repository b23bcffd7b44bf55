/** The typeface of exported figures. It ships with the program, so every machine draws the same file. */
import { readFileSync } from 'node:fs';
import type { Font } from 'fontkit';
import type { Look } from '../../../src-shared/figures/draw/look.ts';
import type { Mark } from '../../../src-shared/figures/draw/marks.ts';
import { load, pathOf } from './packages.ts';

/** It has the widths of Times New Roman, so an editor that falls back on that keeps the layout. */
export const FONT_NAME = 'Tinos';

export const FONT_FILES = {
  normal: pathOf('@expo-google-fonts/tinos/400Regular/Tinos_400Regular.ttf'),
  italic: pathOf('@expo-google-fonts/tinos/400Regular_Italic/Tinos_400Regular_Italic.ttf'),
};

export function fontFile(italic: boolean): string {
  return italic ? FONT_FILES.italic : FONT_FILES.normal;
}

const faces = new Map<boolean, Font>();

function faceOf(italic: boolean): Font {
  const face = faces.get(italic) ?? (load('fontkit').openSync(fontFile(italic)) as Font);
  faces.set(italic, face);
  return face;
}

/** Each look remembers its own widths, so a long-lived service does not hoard them. */
export function newRuler(): Look['measure'] {
  const widths = new Map<string, number>();
  return (text, italic) => {
    const [face, key] = [faceOf(italic), `${Number(italic)}${text}`];
    const width = widths.get(key) ?? face.layout(text).advanceWidth / face.unitsPerEm;
    widths.set(key, width);
    return width;
  };
}

export function missingLetters(marks: Mark[]): string[] {
  const letters = new Set(marks.flatMap((mark) => (mark.type === 'text' ? Array.from(mark.text) : [])));
  return [...letters].filter((letter) => !faceOf(false).hasGlyphForCodePoint(letter.codePointAt(0) ?? 0));
}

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
