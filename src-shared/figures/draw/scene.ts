/** Lays a figure out on a page. */
import { letterOf, type Figure, type Zoom } from '../figure.ts';
import { arrange } from './grid.ts';
import { keysOf, legendAcross, legendDown } from './legend.ts';
import type { Look } from './look.ts';
import type { Mark, Size } from './marks.ts';
import { drawPanel } from './panel.ts';
import { fittedView, type Frame } from './scale.ts';
import type { PanelPlan, Room } from './surround.ts';

export interface Scene extends Size {
  marks: Mark[];
  /** One for each panel. */
  frames: Frame[];
  /** False if the labels and legends leave the panels no room. */
  fits: boolean;
  /** What the legends above the panels take of the page. */
  legendsHeight: number;
  /** What the user should change. */
  notes: string[];
}

/** In ems. A wider panel has its legend beside it, not above. */
const WIDE_PANEL = 48;

/** `zoom` gives the views, by panel, that replace those of the description. */
export function layOut(figure: Figure, size: Size, look: Look, zoom: Zoom = new Map()): Scene {
  const plans = figure.panels.map((panel, index): PanelPlan => ({
    panel,
    view: fittedView(panel),
    letter: figure.lettered ? letterOf(index) : undefined,
  }));
  const moved: string[][] = plans.map(() => []);
  const draw = (): { scene: Scene; rooms: Room[]; crowded: boolean[] } => {
    const { surrounds, rooms, ...fit } = arrange(figure, plans, size, look);
    const panels = plans.map((plan, index) => drawPanel(plan, surrounds[index], look));
    const notes = panels.flatMap((panel, index) =>
      [...moved[index], ...panel.notes].map(
        (note) => `In ${plans.length > 1 ? `panel ${letterOf(index)}` : 'the figure'}, ${note}`,
      ),
    );
    const [marks, frames] = [panels.flatMap((panel) => panel.marks), surrounds.map(({ frame }) => frame)];
    return {
      scene: { ...size, ...fit, marks, frames, notes },
      rooms,
      crowded: panels.map(({ isCrowded }) => isCrowded),
    };
  };

  const zoomed = (): Scene => {
    for (const [index, plan] of plans.entries()) plan.view = zoom.get(index) ?? plan.view;
    return draw().scene;
  };
  if (figure.panels.every((panel) => keysOf(panel).length === 0)) return zoomed();

  // Moving one legend out shrinks its neighbours, whose own may then have to follow.
  for (;;) {
    const { scene, rooms, crowded } = draw();
    const moving = [...plans.entries()].filter(
      ([index, { panel, outside }]) =>
        !outside && (crowded[index] || (wantsOutside(panel.legend) && keysOf(panel).length > 0)),
    );
    for (const [index, plan] of moving) {
      const { legend: place = 'auto' } = plan.panel;
      plan.outside = outsideLegend(plan, rooms[index], look);
      const isAsAsked = place === 'beside' ? plan.outside !== 'above' : place === 'auto' || wantsOutside(place);
      if (!isAsAsked) moved[index].push(`the legend is too large for the place “${place}”, and has moved.`);
    }
    if (moving.length > 0) continue;
    // Legends are settled before the zoom, so that the panels keep still under the pointer.
    return zoom.size === 0 ? scene : zoomed();
  }
}

function wantsOutside(place: PanelPlan['panel']['legend']): boolean {
  return place === 'outside' || place === 'above' || place === 'beside';
}

function outsideLegend({ panel }: PanelPlan, { width, height }: Room, look: Look): PanelPlan['outside'] {
  const keys = keysOf(panel);
  const suitsSide = (): boolean =>
    width >= WIDE_PANEL * look.em && legendAcross(keys, width, look).height >= 3 * look.em;
  if (panel.legend === 'above' || (panel.legend !== 'beside' && !suitsSide())) return 'above';
  return legendDown(keys, { width: (panel.legend === 'beside' ? 0.5 : 0.35) * width, height }, look) ?? 'above';
}
