/** What all views share: which one shows, the selection, the theme and messages. */
import { defineStore } from 'pinia';
import { ref, shallowRef, watch, watchEffect } from 'vue';
import type { Orbit } from '../../src-shared/api/bifurcations.ts';
import { messageOf } from '../../src-shared/api/errors.ts';
import type { ViewName } from '../../src-shared/transport/host.ts';
import type { Solution } from '../../src-shared/results/records.ts';
import { remembered } from './remembered.ts';

export { useViewKeys } from '../shell/keys.ts';

export type Theme = 'light' | 'dark';

export interface Toast {
  id: number;
  text: string;
  isError: boolean;
  action?: { label: string; run: () => unknown };
}

const TOAST_MS = 8000;
const MAX_TOASTS = 3;

export const useWorkbench = defineStore('workbench', () => {
  const view = remembered<ViewName>('view', 'runs');
  const theme = remembered<Theme>('theme', matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light');
  const solution = ref<number | null>(null);
  /** An orbit is selected instead of a solution, never beside one. */
  const orbit = ref<number | null>(null);
  const branch = ref<number | null>(null);
  /** The solution that the run form is asked to continue from. The form takes it and clears it. */
  const startingPoint = shallowRef<Solution | null>(null);
  const toasts = shallowRef<Toast[]>([]);
  let lastToast = 0;

  watchEffect(() => (document.documentElement.dataset.theme = theme.value), { flush: 'sync' });

  watch(solution, (id) => id !== null && (orbit.value = null), { flush: 'sync' });

  function show(name: ViewName): void {
    view.value = name;
  }

  function toggleTheme(): void {
    theme.value = theme.value === 'dark' ? 'light' : 'dark';
  }

  function select(id: number, onBranch: number | null = null): void {
    solution.value = id;
    branch.value = onBranch;
  }

  function openSolution(id: number, onBranch: number | null = null): void {
    select(id, onBranch);
    show('viewer');
  }

  function selectOrbit(chosen: Pick<Orbit, 'id' | 'branch'>): void {
    [solution.value, orbit.value, branch.value] = [null, chosen.id, chosen.branch];
  }

  function openOrbit(chosen: Pick<Orbit, 'id' | 'branch'>): void {
    selectOrbit(chosen);
    show('viewer');
  }

  function fitBranch(id: number): void {
    branch.value = id;
    show('fitter');
  }

  function continueFrom(start: Solution): void {
    startingPoint.value = start;
    show('runs');
  }

  function dismiss(id: number): void {
    toasts.value = toasts.value.filter((toast) => toast.id !== id);
  }

  function post(toast: Omit<Toast, 'id'>): void {
    const id = ++lastToast;
    toasts.value = [...toasts.value, { ...toast, id }].slice(-MAX_TOASTS);
    setTimeout(() => dismiss(id), TOAST_MS);
  }

  function notify(text: string, action?: Toast['action']): void {
    post({ text, action, isError: false });
  }

  /** Resolves to undefined after showing why the work failed. */
  async function attempt<T>(work: Promise<T> | (() => T | Promise<T>)): Promise<T | undefined> {
    try {
      return await (typeof work === 'function' ? work() : work);
    } catch (error) {
      post({ text: messageOf(error), isError: true });
      return undefined;
    }
  }

  return {
    ...{ view, theme, solution, orbit, branch, startingPoint, toasts },
    ...{
      show,
      toggleTheme,
      select,
      openSolution,
      selectOrbit,
      openOrbit,
      fitBranch,
      continueFrom,
      notify,
      dismiss,
      attempt,
    },
  };
});
