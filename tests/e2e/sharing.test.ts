import { readFileSync } from 'node:fs';
import { test } from 'vitest';
import { parseJobs } from '../../src-shared/requests/study.ts';
import { expect, useWorkbench } from './support/index.ts';

const workbench = useWorkbench();

test("the workbench and two command lines share a library: each run is done once, and the page shows the others' points", async () => {
  const server = await workbench.serve();
  const page = await workbench.open(server);
  const shared = 'sweep --pr 1 --ra 1e4:1e6 --points 30 --alpha 2.5';
  await page.getByLabel('Rayleigh number Ra').fill('1e4:1e5');
  const commands = [
    server.cli(shared),
    server.cli(shared).then(() => server.cli('sweep --pr 7 --ra 1e4,2e4 --alpha 2')),
  ];
  await page.getByRole('button', { name: 'Start run' }).click();
  const [first] = await Promise.all(commands);
  expect(first.solutions).toHaveLength(30);

  await expect(page.getByRole('list', { name: 'Finished' }).getByRole('listitem')).toHaveCount(3);
  await page.getByRole('button', { name: 'Branches', exact: true }).click();
  await expect(page.getByText('3 of 3 plotted, 37 points')).toBeVisible();
  expect((await server.call('solutions.list')).solutions).toHaveLength(37);
});

test('a study saved from the form runs on the command line, and loads into the form again', async () => {
  const server = await workbench.serve();
  const page = await workbench.open(server);
  await page.getByLabel('Rayleigh number Ra').fill('2e3:2e4');
  await page.getByLabel('Name', { exact: true }).fill('"Near" onset');
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Save as a study' }).click();
  const file = await (await download).path();
  expect((await server.cli(`sweep --study ${file}`)).solutions).toHaveLength(5);

  await page.getByLabel('Rayleigh number Ra').fill('1e9');
  await page
    .locator('input[accept=".toml"]')
    .setInputFiles({ name: 'a.toml', mimeType: 'text/plain', buffer: readFileSync(file) });
  await expect(page.getByLabel('Rayleigh number Ra')).toHaveValue('2000:20000');
  await page.getByRole('button', { name: 'Start run' }).click();
  await expect(page.getByText('The library already holds this')).toBeVisible();
});

test('a diagram is saved and loaded as a study, and a study of several kinds is offered to start', async () => {
  const page = await workbench.open(await workbench.serve());
  const load = (buffer) =>
    page.locator('input[accept=".toml"]').setInputFiles({ name: 'a.toml', mimeType: 'text/plain', buffer });
  const diagram = '[[diagram]]\npr = 1\nk = 8\nra = "8e3:9e3"\npoints = 2\ndepth = 0\n';
  await load(Buffer.from(diagram));
  await expect(page.getByLabel('Rayleigh number Ra')).toHaveValue('8000:9000');
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Save as a study' }).click();
  const [{ job }] = parseJobs(readFileSync(await (await download).path()), 'study.toml');
  expect(job).toMatchObject({ kind: 'diagram', width: { notation: 'k', value: [8] }, points: 2, depth: 0 });
  expect(job.perturbations).toBe('planar');

  await load(Buffer.from(`${diagram}[[sweep]]\npr = 1\nk = 4\nra = 3e3\n`));
  await page.getByRole('button', { name: 'Start', exact: true }).click();
  await expect(page.getByRole('list', { name: 'Finished' }).getByRole('listitem')).toHaveCount(2);
});

test('a library file that is given to the page is merged', async () => {
  const [source, target] = await Promise.all([
    workbench.serve('sweep --pr 1 --ra 3e3,4e3 --alpha 2'),
    workbench.serve(),
  ]);
  await source.stop();
  const page = await workbench.open(target);
  await page.locator('input[type=file][multiple]').setInputFiles(source.library);
  await expect(page.getByText(/library.sqlite: .*2 solutions/)).toBeVisible();
  await expect(page.getByRole('list', { name: 'Finished' }).getByRole('listitem')).toHaveCount(1);
});
