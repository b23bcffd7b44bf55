/** All of a panel but its data: axes, colour bar, heading and a legend outside. Quick enough to try at several sizes. */
import type { Panel, View } from '../figure.ts';
import { withItalicSymbols } from '../text.ts';
import { drawAxes, type Axes } from './axes.ts';
import { drawColorBar } from './color-bar.ts';
import { drawLegend, keysOf, legendAcross, type Legend } from './legend.ts';
import type { Look } from './look.ts';
import type { Box } from './marks.ts';
import { drawParagraph, paragraphOf } from './paragraph.ts';
import { aspectOf, frameOf, type Frame } from './scale.ts';

/** A panel, and what has been decided about it. */
export interface PanelPlan {
  panel: Panel;
  view: View;
  letter?: string;
  /** The legend, if it stands to the right. One above is shaped anew for each width of the panel. */
  outside?: Legend | 'above';
}

/** What a panel's box may fill, and how far to the left and the right its heading and legend may reach. */
export interface Room extends Box {
  left: number;
  right: number;
}

export interface Surround extends Axes {
  frame: Frame;
  /** Of a legend above the panel. */
  legendHeight: number;
  /** Whether a word is too long for the room. */
  overflows: boolean;
}

/** The room that a panel's letter takes, in ems. */
export const LETTER_WIDTH = 1.6;

export function drawSurround({ panel, view, letter, outside }: PanelPlan, room: Room, look: Look): Surround {
  const { em } = look;
  const box =
    panel.aspect === 'equal'
      ? withAspect(room, view)
      : { x: room.x, y: room.y, width: room.width, height: room.height };
  const frame = frameOf(panel, view, box);
  const axes = drawAxes(panel, frame, look);
  const { marks, margins } = axes;
  if (panel.colorBar) marks.push(...drawColorBar(panel.colorBar, box, margins, look));
  if (typeof outside === 'object') {
    marks.push(...drawLegend(outside, box.x + box.width + margins.right + 0.6 * em, box.y));
    margins.right += outside.width + 0.6 * em;
  }

  let overflows = false;
  /** Over the middle of the box, as far as the room allows. */
  const leftEdge = (width: number, least: number): number => {
    overflows ||= width > room.right - least + 0.1;
    return Math.max(least, Math.min(box.x + (box.width - width) / 2, room.right - width));
  };
  const legend = outside === 'above' ? legendAcross(keysOf(panel), room.right - room.left, look) : undefined;
  if (legend) {
    margins.top += legend.height;
    marks.push(...drawLegend(legend, leftEdge(legend.width, room.left), box.y - margins.top));
  }
  const start = room.left + (letter ? LETTER_WIDTH * em : 0);
  const headings = [
    { text: panel.subtitle, color: look.muted },
    { text: panel.title, color: look.ink },
  ].map(({ text = '', color }) => ({ color, lines: paragraphOf(withItalicSymbols(text), room.right - start, look) }));
  for (const { lines, color } of headings) {
    margins.top += lines.height;
    const x = leftEdge(lines.width, start) + lines.width / 2;
    marks.push(...drawParagraph(lines, { x, y: box.y - margins.top, anchor: 0.5, color }));
  }
  if (letter && headings.every(({ lines }) => lines.height === 0)) margins.top += 1.2 * em;
  return { ...axes, frame, overflows, legendHeight: legend?.height ?? 0 };
}

function withAspect(room: Box, view: View): Box {
  const aspect = aspectOf(view);
  const [width, height] = [Math.min(room.width, room.height * aspect), Math.min(room.height, room.width / aspect)];
  return { x: room.x + (room.width - width) / 2, y: room.y + (room.height - height) / 2, width, height };
}
