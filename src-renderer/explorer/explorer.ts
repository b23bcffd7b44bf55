/** What the explorer's list, plot, table and inspector share. */
import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import type { Orbit } from '../../src-shared/api/bifurcations.ts';
import { axesOf } from '../../src-shared/figures/document/templates.ts';
import { useLibrary } from '../stores/library.ts';
import { remembered } from '../stores/remembered.ts';
import { useWorkbench } from '../stores/workbench.ts';
import { useCurves, type Curve } from './curves.ts';
import { groupsOf, holdsFixed, liesAcross, matches } from './listing.ts';
import { columnsFor, eventRowsOf, rowsOf, type Row, type Sorting } from './rows.ts';
import { DEFAULT_SETTINGS, PRESETS, usableSettings } from './settings.ts';

export const useExplorer = defineStore('explorer', () => {
  const [workbench, library, styles] = [useWorkbench(), useLibrary(), useCurves()];
  const settings = remembered('explorer.settings', DEFAULT_SETTINGS);
  settings.value = usableSettings(settings.value);
  const sorting = remembered<Sorting | null>('explorer.sorting', null);
  const filter = ref('');
  /** The keys of the curves that are selected together. With none, the selection is `curve` alone. */
  const marked = shallowRef<ReadonlySet<string>>(new Set());
  const eventId = ref<number | null>(null);
  /** The key of the selected curve of events. It has no solution to be selected by. */
  const followedKey = ref<string | null>(null);
  const table = ref<'solutions' | 'orbits' | 'events'>('solutions');

  /** Rests while another view shows, so that arriving points cost nothing here. */
  const curves = computed<Curve[]>((before) => (before && workbench.view !== 'explorer' ? before : styles.all()));
  const groups = computed(() => groupsOf(curves.value.filter((curve) => matches(curve, filter.value))));
  const listed = computed(() => groups.value.flatMap((group) => group.curves));
  const visible = computed(() => listed.value.filter(isVisible));
  const plotted = computed(() => visible.value.filter((curve) => !isLeftOut(curve)));
  const hasStability = computed(() => plotted.value.some(({ solutions }) => solutions.some((each) => each.stability)));
  const columns = computed(() => columnsFor([settings.value.x, settings.value.y], hasStability.value));
  const rows = computed(() => rowsOf(plotted.value, columns.value, sorting.value));

  const solution = computed(() => library.solution(workbench.solution));
  const orbit = computed(() => library.orbit(workbench.orbit));
  const orbits = computed(() =>
    plotted.value.flatMap((each) => (each.orbits ?? []).map((one) => ({ curve: each, orbit: one }))),
  );
  /** A solution may lie on several branches. The one it was picked on comes first. */
  const curve = computed(() => {
    if (followedKey.value) return curves.value.find(({ key }) => key === followedKey.value);
    const chosen = curves.value.find(({ branch }) => branch?.id === workbench.branch);
    const hasSolution = ({ solutions }: Curve): boolean => solutions.some(({ id }) => id === workbench.solution);
    return workbench.solution === null || (chosen && hasSolution(chosen)) ? chosen : curves.value.find(hasSolution);
  });
  const rowIndex = computed(() => {
    const [id, key] = [workbench.solution, curve.value?.key];
    return rows.value.findIndex((row) => row.solution.id === id && row.curve.key === key);
  });
  const preset = computed(() => PRESETS.findIndex(({ x, y }) => x === settings.value.x && y === settings.value.y));

  const selection = computed(() => {
    const many = listed.value.filter(({ key }) => marked.value.has(key));
    return many.length > 0 || !curve.value ? many : [curve.value];
  });
  const events = computed(() => eventRowsOf(plotted.value));
  const event = computed(() => events.value.find((row) => row.event.id === eventId.value));

  watch(
    [(): unknown => workbench.solution, (): unknown => workbench.orbit],
    () => (eventId.value = followedKey.value = null),
    { flush: 'sync' },
  );

  function isVisible(target: Curve): boolean {
    return !styles.lookOf(target).isHidden;
  }

  function isLeftOut(target: Curve): boolean {
    if (target.followed) return !liesAcross(target.followed, [settings.value.x, settings.value.y]);
    return !settings.value.fixedBranches && holdsFixed(target, settings.value.x);
  }

  function setVisible(targets: readonly Curve[], isShown: boolean): void {
    for (const target of targets) styles.setLook(target, { isHidden: !isShown });
  }

  function showOnly(targets: readonly Curve[]): void {
    setVisible(styles.all(), false);
    setVisible(targets, true);
  }

  /** Its branches alone, against what varies along them, over their table. */
  function showRun(run: number): void {
    const own = styles.aroundRun(run);
    filter.value = '';
    showOnly(own);
    chooseAxesFor(own);
    settings.value.table = true;
    table.value = styles.ofRun(run).every((each) => each.orbits?.length) ? 'orbits' : 'solutions';
  }

  function chooseAxesFor(targets: readonly Curve[]): void {
    const { x, y, xScale, yScale } = axesOf(targets);
    choosePreset(
      Math.max(
        PRESETS.findIndex((each) => each.x === x && each.y === y),
        0,
      ),
    );
    if (xScale) Object.assign(settings.value, { x, y, logX: xScale === 'log', logY: yScale === 'log' });
  }

  function showAll(): void {
    filter.value = '';
    setVisible(curves.value, true);
  }

  function choosePreset(index: number): void {
    Object.assign(settings.value, PRESETS[index % PRESETS.length], {
      isCompensated: false,
      prefactor: '1',
      slice: null,
    });
  }

  function selectOrbit(target: Orbit): void {
    [eventId.value, followedKey.value, marked.value] = [null, null, new Set()];
    workbench.selectOrbit(target);
  }

  function select(row: Row): void {
    [eventId.value, followedKey.value, marked.value] = [null, null, new Set()];
    workbench.solution = row.solution.id;
    workbench.branch = row.curve.branch?.id ?? null;
  }

  /** Selects the curve's latest point with it. */
  function selectCurve(target: Curve): void {
    const [latest, latestOrbit] = [target.solutions.at(-1), target.orbits?.at(-1)];
    marked.value = new Set();
    if (target.key === curve.value?.key) return;
    if (latest) select({ curve: target, solution: latest });
    else if (latestOrbit) selectOrbit(latestOrbit);
    else {
      clearSelection();
      [eventId.value, workbench.branch] = [null, target.branch?.id ?? null];
      if (target.followed) followedKey.value = target.key;
    }
  }

  function clearSelection(): void {
    marked.value = new Set();
    workbench.solution = workbench.orbit = workbench.branch = followedKey.value = null;
  }

  function stepRows(step: number): void {
    const place = orbits.value.findIndex((row) => row.orbit.id === workbench.orbit);
    if (place >= 0) {
      selectOrbit(orbits.value[Math.min(Math.max(place + step, 0), orbits.value.length - 1)].orbit);
      return;
    }
    const target = rows.value.at(Math.min(Math.max(rowIndex.value + step, 0), rows.value.length - 1));
    if (target) select(target);
  }

  return {
    ...{ settings, sorting, filter, marked, eventId, preset, table, orbit, orbits },
    ...{ curves, groups, listed, visible, plotted, columns, rows, solution, curve, selection, rowIndex, events, event },
    ...{ isVisible, isLeftOut, setVisible, showOnly, showRun, showAll, choosePreset, chooseAxesFor },
    ...{ select, selectOrbit, selectCurve, clearSelection, stepRows },
  };
});
