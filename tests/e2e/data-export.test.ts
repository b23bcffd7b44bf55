import { readFileSync } from 'node:fs';
import { test } from 'vitest';
import { expect, useWorkbench } from './support/index.ts';

const workbench = useWorkbench();

test('the plotted branches are saved as a library, which merges into another', async () => {
  const server = await workbench.serve();
  const request = { kind: 'sweep', ra: [3e3, 5e3], pr: [1], alpha: [2] };
  await server.call('runs.submit', { request });
  await server.call('runs.wait', { id: 1 });
  const page = await workbench.open(server);
  await page.getByText('Branches').first().click();
  await page.getByRole('button', { name: 'Save as a table or a library' }).click();
  const dialog = page.getByRole('dialog');
  await dialog.getByText('Library', { exact: true }).click();
  const download = page.waitForEvent('download');
  await dialog.getByRole('button', { name: 'Save', exact: true }).click();
  const base64 = readFileSync(await (await download).path(), 'base64');

  const other = await workbench.serve();
  expect(await other.call('transfer.merge', { base64 })).toMatchObject({ runs: 1, branches: 1, solutions: 2 });
  expect(await other.call('runs.submit', { request })).toMatchObject({ outcome: 'library' });
});
