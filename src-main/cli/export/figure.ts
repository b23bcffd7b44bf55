/** The part of `nusselt export` that writes figures and movies. */
import type { DocumentFormat } from '../../../src-shared/api/figures.ts';
import type { Service } from '../../../src-shared/api/service.ts';
import type { FigureDocument, PanelDocument } from '../../../src-shared/figures/document/document.ts';
import type { MovieFormat } from '../../../src-shared/figures/page.ts';
import type { Written } from './data.ts';
import type { ExportFlags } from './flags.ts';
import { movieSubject } from './movie-subjects.ts';
import { figureSubject } from './subjects.ts';

const given = <T extends object>(settings: T): Partial<T> =>
  Object.fromEntries(Object.entries(settings).filter(([, value]) => value !== undefined)) as Partial<T>;

/**
 * The flags for y and the title change the chief panel: that of the field, or else the first.
 * Those for x change every panel that has the same x as it.
 */
function withFlags(document: FigureDocument, flags: ExportFlags): FigureDocument {
  const { preset, width, height, fontSize, title } = flags;
  const chief = document.panels.find(({ layers }) => layers.some(({ kind }) => kind === 'field')) ?? document.panels[0];
  const across = ({ x, layers }: PanelDocument): string => x?.quantity ?? layers.at(0)?.kind ?? '';
  const x = given({ ...flags.xRange, scale: flags.xScale, label: flags.xLabel });
  const y = given({ ...flags.yRange, scale: flags.yScale, label: flags.yLabel });
  const panels = document.panels.map((panel): PanelDocument => ({
    ...panel,
    ...(!flags.legend && { legend: 'none' }),
    ...(across(panel) === across(chief) && Object.keys(x).length > 0 && { x: { ...panel.x, ...x } }),
    ...(panel === chief && given({ title, y: Object.keys(y).length > 0 ? { ...panel.y, ...y } : undefined })),
  }));
  // A preset replaces the document's own size.
  const size = preset ? { preset, width, height } : given({ width, height });
  return { ...document, ...size, ...given({ fontSize }), panels };
}

async function keep(
  service: Service,
  document: FigureDocument,
  { save: name }: ExportFlags,
): Promise<{ figure?: number }> {
  return name === undefined ? {} : { figure: (await service.figures.save({ document: { ...document, name } })).id };
}

export async function writeFigure(service: Service, flags: ExportFlags, format: DocumentFormat): Promise<Written> {
  const document = withFlags(await figureSubject(service, flags, format), flags);
  const { base64, notes } = await service.figures.draw({ document, format, dpi: flags.dpi });
  return { contents: Buffer.from(base64, 'base64'), about: { notes, ...(await keep(service, document, flags)) } };
}

export async function writeMovie(service: Service, flags: ExportFlags, format: MovieFormat): Promise<Written> {
  const { motion, ...subject } = await movieSubject(service, flags);
  const document = withFlags(subject.document, flags);
  const { base64, notes, frames } = await service.figures.movie({
    document,
    motion,
    format,
    dpi: flags.dpi,
    rate: flags.fps,
  });
  return {
    contents: Buffer.from(base64, 'base64'),
    about: { notes, frames, ...(await keep(service, document, flags)) },
  };
}
