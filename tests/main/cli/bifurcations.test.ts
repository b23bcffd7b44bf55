/** Reference values are from an independent Fourier-Chebyshev code. */
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { beforeAll, expect, test } from 'vitest';
import { json, libraryIn, nusselt, processesOf, signal, startJob, until, useFolders } from './harness.ts';

const newFolder = useFolders();
const home = newFolder();
const ROLLS = '--pr 1 --alpha 4 --ra 1e4,1.4e4';

/** A library whose event 1 is the branch point at Ra = 12556.66, where the rolls tilt. */
function withBranchPoint() {
  const folder = newFolder();
  copyFileSync(libraryIn(home), libraryIn(folder));
  return folder;
}

beforeAll(async () => {
  const { solutions, events } = await json(home, `sweep ${ROLLS} --stop-at branch-point --perturbations planar`);
  expect(solutions).toMatchObject([{ ra: 1e4, meanFlow: 0, drift: 0 }]);
  expect(events).toMatchObject([{ id: 1, type: 'branch-point', ra: expect.closeTo(12556.66, 1) }]);
});

test('a switch finds tilted rolls, which only --from goes on with', async () => {
  const folder = withBranchPoint();
  expect((await nusselt(folder, 'list')).stdout).toMatch(/Event ID\n.*\nbranch-point .* 1\n/);
  expect(await json(folder, 'switch 1 --ra 1.6e4')).toMatchObject({
    solutions: [
      {
        id: 2,
        symmetry: 'half-turn',
        nu: expect.closeTo(1.705583594, 7),
        meanFlow: expect.closeTo(3.979976, 4),
        drift: 0,
      },
    ],
    ...{ orbits: [], events: [], criticality: 'supercritical', notes: [] },
  });
  const again = await nusselt(folder, 'switch 1 --ra 16000');
  expect(again.stdout).toMatch(/tilted rolls, from the supercritical branch point[^]*Mean flow/);
  expect(again.stderr).toContain('from the library');

  const solve = async (args) => (await json(folder, `solve --pr 1 --alpha 4 ${args}`)).solutions[0];
  expect((await solve('--ra 2e4 --from 2')).nu).toBeCloseTo(1.576520388, 7);
  expect(await solve('--ra 2e4')).toMatchObject({ symmetry: 'mirror+half-turn', otherStates: [{ id: 3 }] });
  expect(await json(folder, 'stability 2')).toMatchObject({
    stable: true,
    perturbations: expect.stringContaining('mean flow'),
  });
});

