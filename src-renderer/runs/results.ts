import { type Ref, onScopeDispose, shallowRef, watch } from 'vue';
import type { Results } from '../../src-shared/results/records.ts';
import { host } from '../host/index.ts';
import { useRuns } from '../stores/runs.ts';

export type RunResults = Results & { notes: string[] };

const GATHER_MS = 250;
const NOTHING: RunResults = { solutions: [], events: [], notes: [] };

/** A run's solutions, events and notes, read again shortly after any arrive. */
export function useRunResults(run: () => number): Ref<RunResults> {
  const results = shallowRef(NOTHING);
  let timer: ReturnType<typeof setTimeout> | undefined;

  async function read(): Promise<void> {
    timer = undefined;
    const id = run();
    // A lost connection is reported elsewhere, and this is read again when it returns.
    const latest = await Promise.all([host.api.solutions.list({ run: id }), host.api.runs.notes({ id })]).then(
      ([found, notes]) => ({ ...found, notes }),
      () => results.value,
    );
    if (id === run()) results.value = latest;
  }

  function readSoon(): void {
    // A long run is read less often, which keeps the cost per point constant.
    timer ??= setTimeout(() => void read(), GATHER_MS + results.value.solutions.length);
  }

  watch(
    run,
    () => {
      results.value = NOTHING;
      void read();
    },
    { immediate: true },
  );
  // Another program's run sends no events.
  watch(() => useRuns().byId.get(run())?.solutions, readSoon);
  onScopeDispose(host.onConnection(readSoon));
  onScopeDispose(
    host.subscribe((event) => {
      const id =
        event.type === 'run-changed'
          ? event.run.id
          : event.type !== 'library-changed' && event.type.endsWith('-added') && event.run;
      if (id === run()) readSoon();
    }),
  );
  return results;
}
