/** With the real solver, whose fields are the only ones that can seed. */
import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { idsOf, openRig, REAL_SOLVER, type Rig } from '../support/rig.ts';

const solve = { kind: 'solve', ra: 5e3, pr: 1, alpha: 1.6 } as const;

/** Solutions 1, 2 and 3 are at Ra = 3000, 6000 and 12000. */
async function stockedRig(): Promise<Rig> {
  const rig = openRig({ solver: REAL_SOLVER });
  const { results } = await rig.compute({ kind: 'sweep', ra: [3e3, 6e3, 12e3], pr: [1], alpha: [1.6] });
  expect(idsOf(results)).toEqual([1, 2, 3]);
  return rig;
}

function damage({ library }: Rig, id: number): void {
  new Sqlite(library).exec(`UPDATE solution_data SET fields = substr(fields, 1, 99) WHERE solution = ${id}`).close();
}

async function parentOf(rig: Rig, request: Parameters<Rig['compute']>[0]): Promise<number | null> {
  return (await rig.compute(request)).results.solutions[0].parent;
}

test('a task is offered the nearest solution with the same walls', async () => {
  const rig = await stockedRig();
  expect(await parentOf(rig, solve)).toBe(2);
  expect(rig.assignments[1].start.seed).toMatchObject({ parameters: { ra: 6e3, pr: 1, alpha: 1.6 }, chosen: false });
  expect(await parentOf(rig, { ...solve, walls: 'free-slip' })).toBeNull();
});

test('a search for maxima prefers a maximum to a slightly nearer roll', async () => {
  const rig = await stockedRig();
  const [maximum] = idsOf((await rig.compute({ kind: 'optimize', ra: 4e3, pr: 1 })).results);
  expect(await parentOf(rig, { kind: 'optimize', ra: 6e3, pr: 1 })).toBe(maximum);
});

test('tasks do not seed each other, so their order does not matter', async () => {
  const rig = openRig({ solver: REAL_SOLVER, jobs: 1 });
  const { results } = await rig.compute({ kind: 'sweep', ra: [3e3], pr: [1, 2], alpha: [1.6] });
  expect(results.solutions.map(({ parent }) => parent)).toEqual([null, null]);
});

test("the user's choice of start is kept, if its walls match", async () => {
  const rig = await stockedRig();
  expect(await parentOf(rig, { ...solve, from: 3 })).toBe(3);
  expect(rig.assignments[1].start.seed).toMatchObject({ chosen: true });
  await expect(rig.compute({ ...solve, from: 3, walls: 'free-slip' })).rejects.toMatchObject({ code: 'bad-request' });
});

test('damaged fields are passed over, unless the user named them', async () => {
  const rig = await stockedRig();
  damage(rig, 2);
  await expect(rig.compute({ ...solve, from: 2 })).rejects.toMatchObject({ code: 'library' });
  expect(await parentOf(rig, solve)).toBe(1);
});

test('solving again from another start finds the stored solution, and keeps no copy', async () => {
  const rig = await stockedRig();
  expect(idsOf((await rig.compute({ ...solve, ra: 6e3, from: 1 })).results)).toEqual([2]);
});