test('the side with no branch fails, and a bad request computes nothing', async () => {
  const folder = withBranchPoint();
  const { status, stdout } = await nusselt(folder, 'switch 1 --ra 1e4 --json');
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject({ solutions: [], error: { message: expect.stringContaining('higher Ra') } });
  for (const [args, message] of [
    ['switch 7 --ra 2e4', 'There is no event 7'],
    ['switch --ra 2e4', "The event's id is missing"],
    ['follow 1 --k 9 --pr 2', 'exactly one of Ra, Pr and α'],
    ['diagram --pr 1 --ra 1e4:2e4', '--alpha (or --k or --gamma) is missing'],
  ]) {
    expect(await nusselt(folder, args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  }
});

test('a follow gives the event at each value, on both sides', async () => {
  const folder = withBranchPoint();
  const { events, curve, turns, free } = await json(folder, 'follow 1 --k 9,8,7.8');
  expect(events).toMatchObject([
    { alpha: 3.9 },
    { id: 1 },
    { alpha: 4.5, ra: expect.closeTo(15135.8, 0), hasState: true },
  ]);
  expect([curve[0].alpha, curve.at(-1).alpha, turns, free]).toEqual([3.9, 4.5, [], 'ra']);
  expect((await json(folder, 'list --run 2')).curve).toEqual(curve);
});

test('a Hopf point gives orbits, which are listed and exported', async () => {
  const folder = newFolder();
  await json(folder, 'sweep --pr 7 --alpha 1.5585 --ra 5e4,5.5e4 --stability --tol 1e-6');
  const { solutions, orbits } = await json(folder, 'switch 1 --ra 6e4 --orbit-tol 1e-3');
  expect(solutions).toEqual([]);
  expect(orbits).toMatchObject([
    { ra: 6e4, period: expect.closeTo(10.8863, 1), meanNu: expect.closeTo(4.03371, 2), verdict: 'stable' },
  ]);
  expect((await json(folder, 'list')).orbits).toEqual(orbits);
  expect((await nusselt(folder, 'runs 2')).stdout).toMatch(/Orbits[^]*orbits from Ra = 5.167/);
  const { file } = await json(folder, 'export --run 2 --table --out orbits.csv');
  expect(readFileSync(file, 'utf8')).toContain(`"orbit",${orbits[0].period},`);
});

function storedBatches(folder) {
  const library = new Sqlite(libraryIn(folder), { readonly: true });
  try {
    return library.prepare('SELECT total(batches) FROM tasks WHERE run = 2').pluck().get();
  } finally {
    library.close();
  }
}

test.each([
  ['switch 1 --ra 1.3e4:1.6e4 --points 12 --tol 1e-6', 3],
  ['follow 1 --alpha 4.05:4.5 --points 6 --tol 1e-6', 3],
  ['diagram --pr 1 --alpha 4 --ra 1.2e4:1.5e4 --points 5 --depth 1 --tol 1e-4', 8],
])('%s, killed, goes on in another library to the same results', async (command, batches) => {
  const [folder, elsewhere] = [withBranchPoint(), newFolder()];
  const undisturbed = await json(withBranchPoint(), command);
  const { child } = startJob(folder, command);
  await until(() => storedBatches(folder) >= batches || child.exitCode !== null);
  signal(-child.pid, 'SIGKILL');
  await until(() => processesOf(child).length === 0);
  await json(elsewhere, `merge ${libraryIn(folder)}`);
  expect(await json(elsewhere, 'resume')).toEqual(undisturbed);
});

test('a diagram lists each branch with its origin', async () => {
  const { branches, solutions, orbits } = await json(newFolder(), `diagram ${ROLLS} --depth 1 --tol 1e-5`);
  expect(branches).toMatchObject([
    { origin: null, solutions: [{ ra: 1e4 }, { ra: 1.4e4 }], events: [{ type: 'branch-point' }] },
    { origin: { ra: expect.closeTo(12556.66, 0), symmetry: 'half-turn' }, solutions: [{ ra: 1.4e4 }], orbits: [] },
  ]);
  expect([solutions.length, orbits]).toEqual([3, []]);
});

test("Slurm's tasks are handed their event, and their merged libraries answer the study", async () => {
  const folder = withBranchPoint();
  const [{ id }] = (await json(folder, 'follow 1 --alpha 4.1')).events;
  const study = `event = ${id}\n[[switch]]\nra = 1.6e4\n[[follow]]\npr = 1.1\n[[diagram]]\npr = 1\nk = 8\nra = [9e3, 1e4]\n`;
  writeFileSync(join(folder, 'a.toml'), study);
  expect(await json(folder, 'slurm --study a.toml')).toMatchObject({ tasks: 3 });
  const tasks = [1, 2, 3].map((task) => `a-slurm/curve-${task}`);
  for (const task of tasks) await json(folder, `sweep --study ${task}.toml --db ${task}.nusselt`);
  const { merged } = await json(folder, `merge ${tasks.map((task) => `${task}.nusselt`).join(' ')}`);
  expect(merged.map(({ added }) => added.events)).toEqual([0, 1, 0]);
  expect((await nusselt(folder, 'sweep --study a.toml')).stderr.match(/from the library/g)).toHaveLength(3);
});

test('a diagram begins at the first value given, where a wide cell has other states at the last', async () => {
  const { branches } = await json(newFolder(), 'diagram --pr 7 --ra 1e4 --alpha 0.7:0.55 --points 2 --depth 0');
  expect(branches[0].solutions[0]).toMatchObject({ alpha: 0.7, stability: { verdict: 'stable' } });
  expect(branches[0].events.map(({ type }) => type).slice(0, 2)).toEqual(['branch-point', 'fold']);
});
