import { expect, test } from 'vitest';
import { nextTick, ref } from 'vue';
import { useLatest } from '../../../src-renderer/stores/latest.ts';
import { isWhole, panned, zoomed } from '../../../src-renderer/viewer/navigation.ts';
import { WHOLE_PERIOD, windowSchema } from '../../../src-shared/figures/field/samples.ts';

test('zooming keeps its anchor still, and stops at windows that the service accepts', () => {
  expect(zoomed(WHOLE_PERIOD, [2, 4], [0.5, 0])).toEqual({ phase: [0.25, 0.75], y: [-1, -0.5] });
  const deepest = panned(zoomed(WHOLE_PERIOD, [1e30, 1e30], [0.3, 0.9]), [1e9, -1e9]);
  expect(windowSchema.parse(deepest)).toMatchObject({ phase: [expect.any(Number), 1], y: [-1, expect.any(Number)] });
  expect(isWhole(zoomed(deepest, [1e-30, 1e-30], [0.2, 0.2]))).toBe(true);
});

test('requests made during a load are skipped but for the last, which is answered last', async () => {
  const request = ref(1);
  const loads = [];
  const { result, isPending } = useLatest(
    () => request.value,
    (asked) => new Promise((resolve) => loads.push({ asked, finish: () => resolve(asked) })),
  );
  for (request.value of [2, 3, 4]) await nextTick();
  loads[0].finish();
  await expect.poll(() => loads.map(({ asked }) => asked)).toEqual([1, 4]);
  expect(isPending.value).toBe(true);
  loads[1].finish();
  await expect.poll(() => [result.value, isPending.value]).toEqual([4, false]);
});
