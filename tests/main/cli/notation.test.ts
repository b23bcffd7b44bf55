import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parseNumber } from '../../../src-shared/notation/numbers.ts';
import { parseWidth } from '../../../src-shared/notation/wavenumber.ts';
import { json, ROOT, useFolders } from './harness.ts';

const newFolder = useFolders();

test.each([
  ['3pi/2', (3 * Math.PI) / 2],
  ['3 * π / 2', (3 * Math.PI) / 2],
  ['pi/sqrt(2)', Math.PI / Math.SQRT2],
  ['2√2', 2 * Math.SQRT2],
  ['3/(2pi)', 3 / (2 * Math.PI)],
  ['1/2', 0.5],
  ...['1/2pi', 'pi2', 'pi/0', 'pi/', '1/2/3', ''].map((text) => [text, undefined]),
])('the width %j', (text, value) => expect(parseWidth(text)).toBe(value));

test('a fractional power needs its brackets', () => {
  expect(['10^(13/4)', '10^{13/4}', '10^13/4'].map((text) => parseNumber(text))).toEqual([
    10 ** 3.25,
    10 ** 3.25,
    undefined,
  ]);
});

test("the field's own words on the command line", async () => {
  const folder = newFolder();
  const { solutions } = await json(folder, 'sweep --ra onset:10^(13/4) --pr 1 --k 3pi/4 --walls stress-free');
  expect(solutions.map(({ ra }) => Math.round(ra))).toEqual([667, 1000, 1778]);
  expect(solutions[0]).toMatchObject({ alpha: (3 * Math.PI) / 8, walls: 'free-slip', nu: expect.closeTo(1.02, 2) });
  expect((await json(folder, 'extend 1 --to 4e3')).solutions).toHaveLength(5);

  const below = await json(folder, 'sweep --ra 1e3:1e4 --per-decade 1 --pr 1 --gamma 0.5,2,1 --walls rigid');
  expect(below.solutions.map(({ gamma }) => gamma)).toEqual([2, 1]);
  expect(below.notes).toHaveLength(3);
  expect((await json(folder, 'extend 2 --to 1e5')).solutions.map(({ gamma }) => gamma).sort()).toEqual([1, 1, 2, 2]);
});

test('a no-break space in a study is a space', async () => {
  const { solutions } = await json(newFolder(), `sweep --study ${join(ROOT, 'tests/fixtures/tables/nbsp-study.toml')}`);
  expect(solutions).toMatchObject([{ ra: 3000 }]);
});
