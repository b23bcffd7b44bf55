import { describe, expect, test } from 'vitest';
import { renderFigure } from '../../../src-main/exchange/figure/render.ts';
import { printLook, printScene } from '../../../src-main/exchange/figure/print.ts';
import { figureCsv } from '../../../src-shared/figures/csv.ts';
import { contains } from '../../../src-shared/figures/draw/marks.ts';
import { scaleOf } from '../../../src-shared/figures/draw/scale.ts';
import { ticksOf } from '../../../src-shared/figures/draw/ticks.ts';
import { paragraphOf } from '../../../src-shared/figures/draw/paragraph.ts';
import { parseLabel, plainText } from '../../../src-shared/figures/text.ts';
import { typesetTex } from '../../../src-main/exchange/figure/tex.ts';
import { DEFAULT_PAGE, PRESETS } from '../../../src-shared/figures/page.ts';

const look = printLook(9);
const plot = (series, rest = {}) => ({ x: { label: 'x', scale: 'log' }, y: { label: 'y' }, series, ...rest });
const named = (name) => ({ panels: [plot([{ name, x: [1, 10], y: [0.1 + 0.2, -2] }])] });
const x = Array.from({ length: 30 }, (_, index) => 10 ** (4 + index / 5));
const waves = (count) =>
  Array.from({ length: count }, (_, k) => ({
    name: `Pr = ${k}, maximum 1`,
    x,
    y: x.map((_, at) => Math.sin(k + at / 4)),
  }));

test.each([
  ['log', [8e3, 2e8], '10⁴ 10⁵ 10⁶ 10⁷ 10⁸'],
  ['log', [1.8, 23], '2 5 10 20'],
  ['log', [4.15, 4.85], '4.2 4.3 4.4 4.5 4.6 4.7 4.8'],
  ['log', [1.5e7, 9e7], '2×10⁷ 4×10⁷ 6×10⁷ 8×10⁷'],
  ['linear', [-1, 1], '−1.0 −0.5 0.0 0.5 1.0'],
])('a %s axis over %j has the ticks %s', (scale, range, labels) => {
  const { major } = ticksOf(scaleOf({ scale }, range, 0, 200), 'x', look);
  expect(major.map(({ label }) => label).join(' ')).toBe(labels);
});

test('a cramped axis keeps two labels', () => {
  const { major } = ticksOf(scaleOf({ scale: 'log' }, [1.5e7, 9e7], 0, 100), 'x', look);
  expect(major.map(({ label }) => label)).toEqual(['2×10⁷', '6×10⁷']);
});

describe.each(Object.entries(PRESETS))('at the size %s', (_, { width, height }) => {
  test.each([1, 3, 18, 120])(
    'the text of %i curves is all on the page, and covers no other text and no data',
    (count) => {
      const scene = printScene({ panels: [plot(waves(count))] }, { ...DEFAULT_PAGE, width, height, mayGrow: true });
      const written = scene.marks
        .map(({ text = '' }) => text)
        .join('')
        .replaceAll(' ', '');
      for (let k = 0; k < count; k++) expect(written).toContain(`=${k},maximum1`);
      const boxes = scene.marks
        .filter(({ type, turned }) => type === 'text' && !turned)
        .map(({ x, y, size, text, italic }) => ({
          x,
          y: y - size / 2,
          width: size * look.measure(text, italic),
          height: size,
        }));
      const [frame] = scene.frames;
      const points = waves(count).flatMap(({ y }) =>
        y.map((value, at) => [frame.x.place(x[at]), frame.y.place(value)]),
      );
      for (const box of boxes) {
        const page = { x: 0, y: 0, width: scene.width - box.width, height: scene.height - box.height };
        expect(contains(page, box.x, box.y)).toBe(true);
        const overlaps = (other) =>
          Math.min(
            box.x + box.width - other.x,
            other.x + other.width - box.x,
            box.y + box.height - other.y,
            other.y + other.height - box.y,
          ) > 0.01;
        expect(boxes.filter(overlaps)).toEqual([box]);
        expect(points.some((point) => contains(box, ...point))).toBe(false);
      }
    },
  );
});

test.each([0.3, 5])('a panel of true aspect %d keeps it, level with its neighbour', (aspect) => {
  const field = { x: { min: 0, max: aspect }, y: { min: 0, max: 1 }, series: [], aspect: 'equal' };
  const [profile, { box }] = printScene({ panels: [plot([]), field], columns: [1, 4] }, DEFAULT_PAGE).frames;
  expect(box.width / box.height).toBeCloseTo(aspect, 9);
  expect(box.y).toBeCloseTo(profile.box.y, 9);
  expect(box.height).toBeCloseTo(profile.box.height, 9);
});

