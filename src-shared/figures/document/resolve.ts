/** From a document and the library to the figure that is drawn, on screen or in a file. */
import { sum } from 'd3-array';
import { shapeOf } from '../field/look.ts';
import { letterOf, type Figure, type Inset, type Panel, type Plot } from '../figure.ts';
import type { Part, Sources } from '../layers/part.ts';
import { cellsOf, type FigureDocument, type PlotDocument } from './document.ts';
import { resolvePlot, within } from './plot.ts';
import { fieldParts } from './sampling.ts';
import { shareAxes, withSharedSettings } from './sharing.ts';

export interface Resolved {
  figure: Figure;
  /** What was left out or is in doubt. */
  notes: string[];
  /** For the CSV of a figure of one evolution or one spectrum. */
  table: () => Figure['table'];
}

export const INSET_BOX: Inset['box'] = [0.6, 0.16, 0.35, 0.35];

/** A profile's width beside fields, as a share of theirs together. */
const PROFILE_SHARE = 0.25;

/** Fields in true proportions have columns to match. */
function usualWidths(document: FigureDocument, panels: Panel[]): number[] {
  const cells = cellsOf(document);
  const inColumns = Array.from({ length: document.columns ?? 1 }, (_, column) =>
    panels.find((_panel, index) => cells[index].column === column && cells[index].span === 1),
  );
  const widthOf = (panel: Panel | undefined): number =>
    panel?.field && panel.aspect === 'equal' ? shapeOf(panel.field) : 1;
  const ofFields = sum(inColumns, (panel) => (panel?.field ? widthOf(panel) : 0));
  const isProfile = (panel: Panel | undefined): boolean => panel?.series.at(0)?.source?.kind === 'profile';
  return inColumns.map((panel) => (isProfile(panel) && ofFields > 0 ? PROFILE_SHARE * ofFields : widthOf(panel)));
}

/** Throws a bad request that says which panel is at fault. */
export function resolveFigure(unshared: FigureDocument, sources: Sources): Resolved {
  const document = withSharedSettings(unshared);
  const fields = fieldParts(document, sources);
  const parts: Part[] = [];
  const drawn = (plot: PlotDocument, place: string): Plot => {
    const resolved = within(place, () => resolvePlot(plot, sources, fields));
    parts.push(...resolved.parts);
    return resolved.plot;
  };
  const panels = document.panels.map((panel, index): Panel => {
    const { legend, span, insets = [] } = panel;
    const place = document.panels.length > 1 ? `Panel ${letterOf(index)}` : '';
    return {
      ...{ ...drawn(panel, place), legend, span },
      insets: insets.map((inset, k) => ({
        ...drawn({ title: '', ...inset }, `${place ? `${place}, inset` : 'Inset'} ${k + 1}`),
        box: inset.box ?? INSET_BOX,
      })),
    };
  });
  shareAxes(document, panels);

  const columns = usualWidths(document, panels).map((usual, column) => document.widths?.at(column) ?? usual);
  const withData = parts.filter(({ series, field }) => field ?? series?.length);
  const isOneSubject = withData.every(({ table }) => table && table.subject === withData[0].table?.subject);
  return {
    figure: { name: document.name, panels, columns, rows: document.heights, lettered: document.letters },
    notes: [...new Set(parts.flatMap(({ notes = [] }) => notes))],
    table: () => (isOneSubject ? withData.at(0)?.table?.make() : undefined),
  };
}
