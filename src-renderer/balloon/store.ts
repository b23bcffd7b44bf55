/** The library's balloons, and the edges of the one that shows. */
import { defineStore } from 'pinia';
import { computed, reactive, ref } from 'vue';
import { messageOf } from '../../src-shared/api/errors.ts';
import { parseNumber } from '../../src-shared/notation/numbers.ts';
import { toPrandtl } from '../../src-shared/notation/prandtl.ts';
import { DEFAULTS } from '../../src-shared/requests/limits.ts';
import type { RequestInput, Walls } from '../../src-shared/requests/schemas.ts';
import { parseRayleighs } from '../../src-shared/requests/spans.ts';
import { host } from '../host/index.ts';
import { useLatest } from '../stores/latest.ts';
import { useRuns } from '../stores/runs.ts';
import { useWorkbench } from '../stores/workbench.ts';

interface Draft {
  pr: string;
  /** Empty for the whole balloon. */
  ra: string;
  walls: Walls;
}

function requestOf({ walls, ...typed }: Draft): RequestInput {
  const pr = parseNumber(typed.pr, { allowInfinity: true });
  if (pr === undefined) throw new Error('Pr must be a number, such as 7, or inf.');
  const ra = parseRayleighs(typed.ra);
  if (typed.ra.trim() && !ra) throw new Error('Ra must be a list or a range, such as 2e3:2e4, or be left empty.');
  return { kind: 'balloon', pr: toPrandtl(pr), ra, walls };
}

export const useBalloon = defineStore('balloon', () => {
  const [workbench, runs] = [useWorkbench(), useRuns()];
  const draft = reactive<Draft>({ pr: '7', ra: '', walls: DEFAULTS.walls });
  const complaint = ref<string | null>(null);
  const chosen = ref<number | null>(null);

  /** Newest first. */
  const all = computed(() => runs.all.filter(({ request }) => request.kind === 'balloon').sort((a, b) => b.id - a.id));
  const run = computed(() => all.value.find(({ id }) => id === chosen.value) ?? all.value.at(0));
  const { result, error } = useLatest(
    () => (run.value ? { ...run.value, done: runs.progress.get(run.value.id)?.pointsDone } : null),
    async ({ id }) => ({
      balloon: await host.api.stability.balloon({ run: id }),
      log: await host.api.runs.log({ id }),
    }),
  );
  const balloon = computed(() => (result.value?.balloon.run === run.value?.id ? result.value?.balloon : undefined));
  const notes = computed(() => result.value?.log.filter(({ level }) => level === 'note').map(({ text }) => text) ?? []);

  async function start(): Promise<void> {
    try {
      chosen.value = (await runs.submit(requestOf(draft))).id;
      complaint.value = null;
    } catch (cause) {
      complaint.value = messageOf(cause);
    }
  }

  /** Solves for the roll at a point, and selects it. */
  async function getRoll(alpha: number, ra: number): Promise<void> {
    if (!balloon.value) return;
    const { pr, walls } = balloon.value;
    const { id } = await runs.submit({ kind: 'solve', ra, pr, alpha, walls });
    await host.api.runs.wait({ id });
    const solution = (await host.api.solutions.list({ run: id })).solutions.at(0);
    if (solution) workbench.select(solution.id);
  }

  return { draft, complaint, chosen, all, run, balloon, notes, error, start, getRoll };
});
