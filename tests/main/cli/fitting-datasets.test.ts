import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { json, nusselt, useFolders } from './harness.ts';

const newFolder = useFolders();

async function importLaw(folder, exponent) {
  const file = join(folder, 'law.csv');
  await writeFile(file, ['Ra,Nu', ...[1e6, 1e7, 1e8, 1e9].map((ra) => `${ra},${0.125 * ra ** exponent}`)].join('\n'));
  await json(folder, `import ${file}`);
}

test('the only table is fitted unasked, and one of several by its id', async () => {
  const folder = newFolder();
  await importLaw(folder, 0.3);
  expect((await nusselt(folder, 'fit')).stdout).toContain('Nu = 0.1250 Ra^0.3000');

  await importLaw(folder, 0.25);
  expect(await nusselt(folder, 'fit')).toMatchObject({ status: 2, stderr: expect.stringContaining('--dataset 2') });
  const fit = await json(folder, 'fit --dataset 2 --ra 1e7:1e9');
  expect(fit.exponent).toBeCloseTo(0.25, 10);
  expect(fit.omitted).toEqual([{ solution: 1, reason: 'range' }]);
  expect((await nusselt(folder, 'fit --dataset 9')).status).toBe(2);
  expect((await nusselt(folder, 'fit --dataset 1 --track first')).status).toBe(2);
});
