import type { Handlers } from '../../src-shared/api/service.ts';

export function figuresHandlers(): Handlers<'figures'> {
  return {
    async render({ figure, format, ...page }): Promise<{ base64: string }> {
      // Loaded here, so that no other request waits for ECharts and the fonts.
      const { renderFigure } = await import('../exchange/figure/render.ts');
      return { base64: (await renderFigure(figure, format, page)).toString('base64') };
    },
  };
}
