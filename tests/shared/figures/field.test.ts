import { expect, test } from 'vitest';
import { traceContours } from '../../../src-shared/figures/field/contours.ts';
import { DEFAULT_LOOK } from '../../../src-shared/figures/field/look.ts';
import { valueAt } from '../../../src-shared/figures/field/samples.ts';
import { colourScale } from '../../../src-shared/figures/field/scale.ts';

/** An uneven grid on [−1, 1]². */
function gridOf(formula) {
  const x = Array.from({ length: 81 }, (_, i) => -Math.cos((Math.PI * i) / 80));
  return { x, y: x, values: Float32Array.from(x.flatMap((y) => x.map((each) => formula(each, y)))) };
}

const pointsOf = (path) => Array.from({ length: path.length / 2 }, (_, k) => path.slice(2 * k, 2 * k + 2));

function signedArea(path) {
  const points = pointsOf(path);
  return points.reduce((sum, [x, y], k) => sum + (points.at(k - 1)[0] * y - x * points.at(k - 1)[1]) / 2, 0);
}

test('a contour of x² + y² is a circle, and a hole that winds against its region', () => {
  const [{ lines, region }] = traceContours(
    gridOf((x, y) => x * x + y * y),
    [0.25],
  );
  expect(lines).toHaveLength(1);
  for (const [x, y] of pointsOf(lines[0])) expect(Math.hypot(x, y)).toBeCloseTo(0.5, 3);
  expect(Math.abs(signedArea(region[0]) + signedArea(region[1]))).toBeCloseTo(4 - Math.PI / 4, 2);
});

test('an isoline runs from edge to edge, but not along them', () => {
  const [{ lines }] = traceContours(
    gridOf((_, y) => y),
    [0.3],
  );
  expect(lines).toHaveLength(1);
  for (const [, y] of pointsOf(lines[0])) expect(y).toBeCloseTo(0.3, 5);
  expect([lines[0][0], lines[0].at(-2)].sort()).toEqual([-1, 1]);
});

test('the value under the cursor is interpolated on the uneven grid', () => {
  const grid = gridOf((x, y) => 2 * x - y + x * y);
  expect(valueAt(grid, grid.values, 0.3, -0.9)).toBeCloseTo(1.23, 6);
});

test('a diverging map is neutral at zero, however lopsided the values', () => {
  const scale = colourScale([gridOf((x) => 0.6 * x + 0.4)], { quantity: 'v' }, { ...DEFAULT_LOOK, levels: 12 });
  expect(scale.limits).toEqual([-0.2, 1]);
  expect(scale.colours[scale.levels.findIndex((level) => level > 0)]).toBe('rgb(242, 239, 238)');
});

test('a bulk range lets a thin layer saturate, and a constant field still has a scale', () => {
  const layered = gridOf((x, y) => x + 100 * Math.exp(-200 * (y + 1)));
  const bulk = colourScale([layered], { quantity: 'omega' }, { ...DEFAULT_LOOK, range: 'bulk' });
  expect(bulk.limits[1]).toBeLessThanOrEqual(1);
  expect(bulk.saturates[1]).toBe(true);
  for (const constant of [0, 1]) {
    const { limits } = colourScale([gridOf(() => constant)], { quantity: 'flux' }, DEFAULT_LOOK);
    expect(limits[0] < constant && constant < limits[1]).toBe(true);
  }
});

test('limits and levels that are typed are kept exactly', () => {
  const scaleOf = (look) => colourScale([gridOf((x) => x)], { quantity: 'u' }, { ...DEFAULT_LOOK, ...look });
  expect(scaleOf({ range: [-0.37, 0.81] })).toMatchObject({ limits: [-0.37, 0.81], saturates: [true, true] });
  const { levels, colours } = scaleOf({ levels: [0.5, -0.1, 0.2] });
  expect([levels, new Set(colours).size]).toEqual([[-0.1, 0.2, 0.5], 4]);
});
