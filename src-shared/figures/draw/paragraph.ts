/** Text broken into lines. Nothing is ever cut: a word that is too long leaves the paragraph wider than was asked. */
import { spansOf, type Span, type Text } from '../text.ts';
import type { Look } from './look.ts';
import { BASELINE, type Mark, type Size } from './marks.ts';
import { typeset, widthOf, type Placement } from './typeset.ts';

export interface Paragraph extends Size {
  /** `middle` is measured from the top. */
  lines: { text: Span[]; middle: number }[];
  look: Look;
}

/** In ems. */
const LEADING = 1.2;
/** Stands for a formula, inside which no line breaks. */
const FORMULA = '\ufffc';

/** Each is tried where those before it leave a piece too long: after commas, then not within "α = 21.41". */
const BREAKS = [/(?<=[,;:] )/, /(?<=[^=≈±<>≤≥] )(?![=≈±<>≤≥])/, /(?<= )/, /(?<=[\p{L}_/-])(?=\p{L})/u];

const lettersOf = ({ text, formula }: Span): string => (formula ? FORMULA : text);

function slice(spans: Span[], from: number, to: number): Span[] {
  let end = 0;
  return spans.flatMap((span) => {
    const start = end;
    end += lettersOf(span).length;
    if (end <= from || start >= to) return [];
    return span.formula ? span : { ...span, text: span.text.slice(Math.max(from - start, 0), to - start) };
  });
}

function breakLines(spans: Span[], width: number, look: Look): Span[][] {
  const letters = spans.map(lettersOf).join('');
  const line = (from: number, to: number): Span[] =>
    slice(spans, from, from + letters.slice(from, to).trimEnd().length);
  const fits = (from: number, to: number): boolean => widthOf(line(from, to), look) <= width + 1e-6;

  const starts: number[] = [];
  const add = (from: number, piece: string, level: number): void => {
    const to = from + piece.length;
    if (fits(starts[starts.length - 1], to)) return;
    const isOnItsOwn = fits(from, to) || level === BREAKS.length || (level === BREAKS.length - 1 && piece.length < 20);
    if (isOnItsOwn) {
      if (from > starts[starts.length - 1]) starts.push(from);
      return;
    }
    let next = from;
    for (const part of piece.split(BREAKS[level])) add((next += part.length) - part.length, part, level + 1);
  };
  let next = 0;
  for (const piece of letters.split(/(?<=\n)/)) {
    starts.push(next);
    add((next += piece.length) - piece.length, piece, 0);
  }
  return starts.map((from, index) => line(from, starts.at(index + 1) ?? letters.length));
}

export function paragraphOf(text: Text, width: number, look: Look): Paragraph {
  let height = 0;
  const broken = breakLines(spansOf(text), width, look).filter((line) => line.length > 0);
  const lines = broken.map((line) => {
    const formulas = line.flatMap(({ formula }) => formula ?? []);
    const above = Math.max(LEADING / 2, ...formulas.map(({ ascent }) => ascent - BASELINE + 0.05));
    const below = Math.max(LEADING / 2, ...formulas.map(({ descent }) => descent + BASELINE + 0.05));
    height += (above + below) * look.em;
    return { text: line, middle: height - below * look.em };
  });
  return { lines, height, width: Math.max(0, ...broken.map((line) => widthOf(line, look))), look };
}

/** (x, y) is on its top edge, which faces left if it is turned. */
export function drawParagraph({ lines, look }: Paragraph, place: Placement): Mark[] {
  const across = place.turned ? 'x' : 'y';
  return lines.flatMap(({ text, middle }) => typeset(text, { ...place, [across]: place[across] + middle }, look));
}
