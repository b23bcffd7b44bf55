/** The fields of a document: where they are sampled, and which of them share their colours. */
import type { CutView, FlowView } from '../../api/fields.ts';
import { fieldLabel } from '../field/look.ts';
import type { Size } from '../draw/marks.ts';
import { cutView, fieldPart, fieldView, type SampledField } from '../layers/fields.ts';
import type { Part, Sources } from '../layers/part.ts';
import { pageOf } from '../page.ts';
import { cellsOf, plotsOf, rowCount, type FigureDocument, type PlotDocument } from './document.ts';
import type { Layer, LayerOf } from './layers.ts';
import { withSharedSettings } from './sharing.ts';

interface PlacedField {
  layer: LayerOf<'field'>;
  view: FlowView;
  /** Its row of panels. An inset has none. */
  row?: number;
}

function fieldsOf(document: FigureDocument): PlacedField[] {
  const [page, cells] = [pageOf(document, rowCount(document)), cellsOf(document)];
  const within = (plot: PlotDocument, size: Size, row?: number): PlacedField[] =>
    plot.layers.flatMap((layer) => (layer.kind === 'field' ? { layer, view: fieldView(layer, plot, size), row } : []));
  return document.panels.flatMap((panel, index) => {
    const { row, span } = cells[index];
    const size = { width: (page.width * span) / (document.columns ?? 1), height: page.height / rowCount(document) };
    const insets = (panel.insets ?? []).flatMap((inset) =>
      within(inset, { width: size.width / 2, height: size.height / 2 }),
    );
    return [...within(panel, size, row), ...insets];
  });
}

/** All that drawing the document will ask of `Sources.samples` and `Sources.cut`, for a page to fetch beforehand. */
export function samplingOf(unshared: FigureDocument): { fields: FlowView[]; cuts: CutView[] } {
  const document = withSharedSettings(unshared);
  const cuts = plotsOf(document).flatMap((plot) =>
    plot.layers.flatMap((layer) => (layer.kind === 'cut' || layer.kind === 'profile' ? cutView(layer, plot) : [])),
  );
  return { fields: fieldsOf(document).map(({ view }) => view), cuts };
}

/** Of fields that share their colours, only the last in each row has a colour bar. */
export function fieldParts(document: FigureDocument, sources: Sources): Map<Layer, Part> {
  const fields = fieldsOf(document).map((field): PlacedField & SampledField => ({
    ...field,
    ...sources.samples(field.view),
  }));
  return new Map(
    fields.map((field) => {
      const group = fields.filter(
        (other) => other === field || (document.shareColors && fieldLabel(other.samples) === fieldLabel(field.samples)),
      );
      const isLast =
        field.row === undefined ? group[0] === field : group.findLast(({ row }) => row === field.row) === field;
      const isColoured = group.some(({ layer }) => layer.contours !== 'none');
      return [field.layer, fieldPart(field, group, field.layer.bar ?? (isLast && isColoured))];
    }),
  );
}
