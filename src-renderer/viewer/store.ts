/** What the viewer shows, as a document. */
import { defineStore } from 'pinia';
import { computed, markRaw, ref, shallowRef, watch } from 'vue';
import type { Orbit } from '../../src-shared/api/bifurcations.ts';
import { ORBIT_FRAMES } from '../../src-shared/api/fields.ts';
import type { FigureDocument } from '../../src-shared/figures/document/document.ts';
import { fieldDocument, type FieldExtras, type Frame } from '../../src-shared/figures/document/field-template.ts';
import type { FlowChoice } from '../../src-shared/figures/field/flow.ts';
import { DEFAULT_LOOK, FIELD_NAMES } from '../../src-shared/figures/field/look.ts';
import {
  type FieldQuantity,
  type FieldWindow,
  type Interval,
  WHOLE_PERIOD,
} from '../../src-shared/figures/field/samples.ts';
import { hasMeanFlow } from '../../src-shared/figures/field/states.ts';
import type { Point } from '../../src-shared/results/records.ts';
import { useFieldDocument } from '../figure/use-field-document.ts';
import { flowOfMode, MODE_RANGE } from '../stability/mode.ts';
import { useStability } from '../stability/store.ts';
import { useLibrary } from '../stores/library.ts';
import { remembered } from '../stores/remembered.ts';
import { useWorkbench } from '../stores/workbench.ts';
import { boundaryLayerWindow, limitsOf } from './navigation.ts';
import { pairTitles } from './words.ts';

/** Samples along each axis on screen, for one frame and for each of two. */
const RESOLUTION = [241, 181];

export const useViewer = defineStore('viewer', () => {
  const [workbench, library, stability] = [useWorkbench(), useLibrary(), useStability()];
  const quantity = remembered<FieldQuantity>('viewer.quantity', 'temperature');
  const streamlines = remembered('viewer.streamlines', true);
  const look = remembered('viewer.look', { ...DEFAULT_LOOK, profile: true });
  /** Colour limits that stay put while the solution or the window changes. */
  const heldRange = shallowRef<Interval | null>(null);
  /** The solution kept on the left, for comparison; and whether it is subtracted instead. */
  const pinned = ref<number | null>(null);
  const subtracts = ref(false);
  const cut = shallowRef<FieldExtras['cut']>();
  /** `layer` follows the boundary layer as it thins along a branch. */
  const zoom = shallowRef<FieldWindow | 'layer'>(WHOLE_PERIOD);
  /** The solution whose mode is asked for. */
  const modeOf = ref<number | null>(null);

  /** Of the orbit's period, in steps of 1/ORBIT_FRAMES. */
  const instant = ref(0);

  const mode = computed(() =>
    workbench.view === 'viewer' && modeOf.value === workbench.solution ? stability.shown : null,
  );
  const solution = computed(() => library.solution(workbench.solution));
  const solutions = computed(() =>
    solution.value ? [library.solution(pinned.value), solution.value].filter((each) => each !== undefined) : [],
  );
  const orbit = computed(() => library.orbit(workbench.orbit));
  const isDifference = computed(() => subtracts.value && solutions.value.length > 1);
  const window = computed(() =>
    zoom.value === 'layer'
      ? boundaryLayerWindow(
          orbit.value ? 1 / orbit.value.meanNu : Math.max(...solutions.value.map(({ boundaryLayer }) => boundaryLayer)),
        )
      : zoom.value,
  );

  function frameOf(flow: FlowChoice, { alpha }: Point, samples: number | undefined): Frame {
    const { contours, levels, colourMap: colors, aspect, mesh } = look.value;
    const isUnitMode = mode.value && quantity.value === 'temperature' && look.value.range === 'auto';
    const range = heldRange.value ?? (isUnitMode ? MODE_RANGE : look.value.range);
    // A shared scale needs shared units.
    const units = solutions.value.some(({ pr }) => pr === 'inf') ? 'thermal' : undefined;
    const style = { contours, levels, colors, range, aspect, mesh, streamlines: streamlines.value, facts: true };
    return { ...limitsOf(window.value, alpha), field: { ...flow, quantity: quantity.value, units, ...style, samples } };
  }

  /** In print the samples follow the size of the page. */
  function documentFor(medium: 'screen' | 'print'): FigureDocument | undefined {
    if (orbit.value) return orbitDocument(orbit.value, medium === 'screen' ? RESOLUTION[1] : undefined);
    const [all, shown] = [solutions.value, solution.value];
    if (!shown) return undefined;
    const isPair = all.length > 1 && !isDifference.value;
    const samples = medium === 'screen' ? RESOLUTION[Number(isPair)] : undefined;
    const flow = mode.value
      ? flowOfMode(mode.value)
      : { solution: shown.id, minus: isDifference.value ? all[0].id : undefined };
    const frames = isPair
      ? all.map((each, place) => ({ ...frameOf({ solution: each.id }, each, samples), ...pairTitles(all, place) }))
      : [frameOf(flow, shown, samples)];
    const subject = `${mode.value ? `mode ${mode.value.mode} of ` : ''}solution ${all.map(({ id }) => id).join(' and ')}`;
    return fieldDocument(`${FIELD_NAMES[quantity.value].name} of ${subject}`, frames, {
      profile: look.value.profile,
      meanFlow: all.some(hasMeanFlow) || mode.value?.eigenvalue.mirror === 'breaks',
      cut: cut.value,
    });
  }

  function orbitDocument(played: Orbit, samples: number | undefined): FigureDocument {
    const frame = frameOf({ orbit: played.id, phase: (360 * instant.value) / ORBIT_FRAMES }, played, samples);
    const extras = { profile: look.value.profile, meanFlow: hasMeanFlow(played), cut: cut.value };
    return fieldDocument(`${FIELD_NAMES[quantity.value].name} of orbit ${played.id}`, [frame], extras);
  }

  const shown = markRaw(useFieldDocument(() => documentFor('screen')));
  const drawn = computed(() => shown.figure?.panels.findLast(({ colorBar }) => colorBar));

  watch(
    [quantity, isDifference, (): boolean => mode.value === null, (): unknown => drawn.value?.field?.units],
    () => (heldRange.value = null),
  );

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
    const bar = drawn.value?.colorBar;
    heldRange.value =
      heldRange.value || !bar ? null : [Number(bar.min.toPrecision(12)), Number(bar.max.toPrecision(12))];
  }

  return {
    ...{ quantity, streamlines, look, heldRange, pinned, subtracts, cut, zoom, instant },
    ...{ solution, solutions, orbit, mode, window, shown },
    ...{ documentFor, showMode, togglePin, toggleLayer, toggleHold },
  };
});
