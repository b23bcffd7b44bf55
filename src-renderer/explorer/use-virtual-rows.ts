/** Of many rows of equal height, only those in sight need to be in the page. */
import { computed, onActivated, ref, watch, type ComputedRef, type Ref } from 'vue';

export interface VirtualRows {
  /** The first row to render, and the one after the last. */
  range: ComputedRef<[number, number]>;
  perPage: ComputedRef<number>;
  reveal: (index: number) => void;
}

const SPARE_ROWS = 4;

/** `headerHeight` is that of a sticky header inside the scroller. */
export function useVirtualRows(
  scroller: Readonly<Ref<HTMLElement | null>>,
  rowHeight: number,
  headerHeight = 0,
): VirtualRows {
  const top = ref(0);
  const height = ref(0);

  watch(scroller, (element, _, onCleanup) => {
    if (!element) return;
    const observer = new ResizeObserver(() => (height.value = element.clientHeight || height.value));
    observer.observe(element);
    element.addEventListener('scroll', () => (top.value = element.scrollTop), { passive: true });
    onCleanup(() => observer.disconnect());
  });
  // An element forgets how far it was scrolled while its view is out of the page.
  onActivated(() => scroller.value?.scrollTo({ top: top.value }));

  const perPage = computed(() => Math.max(1, Math.floor((height.value - headerHeight) / rowHeight)));
  const range = computed((): [number, number] => {
    const first = Math.floor(top.value / rowHeight);
    return [Math.max(0, first - SPARE_ROWS), first + perPage.value + SPARE_ROWS];
  });

  function reveal(index: number): void {
    const element = scroller.value;
    if (!element?.isConnected || index < 0) return;
    const lowest = (index + 1) * rowHeight + headerHeight - element.clientHeight;
    top.value = element.scrollTop = Math.min(Math.max(top.value, lowest), index * rowHeight);
  }

  return { range, perPage, reveal };
}

/** How many rows a key moves by, or undefined if it is not one that moves. */
export function rowStep(key: string, perPage: number): number | undefined {
  const steps: Partial<Record<string, number>> = {
    ...{ ArrowUp: -1, ArrowDown: 1, PageUp: -perPage, PageDown: perPage },
    ...{ Home: -Infinity, End: Infinity },
  };
  return steps[key];
}
