/** What the explorer's list, plot, table and inspector share. */
import { defineStore } from 'pinia';
import { computed, ref } from 'vue';
import { host } from '../host/index.ts';
import { useLibrary } from '../stores/library.ts';
import { remembered } from '../stores/remembered.ts';
import { useWorkbench } from '../stores/workbench.ts';
import { curvesOf, holdsFixed, matches, type Curve } from './curves.ts';
import { columnsFor, rowsOf, type Row, type Sorting } from './rows.ts';
import { DEFAULT_SETTINGS, PRESETS, usableSettings } from './settings.ts';

interface Look {
  isHidden?: boolean;
  color?: number;
}

export const useExplorer = defineStore('explorer', () => {
  const workbench = useWorkbench();
  const library = useLibrary();
  const settings = remembered('explorer.settings', DEFAULT_SETTINGS);
  settings.value = usableSettings(settings.value);
  const sorting = remembered<Sorting | null>('explorer.sorting', null);
  /** By library and curve, since ids mean nothing in another library. */
  const looks = remembered<Partial<Record<string, Look>>>('explorer.looks', {});
  const libraryName = ref<string | null>(null);
  const filter = ref('');

  const isReady = computed(() => library.isLoaded && libraryName.value !== null);
  /** Rests while another view shows, so that arriving points cost nothing here. */
  const curves = computed<Curve[]>((before) => {
    if (before && workbench.view !== 'explorer') return before;
    const all = curvesOf(library.branches, library.solutionsOf, library.looseSolutions);
    return all.map((curve) => ({ ...curve, color: lookOf(curve).color ?? curve.color }));
  });
  const listed = computed(() => curves.value.filter((curve) => matches(curve, filter.value)));
  const visible = computed(() => listed.value.filter(isVisible));
  const plotted = computed(() => visible.value.filter((curve) => !isLeftOut(curve)));
  const hasStability = computed(() => plotted.value.some(({ solutions }) => solutions.some((each) => each.stability)));
  const columns = computed(() => columnsFor([settings.value.x, settings.value.y], hasStability.value));
  const rows = computed(() => rowsOf(plotted.value, columns.value, sorting.value));

  const solution = computed(() => library.solution(workbench.solution));
  /** A solution may lie on several branches. The one it was picked on comes first. */
  const curve = computed(() => {
    const chosen = curves.value.find(({ branch }) => branch?.id === workbench.branch);
    const hasSolution = ({ solutions }: Curve): boolean => solutions.some(({ id }) => id === workbench.solution);
    return workbench.solution === null || (chosen && hasSolution(chosen)) ? chosen : curves.value.find(hasSolution);
  });
  const rowIndex = computed(() => {
    const [id, key] = [workbench.solution, curve.value?.key];
    return rows.value.findIndex((row) => row.solution.id === id && row.curve.key === key);
  });
  const preset = computed(() => PRESETS.findIndex(({ x, y }) => x === settings.value.x && y === settings.value.y));

  function lookOf({ key }: Curve): Look {
    return looks.value[`${libraryName.value}/${key}`] ?? {};
  }

  function setLook(target: Curve, look: Look): void {
    looks.value[`${libraryName.value}/${target.key}`] = { ...lookOf(target), ...look };
  }

  function isVisible(target: Curve): boolean {
    return !lookOf(target).isHidden;
  }

  function isLeftOut(target: Curve): boolean {
    return !settings.value.fixedBranches && holdsFixed(target, settings.value.x);
  }

  function setVisible(targets: readonly Curve[], isShown: boolean): void {
    for (const target of targets) setLook(target, { isHidden: !isShown });
  }

  function showOnly(target: Curve): void {
    setVisible(curves.value, false);
    setVisible([target], true);
  }

  function showAll(): void {
    filter.value = '';
    setVisible(curves.value, true);
  }

  function choosePreset(index: number): void {
    Object.assign(settings.value, PRESETS[index % PRESETS.length], { isCompensated: false, prefactor: '1' });
  }

  function select(row: Row): void {
    workbench.solution = row.solution.id;
    workbench.branch = row.curve.branch?.id ?? null;
  }

  /** Selects the curve's latest point with it. */
  function selectCurve(target: Curve): void {
    const latest = target.solutions.at(-1);
    if (latest && target.key !== curve.value?.key) select({ curve: target, solution: latest });
  }

  function clearSelection(): void {
    workbench.solution = workbench.branch = null;
  }

  function stepRows(step: number): void {
    const target = rows.value.at(Math.min(Math.max(rowIndex.value + step, 0), rows.value.length - 1));
    if (target) select(target);
  }

  host.onConnection((isConnected) => {
    if (isConnected) void workbench.attempt(async () => (libraryName.value = await host.libraryName()));
  });

  return {
    ...{ settings, sorting, looks, libraryName, filter, isReady, preset },
    ...{ curves, listed, visible, plotted, columns, rows, solution, curve, rowIndex },
    ...{ setLook, isVisible, isLeftOut, setVisible, showOnly, showAll, choosePreset },
    ...{ select, selectCurve, clearSelection, stepRows },
  };
});
