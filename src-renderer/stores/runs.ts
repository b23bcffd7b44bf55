/** The library's runs, kept live by the service's events. */
import { defineStore } from 'pinia';
import { computed, ref, shallowReactive, shallowRef } from 'vue';
import { type LogLine, type Run, isActive } from '../../src-shared/results/records.ts';
import type { DiagramRequest, RequestInput, SteadyRequest } from '../../src-shared/requests/schemas.ts';
import type { NewtonStep, RunProgress, ServiceEvent } from '../../src-shared/api/service-events.ts';
import { host } from '../host/index.ts';
import { onLibraryChange } from './changes.ts';
import { useWorkbench } from './workbench.ts';

const NEWTON_HISTORY = 90;

export const isUnfinished = (run: Run): boolean => run.finishedAt === null;

export const useRuns = defineStore('runs', () => {
  const workbench = useWorkbench();
  const byId = shallowReactive(new Map<number, Run>());
  const progress = shallowReactive(new Map<number, RunProgress>());
  const newtonSteps = shallowReactive(new Map<number, NewtonStep[]>());
  const logs = shallowReactive(new Map<number, LogLine[]>());
  const deleted = shallowRef<Run[]>([]);
  const isLoaded = ref(false);
  const selected = ref<number | null>(null);
  /** The form takes the focus, and clears this. */
  const wantsForm = ref(false);
  /** The request that the form is asked to take up. It clears this too. */
  const repeated = shallowRef<SteadyRequest | DiagramRequest | null>(null);

  let changes = 0;

  const all = computed(() => [...byId.values()]);
  const queue = computed(() => all.value.filter(isUnfinished).sort((a, b) => a.position - b.position));
  const finished = computed(() => all.value.filter((run) => !isUnfinished(run)).sort((a, b) => b.id - a.id));

  function keep(run: Run): void {
    byId.set(run.id, run);
    if (!isActive(run)) progress.delete(run.id);
  }

  function announce(run: Run): void {
    const before = byId.get(run.id);
    if (run.state !== 'failed' || !before || !isActive(before)) return;
    workbench.notify(`Run ${run.id} failed: ${run.error ?? ''}`, { label: 'Show', run: () => reveal(run.id) });
  }

  function receive(event: ServiceEvent): void {
    if (event.type === 'run-changed') {
      changes++;
      announce(event.run);
      keep(event.run);
      selected.value ??= event.run.id;
    } else if (event.type === 'progress') {
      progress.set(event.run, event);
      const steps = newtonSteps.get(event.run) ?? [];
      if (event.newton && event.newton.residual !== steps.at(-1)?.residual) {
        newtonSteps.set(event.run, [...steps.slice(1 - NEWTON_HISTORY), event.newton]);
      }
    } else if (event.type === 'log') {
      logs.set(event.run, [...(logs.get(event.run) ?? []), event]);
    }
  }

  async function load(): Promise<void> {
    const runs = await host.api.runs.list({});
    for (const map of [byId, progress, logs]) map.clear();
    runs.forEach(keep);
    // An interrupted run is offered again on launch.
    if (!isLoaded.value && runs.some(({ state }) => state === 'interrupted')) workbench.show('runs');
    if (!byId.has(selected.value ?? 0)) selectFirst();
    isLoaded.value = true;
    deleted.value = await host.api.runs.list({ deleted: true });
  }

  /** Takes in what was done to the runs elsewhere, of which their own events do not tell. */
  async function catchUp(): Promise<void> {
    const before = changes;
    const [runs, gone] = await Promise.all([host.api.runs.list({}), host.api.runs.list({ deleted: true })]);
    deleted.value = gone;
    for (const { id } of gone) byId.delete(id);
    // An event that came meanwhile is newer than this list.
    if (changes !== before) return catchUp();
    runs.filter((run) => JSON.stringify(run) !== JSON.stringify(byId.get(run.id))).forEach(keep);
    if (!byId.has(selected.value ?? 0)) selectFirst();
  }

  function selectFirst(): void {
    selected.value = (queue.value.at(0) ?? finished.value.at(0))?.id ?? null;
  }

  async function restore(id: number): Promise<void> {
    await host.api.runs.restore({ ids: [id] });
    await catchUp();
    selected.value = id;
  }

  async function remove(id: number): Promise<void> {
    await host.api.runs.delete({ ids: [id] });
    await catchUp();
    workbench.notify(`Deleted run ${id}, with its branches.`, { label: 'Undo', run: () => restore(id) });
  }

  async function loadLog(id: number): Promise<void> {
    logs.set(id, await host.api.runs.log({ id }));
  }

  function reveal(id: number): void {
    selected.value = id;
    workbench.show('runs');
  }

  function compose(): void {
    wantsForm.value = true;
    workbench.show('runs');
  }

  /** An event may overtake a call's answer, so an answer never replaces what is already known. */
  async function submit(request: RequestInput): Promise<Run> {
    const { run, outcome } = await host.api.runs.submit({ request });
    if (!byId.has(run.id)) keep(run);
    selected.value = run.id;
    if (outcome === 'library') workbench.notify(`The library already holds this, as run ${run.id}.`);
    return run;
  }

  async function control(action: 'pause' | 'resume' | 'cancel', id: number): Promise<void> {
    await workbench.attempt(host.api.runs[action]({ id }));
  }

  function pauseOrResume(run: Run): Promise<void> {
    return control(isActive(run) ? 'pause' : 'resume', run.id);
  }

  async function move(id: number, places: number): Promise<void> {
    const ids = queue.value.map((run) => run.id);
    const index = ids.indexOf(id);
    if (index < 0) return;
    ids.splice(Math.max(0, index + places), 0, ...ids.splice(index, 1));
    await workbench.attempt(host.api.runs.reorder({ ids }));
  }

  host.subscribe(receive);
  onLibraryChange(['runs', 'deletedRuns'], catchUp);
  host.onConnection((isConnected) => {
    if (isConnected) void workbench.attempt(load);
  });

  return {
    ...{ byId, progress, newtonSteps, logs, isLoaded, selected, wantsForm, repeated, all, queue, finished, deleted },
    ...{ loadLog, reveal, compose, submit, control, pauseOrResume, move, remove, restore },
  };
});
