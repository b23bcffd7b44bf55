import type { Drawing, FiguresReturns, SavedFigure } from '../../src-shared/api/figures.ts';
import type { Handlers } from '../../src-shared/api/service.ts';
import { mapLayers, type FigureDocument } from '../../src-shared/figures/document/document.ts';
import { formatFigureFile } from '../../src-shared/figures/document/file.ts';
import { DEFAULT_PAGE } from '../../src-shared/figures/page.ts';
import type { Rendering } from '../exchange/figure/render.ts';
import { saveFit } from './fits.ts';
import type { Workspace } from './workspace.ts';

const toDrawing = ({ contents, ...rest }: Rendering): Drawing => ({ base64: contents.toString('base64'), ...rest });

/** What draws is loaded on demand, so that no other request waits for it. */
export function figuresHandlers(workspace: Workspace): Handlers<'figures'> {
  return {
    async render({ figure, format, height, ...page }): Promise<Drawing> {
      const { renderFigure } = await import('../exchange/figure/render.ts');
      return toDrawing(
        await renderFigure(figure, format, { ...page, height: height ?? DEFAULT_PAGE.height, mayGrow: !height }),
      );
    },
    async draw({ document, format, dpi }): Promise<Drawing> {
      const [{ renderDocument, notesOnLibrary }, { librarySources }] = await Promise.all([
        import('../exchange/figure/document.ts'),
        import('./figure-sources.ts'),
      ]);
      const library = workspace.library.runs.firstMade();
      if (format === 'toml') {
        const contents = Buffer.from(
          formatFigureFile({ ...withFixedData(workspace, document), library: document.library ?? library }),
        );
        return toDrawing({ contents, notes: [], width: 0, height: 0 });
      }
      const drawn = await renderDocument(document, librarySources(workspace), format, dpi);
      return toDrawing({ ...drawn, notes: [...notesOnLibrary(document, library), ...drawn.notes] });
    },
    async movie({ document, motion, ...options }): Promise<FiguresReturns['movie']> {
      const [{ renderMovie }, { librarySources }] = await Promise.all([
        import('../exchange/movie/movie.ts'),
        import('./figure-sources.ts'),
      ]);
      const { frames, ...drawn } = await renderMovie(document, motion, librarySources(workspace), options);
      return { ...toDrawing(drawn), frames };
    },
    save({ id, document }): SavedFigure {
      const { figures } = workspace.library;
      const fixed = withFixedData(workspace, document);
      if (id === undefined) return figures.get(figures.add(fixed));
      figures.update(figures.get(id).id, fixed);
      return figures.get(id);
    },
    list: ({ deleted }) => workspace.library.figures.list(deleted),
    get: ({ id }) => workspace.library.figures.get(id),
    remove({ id }): SavedFigure {
      const figure = workspace.library.figures.get(id);
      workspace.library.figures.setDeleted(id, true);
      return figure;
    },
    restore({ id }): SavedFigure {
      workspace.library.figures.setDeleted(id, false);
      return workspace.library.figures.get(id);
    },
  };
}

/** A fit to whatever solutions match would take in new runs. So it is saved, and the figure refers to that. */
function withFixedData(workspace: Workspace, document: FigureDocument): FigureDocument {
  return mapLayers(document, (layer) => {
    if (layer.kind !== 'fit' || typeof layer.fit === 'number') return layer;
    const { source } = layer.fit;
    return source.kind === 'solutions' && source.run === undefined
      ? { ...layer, fit: saveFit(workspace, layer.fit).id }
      : layer;
  });
}
