/** From TeX's markup to the text that it prints. */

/** The contents of braces, which may hold one more level of them. */
export const GROUP = String.raw`\{((?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*)\}`;

const DROPPED = new RegExp(
  String.raw`\\(?:[hv]?phantom|footnote|tnote|tablefootnote|tablenotemark|cite\w*|label|[hv]space\*?|(?:cell|row|text)?color)(?:\[[^\]]*\])*${GROUP}`,
  'g',
);
const STYLES =
  'text(?:bf|it|rm|sf|tt|sl|normal)?|math(?:bf|it|rm|sf|tt|sfi|cal)|boldsymbol|bm|emph|underline|[mh]box|num|' +
  'tablenum|ensuremath|operatorname|overline|bar|colhead|thead|makecell|shortstack';
const STYLED = new RegExp(String.raw`\\(?:${STYLES})\s*(?:\[[^\]]*\])?${GROUP}`, 'g');
const RAISED_TEXT = new RegExp(String.raw`\\textsuperscript${GROUP}`, 'g');
const FRACTION = new RegExp(String.raw`\\[dts]?frac${GROUP}${GROUP}`, 'g');
const SWITCHES = /\\(?:bf|it|rm|sf|em|bfseries|itshape|boldmath|small|footnotesize|displaystyle|left|right)\b\s*/g;

/** With the macros that journals define for the dimensionless numbers, such as JFM's \Pran and \Rey. */
const SIGNS = new Map(
  Object.entries({
    ...{ times: '×', cdot: '×', pm: '±', infty: '∞', langle: '<', rangle: '>', approx: '≈', sim: '~', pi: 'π' },
    ...{ dagger: '†', dag: '†', ddagger: '‡', ddag: '‡', ast: '*', star: '*', S: '§', ditto: '″', nodata: '-' },
    ...{
      alpha: 'α',
      Gamma: 'Γ',
      varGamma: 'Γ',
      nu: 'ν',
      kappa: 'κ',
      sigma: 'σ',
      delta: 'δ',
      Delta: 'Δ',
      varDelta: 'Δ',
    },
    ...{ Ray: 'Ra', Ral: 'Ra', Pran: 'Pr', Pra: 'Pr', Prn: 'Pr', Rey: 'Re', Ren: 'Re', Nus: 'Nu', Nuss: 'Nu' },
  }),
);

export function printed(markup: string): string {
  if (!/[\\${~]/.test(markup)) return markup;
  let text = markup.replace(DROPPED, '').replace(RAISED_TEXT, '^{$1}').replace(FRACTION, '$1/$2');
  for (let before = ''; before !== text;) [before, text] = [text, text.replace(STYLED, '{$1}')];
  return text
    .replace(SWITCHES, '')
    .replace(/\\[()!]|(?<!\\)\$/g, '')
    .replace(/\\[,;: \\]|\\q?quad\b|~/g, ' ')
    .replace(/\\([a-z]+)/gi, (_, name: string) => SIGNS.get(name) ?? ` ${name}`)
    .replace(/([\^_])\{([^{}]*)\}|\\([%&_#$])|[{}]/g, (_, script?: string, inner?: string, escaped?: string) =>
      script ? `${script}{${inner}}` : (escaped ?? ''),
    )
    .replace(/\s+/g, ' ')
    .trim();
}
