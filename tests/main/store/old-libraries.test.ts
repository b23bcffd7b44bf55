// Each fixture was written by the release that introduced its format. Never regenerate one.
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { openRig, REAL_SOLVER, scratchLibrary } from '../support/rig.ts';

function openFixture(name) {
  const library = scratchLibrary();
  writeFileSync(library, gunzipSync(readFileSync(new URL(`../../fixtures/library-${name}.gz`, import.meta.url))));
  return openRig({ library, solver: REAL_SOLVER });
}

test('a library of format 1 opens whole, after a backup', async () => {
  const rig = openFixture('format-1');
  const runs = await rig.runs.list({});
  expect(runs.map(({ state, solutions }) => `${state} ${solutions}`)).toEqual([
    'done 3',
    'done 1',
    'done 2',
    'interrupted 32',
  ]);
  expect(runs[0].name).toBe('Près du seuil');
  expect(await rig.branches.list({})).toHaveLength(3);
  const { solutions, events } = await rig.solutions.list({});
  expect(solutions).toHaveLength(38);
  expect(solutions[3]).toMatchObject({ pr: 'inf', walls: 'free-slip', nu: expect.closeTo(3.0966424, 6) });
  expect(events).toMatchObject([{ type: 'fold', alpha: expect.closeTo(0.605655, 5) }]);
  expect(readdirSync(dirname(rig.library)).filter((file) => /format-1/.test(file))).toHaveLength(1);
});

test('its saved fields seed a solve, and its interrupted run resumes from its checkpoint', async () => {
  const rig = openFixture('format-1');
  const { results } = await rig.compute({ kind: 'solve', ra: 1e4, pr: 7, alpha: 0.9, from: 6 });
  expect(results.solutions).toMatchObject([{ folds: 1, nu: expect.closeTo(2.0265503, 6) }]);
  await rig.runs.resume({ id: 4 });
  expect(await rig.runs.wait({ id: 4 })).toMatchObject({ state: 'done', solutions: 60 });
});
