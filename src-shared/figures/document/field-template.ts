/** The document of one field, or of two side by side on one colour scale, with their profiles and a cut. */
import type { Motion } from '../../api/figures.ts';
import { flowOf } from '../field/flow.ts';
import { plotsOf, type FigureDocument, type PanelDocument } from './document.ts';
import type { Layer, LayerOf } from './layers.ts';

export type Frame = Omit<PanelDocument, 'layers'> & { field: Omit<LayerOf<'field'>, 'kind'> };

export interface FieldExtras {
  profile?: boolean;
  /** Beside the mean temperature, the mean of u. */
  meanFlow?: boolean;
  /** Along y at an x, or along x at a y. */
  cut?: { x: number } | { y: number };
}

export function fieldDocument(name: string, frames: Frame[], extras: FieldExtras = {}): FigureDocument {
  const { profile, meanFlow, cut } = extras;
  const isPair = frames.length > 1;
  const curves = (layerOf: (frame: Frame) => Layer): Layer[] =>
    frames.map((frame, k) => ({
      ...layerOf(frame),
      ...{ color: 'black', ...(isPair ? { label: `(${'ab'[k]})`, line: k ? 'dashed' : 'solid' } : { legend: false }) },
    }));
  const row: PanelDocument[] = frames.map(({ field, ...panel }) => ({
    ...panel,
    layers: [{ kind: 'field', ...field }],
  }));
  if (profile && meanFlow) {
    row.unshift({
      layers: curves(({ field }) => ({ kind: 'profile', ...flowOf(field), quantity: 'u', units: field.units })),
    });
  }
  if (profile) row.unshift({ layers: curves(({ field }) => ({ kind: 'profile', ...flowOf(field) })) });
  const below: PanelDocument[] = [];
  if (cut) {
    const [[axis, at]] = Object.entries(cut);
    const layers = curves(({ field }) => ({
      kind: 'cut',
      ...flowOf(field),
      quantity: field.quantity,
      units: field.units,
      ...cut,
    }));
    const title = `${axis} = ${String(at).replace('-', '−')}`;
    if ('x' in cut) row.push({ title, layers });
    else below.push({ title, span: row.length, x: isPair ? undefined : frames[0].x, layers });
    for (const panel of row)
      if (panel.layers[0].kind === 'field')
        panel.layers.push({ kind: 'guide', ...cut, color: 'black', line: 'dotted' });
  }
  return {
    name,
    ...(row.length > 1 && { columns: row.length, shareY: true }),
    ...(isPair && { shareColors: true }),
    ...(below.length > 0 && { heights: [2, 1] }),
    panels: [...row, ...below],
  };
}

/** A Bloch or spanwise mode: on its roll from above, and by itself in a section over four periods. */
export function waveDocument(name: string, { field, ...frame }: Frame, alpha: number): FigureDocument {
  const x = { min: 0, max: Number(((8 * Math.PI) / alpha).toPrecision(4)) };
  const plan: Layer = { kind: 'field', ...field, plane: field.plane ?? 0, aspect: 'true' };
  return {
    name,
    heights: [2, 1],
    panels: [
      { layers: [plan] },
      { x, ...frame, layers: [{ kind: 'field', aspect: 'true', ...field, plane: undefined }] },
    ],
  };
}

/** Adds Nu(t) underneath, on which a movie marks the time of each frame. */
export function withHistory(document: FigureDocument, run: number): FigureDocument {
  return withPanelBelow(document, { kind: 'history', run });
}

/** Likewise, over the period of an orbit. */
export function withCycle(document: FigureDocument, orbit: number): FigureDocument {
  return withPanelBelow(document, { kind: 'cycle', orbit });
}

function withPanelBelow(document: FigureDocument, layer: Layer): FigureDocument {
  const history: PanelDocument = { span: document.columns, layers: [layer] };
  return { ...document, heights: [3, ...(document.heights?.slice(1) ?? []), 1], panels: [...document.panels, history] };
}

/** What would move in a movie of the document: its evolution or its orbit, or else its mode. */
export function motionOf(document: FigureDocument): Motion | undefined {
  const fields = plotsOf(document).flatMap(({ layers }) => layers.filter((layer) => layer.kind === 'field'));
  const run = fields.find((field) => field.run)?.run;
  const orbit = fields.find((field) => field.orbit)?.orbit;
  if (orbit) return { orbit };
  return run ? { run } : fields.some(({ mode }) => mode) ? 'mode' : undefined;
}
