import { beforeAll, expect, test } from 'vitest';
import { json, nusselt, useFolders } from './harness.ts';

const newFolder = useFolders();
const [paper, mixed] = [newFolder(), newFolder()];

beforeAll(async () => {
  await json(paper, 'sweep --pr 7 --ra 1e7:1e9 --per-decade 2 --track first');
  await json(mixed, 'sweep --pr 1,7,inf --ra 1e4:1.1e4 --points 3 --alpha 1.5');
  await json(mixed, 'sweep --pr 1:4 --ra 5e3 --points 3 --alpha 2');
}, 240_000);

// The figures are least squares through the solutions of an independent spectral-element code.
test('the first maximum at Pr = 7 gives the reference laws, with no need to name it', async () => {
  expect((await nusselt(paper, 'fit')).stdout).toContain('Nu = 0.1401 Ra^0.3013');
  expect((await nusselt(paper, 'fit --y nu-1')).stdout).toContain('Nu − 1 = 0.1145 Ra^0.3105');
  const fit = await json(paper, 'fit --pr 7 --track first --ra 1e7:1e9 --y nu-1');
  expect(fit).toMatchObject({ count: 5, omitted: [], localExponents: 'exact' });
  expect([fit.prefactor.toFixed(4), fit.exponent.toFixed(4)]).toEqual(['0.1145', '0.3105']);
});

test('the exact local exponent agrees with the chord through its neighbours', async () => {
  const [before, middle, after] = (await json(mixed, 'fit --pr 7 --y nu-1')).points;
  expect(middle.localExponent).toBeCloseTo(Math.log(after.y / before.y) / Math.log(after.x / before.x), 3);
});

test('an ambiguous choice names the branches, and list shows the same ids', async () => {
  const { status, stderr } = await nusselt(mixed, 'fit --run 1');
  const { branches } = await json(mixed, 'list --branches --run 1');
  expect([status, branches.length]).toEqual([2, 3]);
  for (const { id, name } of branches) expect(stderr).toContain(`--branch ${id} (${name})`);
  expect((await json(mixed, `fit --branch ${branches[1].id}`)).data).toBe('Pr = 7, α = 1.5');
});

test('a sweep in Pr is fitted against Pr', async () => {
  expect(await json(mixed, 'fit --run 2 --y re')).toMatchObject({ request: { x: 'pr' }, from: 1, to: 4 });
});

test('a fit is saved once, and can be reopened, renamed and deleted', async () => {
  const saved = await json(paper, 'fit --exponent 1/3 --name classical');
  expect(saved).toMatchObject({ name: 'classical', exponent: 1 / 3, exponentError: null });
  expect(await json(paper, 'fit --exponent 1/3')).toEqual(saved);
  expect(await json(paper, `fit --id ${saved.id} --name =1+1`)).toEqual({ ...saved, name: '=1+1' });
  expect((await nusselt(paper, 'fit --list')).stdout).toMatch(/Ra\^\(1\/3\).*=1\+1/);
  await json(paper, `fit --delete ${saved.id}`);
  expect((await nusselt(paper, `fit --id ${saved.id}`)).stderr).toContain(`There is no fit ${saved.id}`);
});

test.each([
  ['--pr inf --y re', 'Re = 0 at Pr = ∞'],
  ['--pr 7 --ra 1e6:1e7', 'Too few points'],
  ['--pr 3', 'no such solutions'],
  ['--branch 99', 'There is no branch 99'],
  ['--exponent 1/0', '--exponent cannot be "1/0"'],
])('fit %s is refused', async (flags, words) => {
  expect(await nusselt(mixed, `fit ${flags}`)).toMatchObject({ status: 2, stderr: expect.stringContaining(words) });
});
