/** What the viewer shows, and the samples for it. */
import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { DEFAULT_LOOK, type FieldLook, type FieldPanel } from '../../src-shared/figures/field/panel.ts';
import {
  type FieldQuantity,
  type FieldWindow,
  type Interval,
  WHOLE_PERIOD,
} from '../../src-shared/figures/field/samples.ts';
import { fieldGeometry } from '../../src-shared/figures/field/shapes.ts';
import type { Solution } from '../../src-shared/results/records.ts';
import { host } from '../host/index.ts';
import { loadMode, MODE_RANGE, type ShownMode } from '../stability/mode-frame.ts';
import { useStability } from '../stability/store.ts';
import { useLibrary } from '../stores/library.ts';
import { remembered } from '../stores/remembered.ts';
import { useWorkbench } from '../stores/workbench.ts';
import { useLatest } from './latest.ts';
import { boundaryLayerWindow } from './navigation.ts';
import { titleOf } from './words.ts';

interface Request {
  solutions: Solution[];
  /** Drawn in their place. */
  mode: ShownMode | null;
  quantity: FieldQuantity;
  window: FieldWindow;
  streamlines: boolean;
}

/** Samples along each axis, for one frame and for each of two. */
const RESOLUTION = [241, 181];

/** Titles travel with their samples, so a frame is never shown under another solution's name. */
async function loadFrames({ solutions, mode, ...request }: Request): Promise<FieldPanel['frames']> {
  const count = RESOLUTION[solutions.length - 1];
  if (mode) return [await loadMode(mode, { ...request, columns: count, rows: count })];
  // A shared scale needs shared units.
  const units = solutions.some(({ pr }) => pr === 'inf') ? 'thermal' : 'free-fall';
  return Promise.all(
    solutions.map(async (solution, place) => ({
      title: titleOf(solutions, place),
      samples: await host.api.fields.sample({ ...request, solution: solution.id, units, columns: count, rows: count }),
    })),
  );
}

export const useViewer = defineStore('viewer', () => {
  const [workbench, library, stability] = [useWorkbench(), useLibrary(), useStability()];
  const quantity = remembered<FieldQuantity>('viewer.quantity', 'temperature');
  const streamlines = remembered('viewer.streamlines', true);
  const look = remembered<FieldLook>('viewer.look', { ...DEFAULT_LOOK });
  /** Colour limits that stay put while the solution or the window changes. */
  const heldRange = shallowRef<Interval | null>(null);
  /** The solution kept on the left, for comparison. */
  const pinned = ref<number | null>(null);
  /** `layer` follows the boundary layer as it thins along a branch. */
  const zoom = shallowRef<FieldWindow | 'layer'>(WHOLE_PERIOD);
  /** The solution whose mode is asked for. */
  const modeOf = ref<number | null>(null);

  const mode = computed(() =>
    workbench.view === 'viewer' && modeOf.value === workbench.solution ? stability.shown : null,
  );
  const solution = computed(() => library.solution(workbench.solution));
  const solutions = computed(() =>
    solution.value ? [library.solution(pinned.value), solution.value].filter((each) => each !== undefined) : [],
  );
  const window = computed(() =>
    zoom.value === 'layer'
      ? boundaryLayerWindow(Math.max(...solutions.value.map(({ boundaryLayer }) => boundaryLayer)))
      : zoom.value,
  );

  const { result, error, isPending, retry } = useLatest(
    (): Request | null =>
      solution.value
        ? {
            solutions: solutions.value,
            mode: mode.value,
            quantity: quantity.value,
            window: window.value,
            streamlines: streamlines.value,
          }
        : null,
    loadFrames,
  );
  const range = computed(() => {
    const isUnitMode = mode.value && quantity.value === 'temperature' && look.value.range === 'auto';
    return heldRange.value ?? (isUnitMode ? MODE_RANGE : look.value.range);
  });
  const panel = computed(
    (): FieldPanel | null => result.value && { frames: result.value, look: { ...look.value, range: range.value } },
  );
  const geometry = computed(() => panel.value && fieldGeometry(panel.value));

  watch(
    [quantity, (): boolean => mode.value === null, (): unknown => result.value?.[0].samples.units],
    () => (heldRange.value = null),
  );
  host.onConnection((isConnected) => {
    if (isConnected && error.value) retry();
  });

  function showMode(isShown: boolean): void {
    modeOf.value = isShown ? workbench.solution : null;
    if (!mode.value) return;
    pinned.value = null;
    // The heat flux is not linear in the fields, so a mode has none.
    if (quantity.value === 'flux') quantity.value = 'temperature';
  }

  function togglePin(): void {
    modeOf.value = null;
    pinned.value = pinned.value === null ? workbench.solution : null;
  }

  function toggleLayer(): void {
    zoom.value = zoom.value === 'layer' ? WHOLE_PERIOD : 'layer';
  }

  function toggleHold(): void {
    heldRange.value = heldRange.value ? null : (geometry.value?.scale.limits ?? null);
  }

  return {
    ...{ quantity, streamlines, look, heldRange, pinned, zoom },
    ...{ solution, solutions, mode, window, panel, geometry, error, isPending },
    ...{ showMode, togglePin, toggleLayer, toggleHold, retry },
  };
});
