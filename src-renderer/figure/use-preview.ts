import { onWatcherCleanup, shallowReactive, watch } from 'vue';
import { messageOf } from '../../src-shared/api/errors.ts';
import type { Drawing } from '../../src-shared/api/figures.ts';
import type { FigureDocument } from '../../src-shared/figures/document/document.ts';
import { host } from '../host/index.ts';

export interface Preview {
  /** The last good one stays until the next is ready. */
  drawing?: Drawing & { format: PreviewRequest['format'] };
  problem?: string;
  isPending: boolean;
}

export interface PreviewRequest {
  document: FigureDocument;
  format: 'png' | 'csv' | 'toml';
  dpi?: number;
}

const PAUSE_MS = 150;

/** Drawn by the service, by the very code that draws the file. It is drawn again when `revision` changes too. */
export function usePreview(
  request: () => PreviewRequest | undefined,
  revision: () => unknown = (): unknown => 0,
): Preview {
  const preview = shallowReactive<Preview>({ isPending: true });
  let drawing: Promise<unknown> = Promise.resolve();
  watch(
    () => JSON.stringify([request(), revision()]),
    () => {
      const asked = request();
      if (!asked) return;
      let isCurrent = true;
      preview.isPending = true;
      const draw = async (): Promise<void> => {
        if (!isCurrent) return;
        const outcome = await host.api.figures.draw(asked).then(
          (drawn) => ({ drawing: { ...drawn, format: asked.format }, problem: undefined }),
          (error: unknown) => ({ problem: messageOf(error) }),
        );
        Object.assign(preview, outcome, { isPending: !(isCurrent as boolean) });
      };
      // One at a time, so that quick typing builds up no backlog.
      const timer = setTimeout(() => (drawing = drawing.then(draw)), PAUSE_MS);
      onWatcherCleanup(() => {
        isCurrent = false;
        clearTimeout(timer);
      });
    },
    { immediate: true },
  );
  return preview;
}
