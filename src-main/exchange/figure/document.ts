/** A document as the contents of a file. */
import { badRequest } from '../../../src-shared/api/errors.ts';
import { rowCount, type FigureDocument } from '../../../src-shared/figures/document/document.ts';
import { SOLUTION_LAYERS } from '../../../src-shared/figures/document/plot.ts';
import { resolveFigure } from '../../../src-shared/figures/document/resolve.ts';
import type { Figure, Plot } from '../../../src-shared/figures/figure.ts';
import type { Sources } from '../../../src-shared/figures/layers/part.ts';
import { pageOf, type FigureFormat } from '../../../src-shared/figures/page.ts';
import { plainText } from '../../../src-shared/figures/text.ts';
import { renderFigure, type Rendering } from './render.ts';

export async function renderDocument(
  document: FigureDocument,
  sources: Sources,
  format: FigureFormat,
  dpi?: number,
): Promise<Rendering> {
  const { figure, notes, table } = resolveFigure(document, sources);
  const page = pageOf({ ...document, dpi }, rowCount(document));
  if (format === 'csv') return { ...(await renderFigure({ ...figure, table: table() }, format, page)), notes };
  const missing = plotsIn(figure).flatMap(notesOnMissingPoints);
  const drawn = await renderFigure(figure, format, page);
  return { ...drawn, notes: [...notes, ...missing, ...drawn.notes] };
}

const plotsIn = ({ panels }: Figure): Plot[] => panels.flatMap((panel) => [panel, ...(panel.insets ?? [])]);

/** No point goes missing from a plot without a word. */
function notesOnMissingPoints({ x, y, series }: Plot): string[] {
  const shows = (value: number | null, scale?: string): boolean =>
    Number.isFinite(scale === 'log' ? Math.log(value ?? NaN) : value);
  const points = series
    .filter(({ source }) => SOLUTION_LAYERS.includes(source?.kind ?? ''))
    .flatMap((one) => one.x.map((across, index) => [across, one.y[index]]));
  const shown = points.filter(([across, up]) => shows(across, x.scale) && shows(up, y.scale));
  const plot = `${plainText(y.label ?? 'y')} against ${plainText(x.label ?? 'x')}`;
  const cause = 'not computed, infinite, or not positive on a log axis';
  if (points.length > 0 && shown.length === 0) throw badRequest(`No point of ${plot} can be drawn: all are ${cause}.`);
  const isInside = (point: (number | null)[]): boolean =>
    [x, y].every(
      ({ min = -Infinity, max = Infinity }, axis) => Number(point[axis]) >= min && Number(point[axis]) <= max,
    );
  return [
    ...(shown.length < points.length
      ? [`Left out ${points.length - shown.length} of ${points.length} points: they are ${cause}.`]
      : []),
    ...(shown.length > 0 && !shown.some(isInside) ? [`No point of ${plot} lies within the limits.`] : []),
  ];
}

/** Ids mean nothing in another library. `library` is when this one's first run was made. */
export function notesOnLibrary(document: FigureDocument, library: string | undefined): string[] {
  if (document.library === undefined || document.library === library) return [];
  return ['The figure was made from another library, so its ids may name other data here.'];
}
