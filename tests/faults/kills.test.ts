import { setTimeout as sleep } from 'node:timers/promises';
import Sqlite from 'better-sqlite3';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { json, libraryIn, processesOf, signal, startJob, until, useFolders, withoutIds } from '../main/cli/harness.ts';

const newFolder = useFolders();
const KILLS = 100;
const SWEEPS = [
  'sweep --pr 1,7 --ra 1e4:1e7 --points 25 --alpha 2.5',
  'sweep --pr 10 --ra 3e4:1e6 --points 10 --track all',
  'sweep --pr 7 --ra 1e4 --alpha 1.5:0.5 --points 21',
];

test('100 SIGKILLs at random moments change no result', { timeout: 900_000 }, async () => {
  const seed = Number(process.env.SEED ?? 1);
  const blows = fc.sample(fc.record({ after: fc.noBias(fc.nat(1100)), victim: fc.nat(3) }), {
    seed,
    numRuns: 10 * KILLS,
  });
  const undisturbed = [];
  for (const sweep of SWEEPS) undisturbed.push(withoutIds(await json(newFolder(), sweep)));

  for (let kills = 0, round = 0; kills < KILLS; round++) {
    const [folder, sweep] = [newFolder(), SWEEPS[round % SWEEPS.length]];
    for (let isDone = false; !isDone && kills < KILLS;) {
      const { after, victim } = blows.pop();
      const { child, outcome } = startJob(folder, sweep);
      isDone = await Promise.race([outcome.then(() => true), sleep(after, false)]);
      if (!isDone) {
        kills++;
        const solver = processesOf(child).find(({ isSolver }) => isSolver);
        // The main process alone, the whole group, or a solver and a moment later the main process.
        if (victim === 0 && solver) await sleep(200, signal(solver.pid, 'SIGKILL'));
        signal(victim === 1 ? -child.pid : child.pid, 'SIGKILL');
      }
      await until(() => processesOf(child).length === 0);
    }
    const expected = undisturbed[round % SWEEPS.length];
    expect(withoutIds(await json(folder, sweep))).toEqual(expected);
    const library = new Sqlite(libraryIn(folder));
    expect(library.pragma('integrity_check', { simple: true })).toBe('ok');
    expect(library.pragma('foreign_key_check')).toEqual([]);
    expect(library.prepare('SELECT count(*) FROM solutions').pluck().get()).toBe(expected.solutions.length);
    library.close();
  }
});
