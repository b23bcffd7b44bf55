import { ticks, tickStep } from 'd3-array';
import { typesetNumber } from '../../../src-shared/notation/numbers.ts';
import { across, type Box, hairline, type Ink, type Mark, polyline, rectangle, textWidth, upward } from './marks.ts';
import type { Interval } from '../../../src-shared/figures/field/samples.ts';

export interface Tick {
  value: number;
  label: string;
}

/** In font sizes. */
const TICK_LENGTH = 0.35;

/** Round numbers, all with the same decimals. */
export function ticksOf([from, to]: Interval, count: number): Tick[] {
  const slack = 1e-9 * (to - from);
  const decimals = Math.max(0, -Math.floor(Math.log10(tickStep(from - slack, to + slack, count)) + 1e-9));
  const size = Math.max(-from, to);
  const label = (value: number): string => {
    if (value === 0) return '0';
    return size < 1e-3 || size >= 1e5 ? typesetNumber(value, 9) : value.toFixed(decimals).replace('-', '−');
  };
  return ticks(from - slack, to + slack, count).map((value) => ({ value, label: label(value) }));
}

export function labelWidth(list: Tick[], { fontSize }: Ink): number {
  const labels = list.map(({ label }) => label);
  return textWidth(labels, fontSize);
}

/** The most ticks whose labels stay apart. */
function ticksAcross(extent: Interval, width: number, ink: Ink): Tick[] {
  for (let count = 7; count >= 1; count--) {
    const list = ticksOf(extent, count);
    const spacing = list.length > 1 ? (width * (list[1].value - list[0].value)) / (extent[1] - extent[0]) : 0;
    if (spacing > labelWidth(list, ink) + 1.2 * ink.fontSize) return list;
  }
  return ticksOf(extent, 2).slice(0, 1);
}

export function outline(box: Box, ink: Ink): Mark {
  return { d: rectangle(box), stroke: ink.muted, width: hairline(ink) };
}

export function bottomAxis(box: Box, extent: Interval, name: string, ink: Ink): Mark[] {
  const [place, bottom, em] = [across(box, extent), box.y + box.height, ink.fontSize];
  const style = { align: 'center', fill: ink.text, size: em } as const;
  return [
    ...ticksAcross(extent, box.width, ink).flatMap(({ value, label }): Mark[] => [
      {
        d: polyline([place(value), bottom], [place(value), bottom + TICK_LENGTH * em]),
        stroke: ink.muted,
        width: hairline(ink),
      },
      { ...style, text: label, x: place(value), y: bottom + 1.2 * em },
    ]),
    { ...style, text: name, x: box.x + box.width / 2, y: bottom + 2.6 * em, size: 1.1 * em, isItalic: true },
  ];
}

/** Ticks on the left or right side, with their labels unless those are empty. */
export function sideAxis(box: Box, extent: Interval, list: Tick[], side: 'left' | 'right', ink: Ink): Mark[] {
  const place = upward(box, extent);
  const [edge, outward] = side === 'left' ? [box.x, -ink.fontSize] : [box.x + box.width, ink.fontSize];
  const style = { align: side === 'left' ? 'right' : 'left', fill: ink.text, size: ink.fontSize } as const;
  return list.flatMap(({ value, label }): Mark[] => [
    {
      d: polyline([edge, place(value)], [edge + TICK_LENGTH * outward, place(value)]),
      stroke: ink.muted,
      width: hairline(ink),
    },
    ...(label ? [{ ...style, text: label, x: edge + 0.65 * outward, y: place(value) }] : []),
  ]);
}