test.each([[[]], [[5]], [[0, 0]], [[null, NaN]], [[1, 1 + 1e-15]]])('the values %j give finite axes', async (y) => {
  const figure = { panels: [plot([{ x: y, y, marker: 'circle' }])] };
  expect(String((await renderFigure(figure, 'svg', DEFAULT_PAGE)).contents).replace(/base64,[^)]*/g, '')).not.toMatch(
    /NaN|Infinity/,
  );
});

test('each stretch of a series has its own line', () => {
  const stretches = [
    { x: [1, 2, 3], y: [1, 2, 3], line: 'solid' },
    { x: [3, 4], y: [3, 4], line: 'dashed' },
  ];
  const series = { x: [1, 2, 3, 4], y: [1, 2, 3, 4], stretches, color: '#123456' };
  const lines = printScene({ panels: [plot([series])] }, DEFAULT_PAGE).marks.filter(
    ({ stroke }) => stroke === '#123456',
  );
  expect(lines.map(({ paths, dash }) => [paths[0].length / 2, dash !== undefined])).toEqual([
    [3, false],
    [2, true],
  ]);
});

test('names stay text in SVG', async () => {
  const svg = String(
    (await renderFigure(named('<img src=x onerror=a()> {a|b} {c} $&\0'), 'svg', DEFAULT_PAGE)).contents,
  );
  expect(svg).toContain('>&lt;img src=x onerror=a()&gt; {a|b} {c} $&amp;<');
  expect(svg).not.toContain('<img');
  expect(svg).toContain('@font-face');
});

test('CSV keeps every digit, and names stay text', () => {
  expect(figureCsv(named('=1+1,"a"'))).toBe(
    `"series","x","y"\r\n"'=1+1,""a""",1,0.30000000000000004\r\n"'=1+1,""a""",10,-2\r\n`,
  );
});

test('a page too small, or with too many pixels, is refused', async () => {
  await expect(renderFigure(named('a'), 'pdf', { ...DEFAULT_PAGE, width: 30, fontSize: 36 })).rejects.toThrow(
    'too small',
  );
  await expect(renderFigure(named('a'), 'png', { ...DEFAULT_PAGE, width: 600, dpi: 2400 })).rejects.toThrow('pixels');
});

test('a legend that a given height cannot hold is refused with the height that would do', () => {
  const page = { ...DEFAULT_PAGE, width: 66, height: 50 };
  const figure = { panels: [plot(waves(18))] };
  const [, height] = /make it (\d+) mm tall/.exec(String(catchError(() => printScene(figure, page))));
  expect(printScene(figure, { ...page, height: Number(height) }).fits).toBe(true);
});

function catchError(work) {
  try {
    return work();
  } catch (error) {
    return error;
  }
}

test.each([
  [75, ['Ra = 10⁸, Pr = 10,', 'α = 21.41']],
  [40, ['Ra = 10⁸,', 'Pr = 10,', 'α = 21.41']],
  [1, ['Ra', '=', '10⁸,', 'Pr', '=', '10,', 'α', '=', '21.41']],
])('in %i pt a title wraps, and no number is cut', (width, lines) => {
  expect(paragraphOf('Ra = 10⁸, Pr = 10, α = 21.41', width, look).lines.map(({ text }) => plainText(text))).toEqual(
    lines,
  );
});

test('only what stands between dollar signs is TeX', () => {
  expect(parseLabel(String.raw`\$5 or $\alpha_1$, $`)).toEqual([
    { text: '$5 or ' },
    { text: '\\alpha_1', tex: true },
    { text: ', $' },
  ]);
});

test.each([
  String.raw`\alpha_1`,
  String.raw`\frac{\partial T}{\partial y}`,
  String.raw`\overline{wTTTT}`,
  String.raw`\mathcal{N}`,
])('the outline of %s fills its box', async (tex) => {
  const { width, ascent, descent, outline } = await typesetTex(tex);
  const [across, down] = [0, 1].map((axis) => outline.flat().filter((_, n) => n % 2 === axis));
  expect(Math.abs(Math.max(...across) - width)).toBeLessThan(0.2);
  expect(Math.abs(Math.min(...down) + ascent)).toBeLessThan(0.2);
  expect(Math.abs(Math.max(...down) - descent)).toBeLessThan(0.2);
});

test('what the typeface lacks, a note outside the limits and ticks that overlap are all said', () => {
  const panel = plot([{ name: '熱', x: [1, 10], y: [1, 2] }], {
    annotations: [{ type: 'text', text: 'far', at: [99, 1] }],
  });
  const { notes } = printScene({ panels: [{ ...panel, y: { ticks: [1.5, 1.501] } }] }, DEFAULT_PAGE);
  expect(notes).toEqual([/“far” lies outside/, /ticks overlap/, /lacks 熱/].map((note) => expect.stringMatching(note)));
});
