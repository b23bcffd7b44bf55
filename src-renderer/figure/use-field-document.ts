/** A document with fields in it. Their samples are fetched first, and only when the document needs others. */
import { computed, onScopeDispose, proxyRefs, toRef } from 'vue';
import type { FigureDocument } from '../../src-shared/figures/document/document.ts';
import { samplingOf } from '../../src-shared/figures/document/sampling.ts';
import type { Sources } from '../../src-shared/figures/layers/part.ts';
import { host } from '../host/index.ts';
import { useLatest } from '../stores/latest.ts';
import { draw, type Drawn } from './use-document.ts';

export interface ShownFields extends Readonly<Drawn> {
  /** False once the figure or the problem answers the current document. */
  readonly isPending: boolean;
  retry: () => void;
}

async function fetchAll<View, Answer>(
  views: View[],
  fetch: (view: View) => Promise<Answer>,
): Promise<(view: View) => Answer> {
  const answers = await Promise.all(views.map(fetch));
  const keys = views.map((view) => JSON.stringify(view));
  return (view) => answers[keys.indexOf(JSON.stringify(view))];
}

export function useFieldDocument(make: () => FigureDocument | undefined): ShownFields {
  const document = computed(make);
  const sampling = computed(() => document.value && samplingOf(document.value));
  const { result, error, isPending, retry } = useLatest(
    () => sampling.value ?? null,
    async (views) => {
      const asked = document.value;
      const [samples, cut] = await Promise.all([
        fetchAll(views.fields, host.api.fields.sampleFlow),
        fetchAll(views.cuts, host.api.fields.cut),
      ]);
      return { key: JSON.stringify(views), asked, sources: { samples, cut } satisfies Partial<Sources> };
    },
  );
  // Samples that were asked for earlier are drawn as they were asked for, under their own title.
  const answered = computed(() =>
    result.value?.key === JSON.stringify(sampling.value) ? document.value : result.value?.asked,
  );
  const drawn = computed(() => draw(answered.value, result.value?.sources));
  onScopeDispose(
    host.onConnection((isConnected) => {
      if (isConnected && error.value) retry();
    }),
  );
  return proxyRefs({
    figure: toRef(() => drawn.value.figure),
    notes: toRef(() => drawn.value.notes),
    problem: toRef(() => error.value ?? drawn.value.problem),
    isPending,
    retry,
  });
}
