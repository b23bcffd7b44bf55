import { onWatcherCleanup, shallowReactive, watch } from 'vue';
import { figureCsv } from '../../src-shared/figures/csv.ts';
import type { Figure } from '../../src-shared/figures/figure.ts';
import { MM_PER_INCH, PAGE_LIMITS, type Page } from '../../src-shared/figures/page.ts';
import { host } from '../host/index.ts';

export interface Preview {
  /** A data URL. The last good image stays until the next is ready. */
  image?: string;
  problem?: string;
}

const PIXELS = 1200;
const PAUSE_MS = 150;
const CSV_LINES = 200;

/** Drawn by the service, by the very code that draws the file. */
export function usePreview(figure: Figure, page: () => Omit<Page, 'dpi'>): Preview {
  const preview = shallowReactive<Preview>({});
  watch(
    page,
    (size) => {
      let isCurrent = true;
      const dpi = Math.min(
        Math.max((PIXELS * MM_PER_INCH) / Math.max(size.width, size.height, 1), PAGE_LIMITS.dpi.min),
        PAGE_LIMITS.dpi.max,
      );
      const timer = setTimeout(() => {
        void host.api.figures
          .render({ figure, format: 'png', ...size, dpi })
          .then(({ base64 }) => ({ image: `data:image/png;base64,${base64}`, problem: undefined }))
          .catch((error: unknown) => ({ problem: (error as Error).message }))
          .then((outcome) => isCurrent && Object.assign(preview, outcome));
      }, PAUSE_MS);
      onWatcherCleanup(() => {
        isCurrent = false;
        clearTimeout(timer);
      });
    },
    { immediate: true },
  );
  return preview;
}

export function csvExcerpt(figure: Figure): string {
  return figureCsv(figure).split('\r\n', CSV_LINES).join('\n');
}
