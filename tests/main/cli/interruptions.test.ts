import Sqlite from 'better-sqlite3';
import { beforeAll, describe, expect, test } from 'vitest';
import {
  json,
  libraryIn,
  nusselt,
  processesOf,
  signal,
  startJob,
  SYSTEM_NODE,
  until,
  useFolders,
  withoutIds,
} from './harness.ts';

const newFolder = useFolders();

/** Read directly, because a command would take longer to start than the solver takes over a point. */
function savedSolutions(folder) {
  let library;
  try {
    library = new Sqlite(libraryIn(folder), { readonly: true, fileMustExist: true });
    return library.prepare('SELECT count(*) FROM solutions').pluck().get();
  } catch {
    return 0;
  } finally {
    library?.close();
  }
}

/** Starts a sweep, and returns once it has saved a few more points. */
async function underWay(folder, command, node = process.execPath) {
  const before = savedSolutions(folder);
  const job = startJob(folder, command, node);
  await until(() => savedSolutions(folder) >= before + 3 || job.child.exitCode !== null);
  return job;
}

const solversOf = (child) => processesOf(child).filter(({ isSolver }) => isSolver);
const killSolvers = (child) => solversOf(child).forEach(({ pid }) => signal(pid, 'SIGKILL'));

describe.each([
  ['two branches', 'sweep --pr 1,7 --ra 1e4:1e6 --points 30 --alpha 2.5 --jobs 2'],
  ['every maximum', 'sweep --pr 10 --ra 3e4:1e6 --points 24 --track all'],
])('a sweep of %s', (_, sweep) => {
  let undisturbed;
  beforeAll(async () => {
    undisturbed = withoutIds(await json(newFolder(), sweep));
  });

  async function expectResumeToFinish(folder, child) {
    await until(() => processesOf(child).length === 0);
    const saved = (await json(folder, 'list')).solutions;
    expect(saved.length, 'the sweep was cut short').toBeLessThan(undisturbed.solutions.length);

    const resumed = await json(folder, 'resume');
    expect(withoutIds(resumed)).toEqual(undisturbed);
    expect(resumed.solutions).toEqual(expect.arrayContaining(saved));
    expect(savedSolutions(folder)).toBe(undisturbed.solutions.length);
  }

  test('stops on Ctrl-C, says how to go on, and is then answered from the library', async () => {
    const folder = newFolder();
    const { child, outcome } = await underWay(folder, sweep, SYSTEM_NODE);
    signal(-child.pid, 'SIGINT');
    expect(await outcome).toMatchObject({ signal: 'SIGINT', stderr: expect.stringMatching(/nusselt resume 1\n$/) });
    expect(processesOf(child)).toEqual([]);
    await expectResumeToFinish(folder, child);

    const again = await nusselt(folder, `${sweep} --json`);
    expect(again.stderr).toContain('from the library');
    expect(withoutIds(JSON.parse(again.stdout))).toEqual(undisturbed);
  });

  test('survives SIGKILL of the main process', async () => {
    const folder = newFolder();
    const { child } = await underWay(folder, sweep);
    child.kill('SIGKILL');
    await expectResumeToFinish(folder, child);
  });

  test('finishes by itself after SIGKILL of its solvers', async () => {
    const { child, outcome } = await underWay(newFolder(), `${sweep} --json`);
    killSolvers(child);
    const { status, stdout, stderr } = await outcome;
    expect(status).toBe(0);
    expect(stderr).toContain('killed by SIGKILL');
    expect(withoutIds(JSON.parse(stdout))).toEqual(undisturbed);
    expect(processesOf(child)).toEqual([]);
  });
});

describe('a sweep of one branch', () => {
  const sweep = (alpha) => `sweep --pr 1 --ra 1e4:1e6 --points 60 --alpha ${alpha} --json`;

  test('stops on SIGTERM to the launcher, and still prints one object', async () => {
    const { child, outcome } = await underWay(newFolder(), `${sweep(2)} --db library.sqlite`, SYSTEM_NODE);
    child.kill('SIGTERM');
    const { stdout, stderr } = await outcome;
    expect(JSON.parse(stdout).error.code).toBe('interrupted');
    expect(stderr).toContain('nusselt resume 1 --db library.sqlite');
    expect(processesOf(child)).toEqual([]);
  });

  test('outlasts a hang-up when it writes to no terminal, as under nohup', async () => {
    const { child, outcome } = await underWay(newFolder(), sweep(2), SYSTEM_NODE);
    signal(-child.pid, 'SIGHUP');
    expect(JSON.parse((await outcome).stdout).solutions).toHaveLength(60);
  });

  test('does not outlive its launcher, and one resume finishes all such runs', async () => {
    const folder = newFolder();
    for (const alpha of [2, 3]) {
      const { child } = await underWay(folder, sweep(alpha), SYSTEM_NODE);
      child.kill('SIGKILL');
      await until(() => processesOf(child).length === 0);
    }
    expect((await json(folder, 'runs')).runs).toMatchObject([{ state: 'interrupted' }, { state: 'interrupted' }]);
    expect((await json(folder, 'resume')).solutions).toHaveLength(120);
  });

  test('fails if its solver keeps dying, lists what it finished, and can be resumed by id', async () => {
    const folder = newFolder();
    const { child, outcome } = await underWay(folder, sweep(2));
    await until(() => {
      killSolvers(child);
      return child.exitCode !== null;
    });
    const { status, stdout, stderr } = await outcome;
    const { solutions, error } = JSON.parse(stdout);
    expect(status).toBe(1);
    expect(error.message).toMatch(/^Run 1 failed after \d+ of 60 points: .*SIGKILL/);
    expect(stderr).toContain(error.message);
    expect(solutions).toHaveLength(savedSolutions(folder));
    expect((await json(folder, 'resume 1')).solutions).toHaveLength(60);
  });
});
