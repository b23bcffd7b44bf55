/** The curves of events that runs have followed in two parameters, read again as those runs go on. */
import { defineStore } from 'pinia';
import { computed, ref } from 'vue';
import { host } from '../host/index.ts';
import { useLatest } from './latest.ts';
import { useRuns } from './runs.ts';

export const useFollowed = defineStore('followed', () => {
  const runs = useRuns();
  const arrivals = ref(0);
  const { result, error, retry } = useLatest(
    () => {
      const own = runs.all.filter(({ request }) => request.kind === 'follow');
      // Another program's run sends no events, but its count of points changes.
      return own.length > 0
        ? [arrivals.value, own.map(({ id, name, state, pointsDone }) => [id, name, state, pointsDone])]
        : null;
    },
    () => host.api.curves.list({}),
  );
  host.subscribe(({ type }) => {
    if (type === 'curve-extended') arrivals.value++;
  });
  host.onConnection((isConnected) => {
    if (isConnected && error.value) retry();
  });

  const all = computed(() => result.value?.filter(({ points }) => points.length > 0) ?? []);
  return { all };
});
