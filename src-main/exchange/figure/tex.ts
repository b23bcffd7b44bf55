/** TeX as outlines, by MathJax, in TeX Gyre Termes, a face like Times. */
import { MathJaxTermesFont } from '@mathjax/mathjax-termes-font/js/svg.js';
import type { LiteElement } from '@mathjax/src/js/adaptors/lite/Element.js';
import { liteAdaptor } from '@mathjax/src/js/adaptors/liteAdaptor.js';
import { RegisterHTMLHandler } from '@mathjax/src/js/handlers/html.js';
import '@mathjax/src/js/input/tex/ams/AmsConfiguration.js';
import '@mathjax/src/js/input/tex/boldsymbol/BoldsymbolConfiguration.js';
import { TeX } from '@mathjax/src/js/input/tex.js';
import { mathjax } from '@mathjax/src/js/mathjax.js';
import { SVG } from '@mathjax/src/js/output/svg.js';
import svgPath from 'svgpath';
import { badRequest } from '../../../src-shared/api/errors.ts';
import type { Formula } from '../../../src-shared/figures/text.ts';

/** The parts of the face that MathJax asks for when it needs them. The bundler must see each name. */
const FONT_PARTS: Partial<Record<string, () => Promise<unknown>>> = {
  accents: () => import('@mathjax/mathjax-termes-font/js/svg/dynamic/accents.js'),
  arrows: () => import('@mathjax/mathjax-termes-font/js/svg/dynamic/arrows.js'),
  calligraphic: () => import('@mathjax/mathjax-termes-font/js/svg/dynamic/calligraphic.js'),
  'double-struck': () => import('@mathjax/mathjax-termes-font/js/svg/dynamic/double-struck.js'),
  fraktur: () => import('@mathjax/mathjax-termes-font/js/svg/dynamic/fraktur.js'),
  latin: () => import('@mathjax/mathjax-termes-font/js/svg/dynamic/latin.js'),
  'latin-i': () => import('@mathjax/mathjax-termes-font/js/svg/dynamic/latin-i.js'),
  monospace: () => import('@mathjax/mathjax-termes-font/js/svg/dynamic/monospace.js'),
  'sans-serif': () => import('@mathjax/mathjax-termes-font/js/svg/dynamic/sans-serif.js'),
  script: () => import('@mathjax/mathjax-termes-font/js/svg/dynamic/script.js'),
  shapes: () => import('@mathjax/mathjax-termes-font/js/svg/dynamic/shapes.js'),
  stretchy: () => import('@mathjax/mathjax-termes-font/js/svg/dynamic/stretchy.js'),
  symbols: () => import('@mathjax/mathjax-termes-font/js/svg/dynamic/symbols.js'),
  'symbols-b-i': () => import('@mathjax/mathjax-termes-font/js/svg/dynamic/symbols-b-i.js'),
  variants: () => import('@mathjax/mathjax-termes-font/js/svg/dynamic/variants.js'),
};

/** MathJax measures in thousandths of an em. */
const EM = 1000;

mathjax.asyncLoad = (file: string): unknown => FONT_PARTS[/([^/]+)\.js$/.exec(file)?.[1] ?? '']?.();
const adaptor = liteAdaptor();
RegisterHTMLHandler(adaptor);
const typesetter = mathjax.document('', {
  InputJax: new TeX({
    packages: ['base', 'ams', 'boldsymbol'],
    formatError(_: unknown, { message }: { message: string }): never {
      throw new Error(message);
    },
  }),
  OutputJax: new SVG({ fontData: MathJaxTermesFont, fontCache: 'none', linebreaks: { inline: false } }),
});

export async function typesetTex(tex: string): Promise<Formula> {
  try {
    const container = (await typesetter.convertPromise(tex, { display: false })) as LiteElement;
    const svg = adaptor.firstChild(container) as LiteElement;
    const [, top, width, height] = numbersIn(svg, 'viewBox').map((length) => length / EM);
    if (!Number.isFinite(width)) throw new Error('it has no width of its own');
    const outline = elementsIn(svg).flatMap((part) => outlineOf(part, `scale(${1 / EM})`));
    return { width, ascent: -top, descent: top + height, outline };
  } catch (error) {
    throw badRequest(`The formula $${tex}$ cannot be set: ${(error as Error).message}. A plain dollar sign is \\$.`);
  }
}

const attributeOf = (element: LiteElement, name: string): string =>
  (adaptor.getAttribute(element, name) as string | undefined) ?? '';
const numbersIn = (element: LiteElement, name: string): number[] => attributeOf(element, name).split(' ').map(Number);
const elementsIn = (element: LiteElement): LiteElement[] =>
  adaptor.childNodes(element).filter((child): child is LiteElement => !child.kind.startsWith('#'));

function outlineOf(element: LiteElement, outer: string): number[][] {
  const transform = `${outer} ${attributeOf(element, 'transform')}`;
  const [x, y, width, height] = ['x', 'y', 'width', 'height'].map((name) => numbersIn(element, name)[0]);
  switch (element.kind) {
    case 'g':
      return elementsIn(element).flatMap((child) => outlineOf(child, transform));
    case 'path':
      return curvesOf(attributeOf(element, 'd'), transform);
    case 'rect':
      return curvesOf(`M${x} ${y}h${width}v${height}h${-width}z`, transform);
    case 'svg': {
      // The middle of a stretched bar, arrow or bracket: a long piece, cut to a window.
      const [left, bottom] = numbersIn(element, 'viewBox');
      const clamp = (value: number, n: number): number =>
        n % 2 ? Math.min(Math.max(value, bottom), bottom + height) : Math.min(Math.max(value, left), left + width);
      const cut = elementsIn(element)
        .flatMap((child) => outlineOf(child, ''))
        .map((path) => path.map(clamp));
      const data = cut.map((path) => `M${path.slice(0, 2).join(' ')}C${path.slice(2).join(' ')}`).join('');
      return curvesOf(data, `${transform} translate(${x - left} ${y - bottom})`);
    }
    default:
      throw new Error(
        element.kind === 'text'
          ? `the face has no “${adaptor.textContent(element)}”`
          : 'frames and rules are not drawn',
      );
  }
}

/** SVG's path data as chains of cubic Bézier curves. */
function curvesOf(data: string, transform: string): number[][] {
  const chains: number[][] = [];
  svgPath(data)
    .abs()
    .unshort()
    .unarc()
    .transform(transform)
    .iterate(([command, ...numbers], _index, x, y) => {
      const given = numbers as number[];
      const points = command === 'H' ? [given[0], y] : command === 'V' ? [x, given[0]] : given;
      const end = points.slice(-2);
      // A quadratic curve's control points as a cubic's lie two thirds of the way to its own.
      const toward = (from: number[]): number[] => from.map((value, axis) => value + (2 / 3) * (points[axis] - value));
      if (command === 'M') chains.push(end);
      else if (command === 'C') chains[chains.length - 1].push(...points);
      else if (command === 'Q') chains[chains.length - 1].push(...toward([x, y]), ...toward(end), ...end);
      else if (command !== 'Z') chains[chains.length - 1].push(x, y, ...end, ...end);
    });
  return chains.filter(({ length }) => length > 2);
}
