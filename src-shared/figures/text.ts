/** Text in a figure. A string is drawn as it stands, so a user's words are safe there; spans add italics and scripts. */
import * as z from 'zod';

const words = z.string().max(2000);

/** Typeset mathematics, in ems from the start of its baseline, with y pointing down. */
const formulaSchema = z.strictObject({
  width: z.number(),
  ascent: z.number(),
  descent: z.number(),
  /** Closed chains of cubic Bézier curves. */
  outline: z.array(z.array(z.number())),
});

const spanSchema = z.strictObject({
  text: words,
  /** The text is TeX, which the service turns into `formula` before it draws. */
  tex: z.boolean().optional(),
  formula: formulaSchema.optional(),
  italic: z.boolean().optional(),
  script: z.enum(['sub', 'sup']).optional(),
});
export const textSchema = z.union([words, z.array(spanSchema).max(200)]);

export type Formula = z.infer<typeof formulaSchema>;
export type Span = z.infer<typeof spanSchema>;
export type Text = z.infer<typeof textSchema>;

/** Reads `*italic*`, `^{raised}` and `_{lowered}`, as in `*Nu*_{2} / *Ra*^{0.31}`. Not for users' words. */
export function math(markup: string): Span[] {
  return markup.split(/([_^]\{[^}]*\})/).flatMap((part, index) => {
    if (index % 2 === 0) return withItalics(part);
    const script = part.startsWith('^') ? 'sup' : 'sub';
    return withItalics(part.slice(2, -1)).map((span): Span => ({ ...span, script }));
  });
}

function withItalics(markup: string): Span[] {
  return markup
    .split('*')
    .map((text, index) => (index % 2 ? { text, italic: true } : { text }))
    .filter(({ text }) => text !== '');
}

export function spansOf(...texts: Text[]): Span[] {
  return texts.flatMap((text) => (typeof text === 'string' ? [{ text }] : text));
}

/** For tooltips and column headings: Nu_2 / Ra^0.31. */
export function plainText(text: Text): string {
  const sign = { sub: '_', sup: '^', none: '' };
  return spansOf(text)
    .map(({ text, tex, script }, index, spans) => {
      if (tex) return `$${text}$`;
      return (spans[index - 1]?.script === script ? '' : sign[script ?? 'none']) + text;
    })
    .join('');
}

/** Changes the type of "Pr = 7", and never its letters. */
export function withItalicSymbols(name: Text): Text {
  if (typeof name !== 'string') return name;
  const parts = name.split(/(?<!\p{L})(Ra|Pr|Nu|Re|Pe|α|Γ|λ|k|t|x|y)(?= ?[=≈<>≤≥])/u);
  return parts.length === 1 ? name : parts.map((text, index) => ({ text, italic: index % 2 === 1 }));
}

/** A label as the user types it: TeX between dollar signs, and `\$` for a dollar sign itself. */
export function parseLabel(label: string): Span[] {
  return label
    .split(/(?<!\\)\$((?:\\.|[^\\$])+)\$/)
    .flatMap((text, index) =>
      index % 2 ? { text, tex: true } : spansOf(withItalicSymbols(text.replaceAll('\\$', '$'))),
    )
    .filter(({ text }) => text !== '');
}

/** The label that shows a name as it stands. */
export function asLabel(name: string): string {
  return name.replaceAll('$', () => '\\$');
}
