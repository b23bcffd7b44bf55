/** Sets text run by run, so that no renderer ever reads it as markup. */
import { spansOf, type Span, type Text } from '../text.ts';
import type { Look } from './look.ts';
import type { TextMark } from './marks.ts';

const SCRIPT_SIZE = 0.72;
const SCRIPT_SHIFT = { sup: -0.34, sub: 0.28, none: 0 };
const RAISED = /([⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻]+)/;
/** XML forbids most of these, and the rest would break or reorder the line. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}\p{Noncharacter_Code_Point}]/gu;

/** The digits of 10⁸ become a true superscript, to match those of Ra^0.31. */
function runsOf(text: Text): Span[] {
  return spansOf(text).flatMap((span) =>
    span.text
      .replace(UNPRINTABLE, ' ')
      .split(RAISED)
      .map((part, index): Span =>
        index % 2 ? { text: part.normalize('NFKC'), script: 'sup' } : { ...span, text: part },
      ),
  );
}

function runWidth({ text, italic = false, script }: Span, look: Look): number {
  return text === '' ? 0 : look.measure(text, italic) * look.em * (script ? SCRIPT_SIZE : 1);
}

export function widthOf(text: Text, look: Look): number {
  return runsOf(text).reduce((sum, run) => sum + runWidth(run, look), 0);
}

/** Ends in an ellipsis if it would be wider than `width`. */
export function shortened(text: Text, width: number, look: Look): Text {
  if (widthOf(text, look) <= width + 1e-6) return text;
  const kept: Span[] = [];
  let room = width - widthOf('…', look);
  for (const run of runsOf(text)) {
    const letters = Array.from(run.text).filter((letter) => (room -= runWidth({ ...run, text: letter }, look)) >= 0);
    kept.push({ ...run, text: letters.join('') });
  }
  return spansOf(kept, '…');
}

export interface Placement {
  x: number;
  y: number;
  /** The fraction of the text that comes before (x, y). */
  anchor?: number;
  turned?: boolean;
  color?: string;
}

export function typeset(text: Text, place: Placement, look: Look): TextMark[] {
  const { x, y, anchor = 0, turned = false, color = look.ink } = place;
  let advance = -anchor * widthOf(text, look);
  return runsOf(text).flatMap((run): TextMark[] => {
    // Renderers differ over leading spaces, so none is left to them.
    const along = advance + runWidth({ ...run, text: run.text.slice(0, -run.text.trimStart().length) }, look);
    advance += runWidth(run, look);
    if (run.text.trim() === '') return [];
    const shift = SCRIPT_SHIFT[run.script ?? 'none'] * look.em;
    const position = turned ? { x: x + shift, y: y - along } : { x: x + along, y: y + shift };
    const size = look.em * (run.script ? SCRIPT_SIZE : 1);
    return [{ type: 'text', text: run.text.trim(), ...position, size, italic: run.italic ?? false, turned, color }];
  });
}
