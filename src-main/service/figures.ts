import type { Handlers } from '../../src-shared/service.ts';
import type { Workspace } from './workspace.ts';

export function figuresHandlers(_workspace: Workspace): Handlers<'figures'> {
  return {
    async render({ figure, format, ...page }): Promise<{ base64: string }> {
      // Loaded here, so that no other request waits for ECharts and the fonts.
      const { renderFigure } = await import('../exchange/figure/render.ts');
      return { base64: (await renderFigure(figure, format, page)).toString('base64') };
    },
  };
}
