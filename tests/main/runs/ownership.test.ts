import { spawn, spawnSync, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { SCRIPT } from '../support/made-up.ts';
import { idsOf, openRig, PATIENTLY, shortSweep } from '../support/rig.ts';

const HOST = fileURLToPath(new URL('../support/host.ts', import.meta.url));
const request = shortSweep(SCRIPT.toilsOnceOnSecond);

/** Another main process, with run 1 under way and one point stored. */
async function startHost(library: string): Promise<{ host: ChildProcess; solverPid: number }> {
  const host = spawn(process.execPath, [HOST, library, JSON.stringify(request)], { stdio: ['ignore', 'pipe', 2] });
  onTestFinished(() => void host.kill('SIGKILL'));
  const [line] = await once(host.stdout!, 'data');
  return { host, solverPid: Number(String(line)) };
}

function isRunning(pid: number): boolean {
  return /^\s*[^Z\s]/.test(spawnSync('ps', ['-o', 'stat=', '-p', String(pid)], { encoding: 'utf8' }).stdout);
}

test("a live owner's run is never taken", async () => {
  const rig = openRig();
  await startHost(rig.library);
  expect(await rig.runs.resume({ id: 1 })).toMatchObject({ state: 'running' });
  expect(await rig.runs.submit({ request })).toMatchObject({ run: { id: 1 }, outcome: 'resumed' });
  await expect(rig.runs.cancel({ id: 1 })).rejects.toThrow(/another Nusselt process/);
  expect(rig.processes).toEqual([]);
});

test.skipIf(process.platform === 'win32')(
  'a killed owner loses its run while still a zombie, and its solver',
  async () => {
    const rig = openRig();
    const { host, solverPid } = await startHost(rig.library);
    expect(isRunning(solverPid)).toBe(true);
    host.kill('SIGKILL');
    // Holding the event loop keeps the host from being reaped.
    while (isRunning(host.pid!) || isRunning(solverPid));
    expect(await rig.runs.get({ id: 1 })).toMatchObject({ state: 'interrupted', pointsDone: 1 });
  },
);

test.skipIf(process.platform === 'win32')('a solver ignores Ctrl-C', async () => {
  const rig = openRig();
  const { host, solverPid } = await startHost(rig.library);
  process.kill(solverPid, 'SIGINT');
  await rig.compute(shortSweep(1));
  expect([isRunning(solverPid), await rig.runs.log({ id: 1 })]).toEqual([true, []]);
  host.kill('SIGKILL');
  await expect.poll(() => isRunning(solverPid), PATIENTLY).toBe(false);
});

test('of two that wait for a run whose owner dies, exactly one finishes it', async () => {
  const first = openRig();
  const second = openRig({ library: first.library });
  const { host } = await startHost(first.library);
  const waiting = Promise.all([first.compute(request), second.compute(request)]);
  host.kill('SIGKILL');
  for (const { run, results } of await waiting) expect([run.state, idsOf(results)]).toEqual(['done', [1, 2, 3]]);
  expect(first.assignments.length + second.assignments.length).toBe(1);

  await Promise.all([first.close(), second.close()]);
  expect(readdirSync(dirname(first.library))).toEqual(['library.nusselt']);
});
