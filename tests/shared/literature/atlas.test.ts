import { readFileSync, readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ATLAS } from '../../../src-shared/literature/atlas.ts';
import { parseStudy } from '../../../src-shared/requests/study.ts';
import { maxima } from '../../solver/support.ts';

const folder = new URL('../../../atlas/', import.meta.url);
const [headings, ...lines] = readFileSync(new URL('atlas.csv', folder), 'utf8')
  .trim()
  .split('\n')
  .map((line) => line.split(','));
const rows = lines.map((cells) =>
  Object.fromEntries(cells.map((cell, k) => [headings[k], cell === 'inf' ? cell : Number(cell)])),
);

test('the overlays are the first two tracks of the CSV', () => {
  const drawn = ATLAS.flatMap(({ points }) => points.map(({ pr, ra, alpha, nu }) => [pr, ra, alpha, nu].join()));
  const listed = rows.filter(({ maximum }) => maximum <= 2).map(({ pr, ra, alpha, nu }) => [pr, ra, alpha, nu].join());
  expect(drawn.sort()).toEqual(listed.sort());
  expect(Math.max(...rows.map(({ nuError }) => nuError))).toBeLessThanOrEqual(1e-6);
});

test('each study ends where its rows do', () => {
  const studies = readdirSync(folder).filter((file) => file.endsWith('.toml'));
  expect(studies).toHaveLength(6);
  for (const file of studies) {
    const [{ pr, ra }] = parseStudy(readFileSync(new URL(file, folder)), file);
    expect(rows.findLast((row) => row.pr === pr[0]).ra / ra.to).toBeCloseTo(1, 9);
  }
});

test('a fresh computation gives its rows', () => {
  const listed = rows.filter(({ pr, ra }) => pr === 7 && ra === 1e6);
  const { solutions } = maxima(7, [1e6], 'all');
  expect(listed).toHaveLength(2);
  for (const { maximum, nu, alpha } of listed) {
    const found = solutions.find((solution) => solution.maximum === maximum);
    expect([found.nu / nu, found.alpha / alpha]).toEqual([expect.closeTo(1, 6), expect.closeTo(1, 3)]);
  }
});
