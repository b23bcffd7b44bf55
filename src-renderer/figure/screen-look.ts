import { colorOf } from '../../src-shared/figures/document/styles.ts';
import { paletteColor, type Look } from '../../src-shared/figures/draw/look.ts';

const FONT_SIZE = 14;
/** Text is measured large, where hinting does not round its width. */
const RULER_SIZE = 100;

const ruler = new OffscreenCanvas(1, 1).getContext('2d');

/** The look of figures in the theme that the page has now. */
export function screenLook(isDark: boolean): Look {
  // A token holds light-dark(…), which only an element can resolve.
  const probe = document.body.appendChild(document.createElement('span'));
  const color = (token: string): string => {
    probe.style.color = `var(--${token})`;
    return getComputedStyle(probe).color;
  };
  const colors = {
    ink: color('text'),
    muted: color('muted'),
    paper: color('surface'),
    frame: color('muted'),
    grid: color('hover'),
  };
  const fontFamily = getComputedStyle(probe).getPropertyValue('--font-math');
  probe.remove();

  const widths = new Map<string, number>();
  const measure = (text: string, italic: boolean): number => {
    const font = `${italic ? 'italic' : 'normal'} ${RULER_SIZE}px ${fontFamily}`;
    let width = widths.get(font + text);
    if (width === undefined && ruler) {
      ruler.font = font;
      width = ruler.measureText(text).width / RULER_SIZE;
      widths.set(font + text, width);
    }
    return width ?? 0;
  };
  return { ...colors, isDark, fontFamily, em: FONT_SIZE, hairline: 1, measure };
}

/** A colour of a document, as a swatch shows it. */
export function cssColor(name: string, isDark: boolean): string {
  const color = colorOf(name);
  if (typeof color === 'number') return paletteColor(color, isDark);
  return color === 'ink' ? 'var(--text)' : color === 'muted' ? 'var(--muted)' : name;
}
