/** Lays a figure out on a page. */
import type { Figure, View } from '../figure.ts';
import { arrange } from './grid.ts';
import { keysOf, legendOf, legendWithin } from './legend.ts';
import type { Look } from './look.ts';
import type { Box, Mark, Size } from './marks.ts';
import { drawPanel, type PanelPlan } from './panel.ts';
import { fittedView, type Frame } from './scale.ts';

export interface Scene extends Size {
  marks: Mark[];
  /** One for each panel. */
  frames: Frame[];
  /** False if the labels leave the panels no room. */
  fits: boolean;
}

/** In ems. A wider panel has its legend beside it, not above. */
const WIDE_PANEL = 48;

/** `zoom` gives the views, by panel, that replace those of the description. */
export function layOut(figure: Figure, size: Size, look: Look, zoom: ReadonlyMap<number, View> = new Map()): Scene {
  const plans = figure.panels.map((panel, index): PanelPlan => ({
    panel,
    view: fittedView(panel),
    letter: figure.lettered ? (index + 10).toString(36) : undefined,
  }));
  const draw = (): { scene: Scene; rooms: Box[]; crowded: boolean[] } => {
    const { surrounds, rooms, fits } = arrange(figure, plans, size, look);
    const panels = plans.map((plan, index) => drawPanel(plan, surrounds[index], look));
    const scene = {
      ...size,
      marks: panels.flatMap(({ marks }) => marks),
      frames: surrounds.map(({ frame }) => frame),
      fits,
    };
    return { scene, rooms, crowded: panels.map(({ isCrowded }) => isCrowded) };
  };

  // Moving one legend out shrinks its neighbours, whose own may then have to follow.
  for (;;) {
    const { scene, rooms, crowded } = draw();
    const moving = [...plans.entries()].filter(
      ([index, { panel, outside }]) =>
        !outside && (crowded[index] || (panel.legend === 'outside' && keysOf(panel).length > 0)),
    );
    for (const [index, plan] of moving) plan.outside = outsideLegend(plan, rooms[index], look);
    if (moving.length > 0) continue;
    if (zoom.size === 0) return scene;
    // Legends are settled before the zoom, so that the panels keep still under the pointer.
    for (const [index, plan] of plans.entries()) plan.view = zoom.get(index) ?? plan.view;
    return draw().scene;
  }
}

function outsideLegend({ panel }: PanelPlan, { width, height }: Box, look: Look): PanelPlan['outside'] {
  const keys = keysOf(panel);
  const above = legendWithin(keys, { width, height: 0.5 * height }, look);
  if (width < WIDE_PANEL * look.em || above.height < 3 * look.em) return { side: 'top', legend: above };
  const column = legendOf(keys, 1, look);
  const room = { width: 0.35 * width, height };
  const fits = column.width <= room.width && column.height <= height;
  return { side: 'right', legend: fits ? column : legendWithin(keys, room, look) };
}
