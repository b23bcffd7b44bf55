import { expect, test } from 'vitest';
import { ProgressMeter } from '../../../src-main/runs/progress-meter.ts';
import type { StoredTask } from '../../../src-main/store/tasks.ts';

test('weighs points by their cost, and takes its pace only from work done since it started', () => {
  const task = { id: 1, stopsDone: 1, definition: { kind: 'maxima', rayleighs: [1e4, 1e8, 1e12] } };
  const meter = new ProgressMeter([task as StoredTask]);
  meter.start(5000);
  expect(meter.read(6000)).toEqual({ points: 3, pointsDone: 1, fraction: 10 / 1110, secondsLeft: null });
  meter.record(1, 2, 7000);
  expect(meter.read(7000)).toEqual({ points: 3, pointsDone: 2, fraction: 110 / 1110, secondsLeft: 20 });
  expect(meter.read(60_000).secondsLeft).toBeNull();
});
