import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { json, libraryIn, nusselt, useFolders } from './harness.ts';

const newFolder = useFolders();
const relativeError = (value, exact) => Math.abs(value / exact - 1);

describe('solve', () => {
  test('gives every diagnostic and the mean profile as JSON', async () => {
    const { solutions, ...rest } = await json(newFolder(), 'solve --ra 1e5 --pr 100 --alpha 3');
    expect(rest).toEqual({ events: [] });
    expect(solutions).toHaveLength(1);
    const [solution] = solutions;
    expect(solution).toMatchObject({ id: 1, ra: 1e5, pr: 100, alpha: 3, k: 6, gamma: Math.PI / 3, method: 'direct' });
    expect(relativeError(solution.nu, 4.7886332138)).toBeLessThan(3e-8);
    expect(solution.nuError).toBeLessThanOrEqual(1e-8);
    for (const key of ['pe', 're', 'nuWall', 'nuViscous', 'nuThermal', 'dNuDAlpha', 'dNuDRa', 'boundaryLayer']) {
      expect(solution[key], key).toBeTypeOf('number');
    }
    expect(solution.profile.temperature).toHaveLength(solution.profile.y.length);
  });

  test('prints a sheet for people, and its progress elsewhere', async () => {
    const { stdout, stderr } = await nusselt(newFolder(), 'solve --ra 1e5 --pr 100 --alpha 3');
    expect(stdout).toContain('Ra = 1e5, Pr = 100, α = 3 (k = 6, Γ = 1.0472)');
    expect(stdout).toMatch(/Nu +4\.788633/);
    expect(stdout).toContain('dNu/dα');
    expect(stderr).toMatch(/Run 1: 1 solution in /);
  });

  test('answers every spelling of a point from the library', async () => {
    const folder = newFolder();
    const first = await json(folder, 'solve --ra 1e4 --pr inf --gamma 2');
    expect(first.solutions[0]).toMatchObject({ pr: 'inf', alpha: Math.PI / 2, re: 0 });
    for (const ra of ['1E+04', '1d4', '10^4', '0.1x10^5', '1×10⁴']) {
      const { stdout, stderr } = await nusselt(folder, `solve --ra ${ra} --pr ∞ --k ${Math.PI} --json`);
      expect(JSON.parse(stdout)).toEqual(first);
      expect(stderr).toContain('from the library');
    }
  });

  test('takes --walls, --tol, --from and --db', async () => {
    const folder = newFolder();
    const settings = '--pr 1 --gamma 2 --walls free-slip --db mine.sqlite';
    const [start] = (await json(folder, `solve --ra 1e3 ${settings}`)).solutions;
    const [end] = (await json(folder, `solve --ra 2e3 ${settings} --tol 1e-10 --from ${start.id}`)).solutions;
    expect(end).toMatchObject({ walls: 'free-slip', parent: start.id });
    expect(end.nuError).toBeLessThanOrEqual(1e-10);
    expect([join(folder, 'mine.sqlite'), libraryIn(folder)].map(existsSync)).toEqual([true, false]);
  });
});

test('optimize numbers the maxima and marks the highest', async () => {
  const { solutions } = await json(newFolder(), 'optimize --ra 2e6 --pr 10');
  expect(solutions).toMatchObject([
    { maximum: 1, optimal: false, profile: expect.anything() },
    { maximum: 2, optimal: true, profile: expect.anything() },
  ]);
});

describe('sweep', () => {
  test('lists just the points asked for, branch by branch', async () => {
    const folder = newFolder();
    await json(folder, 'solve --ra 5e3 --pr 1 --alpha 2');
    const { solutions } = await json(folder, 'sweep --pr 1,7 --ra 1e4:1e5 --per-decade 1 --track first');
    expect(solutions.map(({ pr, ra, maximum }) => [pr, ra, maximum])).toEqual([
      [1, 1e4, 1],
      [1, 1e5, 1],
      [7, 1e4, 1],
      [7, 1e5, 1],
    ]);
  });

  test.each([
    ['--alpha 2:3', 'alpha', [2, 2.5, 3]],
    ['--k 3:5', 'k', [3, 4, 5]],
    ['--gamma 1:2', 'gamma', [1, 1.5, 2]],
  ])('%s steps evenly in what was typed', async (range, key, values) => {
    const { solutions } = await json(newFolder(), `sweep --pr 7 --ra 1e4 ${range} --points 3`);
    expect(solutions.map((solution) => solution[key])).toEqual(values.map((value) => expect.closeTo(value, 12)));
  });

  test('reports a fold in JSON and in the table', async () => {
    const folder = newFolder();
    const command = 'sweep --pr 7 --ra 1e4 --alpha 1.5:0.5 --points 11';
    expect((await json(folder, command)).events).toContainEqual(expect.objectContaining({ type: 'fold', ra: 1e4 }));
    expect((await nusselt(folder, command)).stdout).toMatch(/^fold +1e4 +7 /m);
  });
});
