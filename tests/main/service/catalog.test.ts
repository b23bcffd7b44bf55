import { expect, test } from 'vitest';
import { unpackSolutions } from '../../../src-shared/api/catalog.ts';
import { idsOf, openRig, REAL_SOLVER, shortSweep } from '../support/rig.ts';

test('an empty library has an empty catalog', async () => {
  const catalog = await openRig().catalog.read({});
  expect(catalog).toMatchObject({ revision: 0, singles: [], branches: [] });
  expect(unpackSolutions(catalog.solutions)).toEqual([]);
});

test('the catalog agrees with the lists, through JSON, on a sweep with a crossover', async () => {
  const rig = openRig({ solver: REAL_SOLVER });
  await rig.compute({ kind: 'solve', ra: 1e4, pr: 'inf', alpha: 2 });
  await rig.compute({ kind: 'sweep', ra: { from: 1e5, to: 1e7, perDecade: 1 }, pr: [10], tolerance: 1e-5 });
  const catalog = await rig.catalog.read({});
  expect(JSON.parse(JSON.stringify(catalog))).toStrictEqual(catalog);
  expect(unpackSolutions(catalog.solutions)).toStrictEqual((await rig.solutions.list({})).solutions);
  expect(catalog.singles).toEqual([1]);
  expect(catalog.branches.map(({ maximum }) => maximum)).toEqual([1, 2]);
  for (const { id, solutions, events } of catalog.branches) {
    const listed = await rig.solutions.list({ branch: id });
    expect(solutions).toEqual(idsOf(listed));
    expect(events).toEqual(listed.events);
    expect(events.map(({ type }) => type)).toContain('crossover');
  }
});

test('a later reading holds only what is new, and the solutions that a new branch shares', async () => {
  const rig = openRig();
  await rig.compute(shortSweep(1));
  const { revision } = await rig.catalog.read({});
  expect((await rig.catalog.read({ since: revision })).solutions.rows).toEqual([]);

  await rig.compute({ ...shortSweep(1), ra: [1e6, 1e7] });
  const later = await rig.catalog.read({ since: revision });
  expect(unpackSolutions(later.solutions).map(({ ra }) => ra)).toEqual([1e6, 1e7]);
  expect(later.branches.map(({ solutions }) => solutions)).toEqual([undefined, [3, 4]]);
});

test('a deleted branch leaves the list, keeps its solutions, and can be restored later', async () => {
  const first = openRig();
  await first.compute(shortSweep(1, 7));
  const [deleted, kept] = await first.branches.list({});
  await first.catalog.delete({ ids: [deleted.id] });
  await first.close();

  const rig = openRig({ library: first.library });
  expect(await rig.branches.list({})).toEqual([kept]);
  expect((await rig.catalog.read({})).branches.map(({ isDeleted }) => isDeleted)).toEqual([true, false]);
  expect((await rig.solutions.list({})).solutions).toHaveLength(6);
  await rig.catalog.restore({ ids: [deleted.id] });
  expect(await rig.branches.list({})).toEqual([deleted, kept]);
});

test('deleting a branch that does not exist deletes none', async () => {
  const rig = openRig();
  await rig.compute(shortSweep(1));
  await expect(rig.catalog.delete({ ids: [1, 99] })).rejects.toThrow('There is no branch 99');
  expect(await rig.branches.list({})).toHaveLength(1);
});
