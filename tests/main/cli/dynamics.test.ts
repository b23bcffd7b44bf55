import { beforeAll, expect, test } from 'vitest';
import { json, nusselt, useFolders } from './harness.ts';

const newFolder = useFolders();
const folder = newFolder();
const POINT = '--ra 5e3 --pr 1 --alpha 1.5';

beforeAll(() => json(folder, `solve ${POINT}`));

test('stability lists eigenvalues, largest real part first, and says what it considered', async () => {
  const { eigenvalues, stable, run } = await json(folder, 'stability 1 --count 2');
  expect(Object.keys(eigenvalues[0]).sort()).toEqual(['error', 'im', 're', 'symmetry']);
  expect(eigenvalues).toEqual(eigenvalues.toSorted((a, b) => b.re - a.re));
  expect(stable).toBe(true);
  expect((await nusselt(folder, `resume ${run}`)).stdout).toMatch(
    /The roll is stable to mirror-symmetric 2D perturbations of its own period; others were not tested/,
  );
  expect((await nusselt(folder, 'list')).stdout).toMatch(/Growth rate +Stability/);
});

test('evolve sees the growth rate of the mode that it starts from', async () => {
  const { eigenvalues } = await json(folder, 'stability 1 --count 2');
  const command = 'evolve 1 --mode 1 --time 30 --grid 24x33 --stencil 9';
  const { growthRate, meanNu, steadyNu, samples } = await json(folder, command);
  expect(Math.abs(growthRate / eigenvalues[0].re - 1)).toBeLessThan(0.01);
  expect(meanNu).toBeCloseTo(steadyNu, 3);
  expect(samples.time.at(-1)).toBeCloseTo(30, 9);
  const again = await nusselt(folder, command);
  expect(again.stdout).toMatch(/Mean Nu.*\n +Steady Nu.*24x33, stencil 9\n +Growth rate/);
  expect(again.stderr).toContain('an evolution from the library');
});

test('evolve runs the mode that stability lists, warns while it grows, and can be extended', async () => {
  const own = newFolder();
  await json(own, 'solve --ra 6e4 --pr 7 --alpha 1.5585');
  const { eigenvalues } = await json(own, 'stability 1 --count 1');
  const second = await json(own, 'evolve 1 --mode 2 --time 40');
  expect(second.growthRate / eigenvalues[1].re).toBeCloseTo(1, 2);
  expect(second.frequency).toBeCloseTo(eigenvalues[1].im, 3);

  const growing = await json(own, 'evolve 1 --mode 1 --time 40');
  expect(growing.settled).toBe(false);
  expect(growing.notes.join()).toMatch(/still growing.*extend 4 --to 80/);
  const { samples, growthRate } = await json(own, 'extend 4 --to 80');
  expect(samples.nu.slice(0, growing.samples.nu.length)).toEqual(growing.samples.nu);
  expect(samples.time.at(-1)).toBeCloseTo(80, 9);
  expect(growthRate).toBeCloseTo(0.01016, 4);
});

test('a flow-map solution shows its grid and the checks of it', async () => {
  const { stdout } = await nusselt(folder, `solve ${POINT} --method flowmap --grid 16x21 --stencil 3`);
  expect(stdout).toMatch(/Grid +16x21 +with a stencil of 3[^]*doubled grid/);
  expect((await nusselt(folder, 'list --method flowmap')).stdout).toMatch(/─\n.*flowmap +16x21, stencil 3\n$/);
});

test.each([
  ['stability', "The solution's id is missing"],
  ['evolve 99', 'There is no solution 99'],
  ['evolve 1 --mode 1 --noise-seed 2', 'cannot be used with'],
  [`solve ${POINT} --method flowmap --grid 64`, 'such as 64x61'],
])('%s is a bad request', async (command, message) => {
  expect(await nusselt(folder, command)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});
