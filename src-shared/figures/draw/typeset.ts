/** Sets a line of text run by run, so that no renderer ever reads it as markup. */
import { spansOf, type Span, type Text } from '../text.ts';
import type { Look } from './look.ts';
import { BASELINE, type Mark, type Position } from './marks.ts';

const SCRIPT_SIZE = 0.72;
const SCRIPT_SHIFT = { sup: -0.34, sub: 0.28, none: 0 };
const RAISED = /([⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻]+)/;
/** XML forbids most of these, and the rest would break or reorder the line. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}\p{Noncharacter_Code_Point}]/gu;

/** The digits of 10⁸ become a true superscript, to match those of Ra^0.31. */
function runsOf(text: Text): Span[] {
  return spansOf(text).flatMap((span) => {
    if (span.formula) return [span];
    return span.text
      .replace(UNPRINTABLE, ' ')
      .split(RAISED)
      .map((part, index): Span =>
        index % 2 ? { text: part.normalize('NFKC'), script: 'sup' } : { ...span, text: part },
      );
  });
}

function runWidth({ text, italic = false, script, formula }: Span, look: Look): number {
  if (formula) return formula.width * look.em;
  return text === '' ? 0 : look.measure(text, italic) * look.em * (script ? SCRIPT_SIZE : 1);
}

export function widthOf(text: Text, look: Look): number {
  return runsOf(text).reduce((sum, run) => sum + runWidth(run, look), 0);
}

export interface Placement {
  x: number;
  y: number;
  /** The fraction of the text that comes before (x, y). */
  anchor?: number;
  turned?: boolean;
  color?: string;
}

/** The middle of the line passes through (x, y). */
export function typeset(text: Text, place: Placement, look: Look): Mark[] {
  const { x, y, anchor = 0, turned = false, color = look.ink } = place;
  const { em } = look;
  const positionOf = (along: number, down: number): Position =>
    turned ? [x + down, y - along] : [x + along, y + down];
  let advance = -anchor * widthOf(text, look);
  return runsOf(text).flatMap((run): Mark[] => {
    const start = advance;
    advance += runWidth(run, look);
    if (run.formula) {
      const paths = run.formula.outline.map((path) =>
        path.flatMap((along, n) => (n % 2 ? [] : positionOf(start + along * em, (path[n + 1] + BASELINE) * em))),
      );
      return [{ type: 'path', paths, curved: true, closed: true, fill: color }];
    }
    if (run.text.trim() === '') return [];
    // Renderers differ over leading spaces, so none is left to them.
    const indent = runWidth({ ...run, text: run.text.slice(0, -run.text.trimStart().length) }, look);
    const [left, middle] = positionOf(start + indent, SCRIPT_SHIFT[run.script ?? 'none'] * em);
    const size = em * (run.script ? SCRIPT_SIZE : 1);
    return [
      { type: 'text', text: run.text.trim(), x: left, y: middle, size, italic: run.italic ?? false, turned, color },
    ];
  });
}
