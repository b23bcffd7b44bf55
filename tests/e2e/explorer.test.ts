import { readFileSync } from 'node:fs';
import { beforeAll, test } from 'vitest';
import { expect, useWorkbench } from './support/index.ts';

const workbench = useWorkbench();
const HOSTILE = '<img src=x onerror="document.title=`owned`">';
let shared;

beforeAll(async () => {
  shared = await workbench.serve(
    'sweep --pr 10 --ra 1e5:1e7 --per-decade 1 --tol 1e-5',
    'sweep --pr 1 --ra 1e4 --alpha 1:3 --points 60 --tol 1e-5',
    'solve --pr 7 --ra 2e4 --alpha 2',
  );
});

async function explore(server) {
  const page = await workbench.open(server);
  await page.getByRole('button', { name: 'Branches', exact: true }).click();
  const list = page.getByRole('complementary', { name: 'Branch list' });
  const table = page.getByRole('grid', { name: 'Solutions' });
  return {
    ...{ page, list, table },
    entries: list.getByRole('group', { name: 'Branches' }).getByRole('listitem'),
    selectedRow: table.getByRole('row', { selected: true }),
    inspector: page.getByRole('complementary', { name: 'Inspector' }),
    plot: page.getByRole('region', { name: 'Plot', exact: true }),
  };
}

async function exported(page, format) {
  await page.getByRole('button', { name: 'Export…' }).click();
  const dialog = page.getByRole('dialog');
  await dialog.getByRole('radio', { name: format }).check();
  const download = page.waitForEvent('download');
  await dialog.getByRole('button', { name: 'Save' }).click();
  const text = readFileSync(await (await download).path(), 'utf8');
  await expect(dialog).toBeHidden();
  return text;
}

test('an empty library says so, and then shows points as they arrive', async () => {
  const server = await workbench.serve();
  const { page, entries, table } = await explore(server);
  await expect(page.getByText('No solutions yet')).toBeVisible();
  const readings = [];
  page.on('request', (request) => request.url().endsWith('catalog.read') && readings.push(request.postDataJSON()));

  await server.call('runs.submit', { request: { kind: 'sweep', ra: [3e3, 1e4, 3e4], pr: [1], alpha: [2] } });
  await expect(entries).toHaveText([/Pr = 1, α = 2.*3 points/]);
  await server.call('runs.submit', { request: { kind: 'optimize', ra: 1e4, pr: 7 } });
  await expect(entries).toHaveText([/3 points/, /Optimisations.*1 point/]);
  await expect(table.getByRole('row')).toHaveCount(5);
  expect(readings.at(-1).since).toBeGreaterThan(0);
});

test('a solution tells of the other state in its place', async () => {
  const wide = await workbench.serve('sweep --pr 1 --gamma 4 --ra 3e3,1e4', 'solve --ra 1e4 --pr 1 --gamma 4');
  const page = await workbench.open(wide);
  await page.getByRole('navigation').getByRole('button', { name: 'Runs' }).click();
  await page
    .getByText(/^solve /i)
    .first()
    .click();
  await expect(page.getByRole('list', { name: 'Notes' })).toContainText('Nu = 1.85173 (solution 2)');
  await page.getByRole('button', { name: 'See its fields' }).click();
  await page.keyboard.press('2');
  await expect(page.getByRole('region', { name: 'Selected solution' })).toContainText('another state');
});

test('presets, compensation and visibility shape the figure, and are remembered', async () => {
  const { page, list, entries, plot } = await explore(shared);
  await expect(entries).toHaveText([/maximum 1/, /maximum 2/, /Not plotted: Ra is fixed/, /Single solves/]);
  await plot.getByRole('radio', { name: 'α–Ra' }).check();
  const svg = await exported(page, 'SVG');
  expect(svg).toContain('Neutral curve');
  expect(svg).toContain('Crossover');

  await plot.getByRole('radio', { name: 'Nu–Ra' }).check();
  await plot.getByRole('button', { name: 'Compensate' }).click();
  await plot.getByLabel('Exponent').fill('a third');
  await expect(plot.getByRole('alert')).toContainText('The exponent must be a number');
  await plot.getByLabel('Exponent').fill('2/7');
  await entries.last().dblclick();
  await page.getByRole('radio', { name: 'Colour 6' }).check();

  await page.reload();
  await expect(list).toContainText('1 of 4 plotted, 1 point');
  await entries.last().click();
  await expect(page.getByRole('radio', { name: 'Colour 6' })).toBeChecked();
  const [{ nu }] = (await shared.call('solutions.list', { pr: 7 })).solutions;
  expect(await exported(page, 'CSV')).toContain(`${nu / 2e4 ** (2 / 7)}`.slice(0, 10));

  await list.getByRole('searchbox').fill('pr=10');
  await expect(entries).toHaveCount(2);
  await expect(plot).toContainText('Nothing is plotted');
  await plot.getByRole('button', { name: 'Show all' }).click();
  await expect(list).toContainText('3 of 4 plotted');
});

test('the table sorts, renders only what is in sight, and is walked by keyboard', async () => {
  const { page, list, table, plot, selectedRow, inspector } = await explore(shared);
  await plot.getByRole('radio', { name: 'Nu–α' }).check();
  await list.getByRole('searchbox').fill('Ra = 1e4');
  await expect(table).toHaveAttribute('aria-rowcount', '61');
  expect(await table.getByRole('row').count()).toBeLessThan(30);

  const { solutions } = await shared.call('solutions.list', { pr: 1 });
  const ids = solutions.sort((a, b) => b.nu - a.nu).map(({ id }) => id);
  await table.getByRole('button', { name: 'Nu', exact: true }).dblclick();
  for (const [key, index] of [
    ['Home', 0],
    ['ArrowDown', 1],
    ['End', 59],
    ['ArrowUp', 58],
  ]) {
    await table.press(key);
    await expect(inspector.getByRole('heading', { name: `Solution ${ids[index]}`, exact: true })).toBeVisible();
    await expect(selectedRow).toBeInViewport({ ratio: 0.9 });
  }
  await page.keyboard.press('Enter');
  await expect(page.locator('[data-drawn]').first()).toBeVisible();
  await page.keyboard.press('2');
  await expect(selectedRow).toBeInViewport();
});

test('a point clicked in the plot is selected in the table, and leads on to a run or a fit', async () => {
  const { page, list, entries, plot, selectedRow, inspector } = await explore(shared);
  await entries.last().click();
  const ring = await plot.locator('circle.selected').boundingBox();
  await entries.first().click();
  await expect(selectedRow).toContainText('maximum 1');
  await page.mouse.click(ring.x + ring.width / 2, ring.y + ring.height / 2);
  await expect(selectedRow).toContainText('Single solves');
  await inspector.getByRole('button', { name: 'Continue…' }).click();
  await expect(page.getByRole('region', { name: 'Starting point' })).toBeVisible();

  await page.getByRole('button', { name: 'Branches', exact: true }).click();
  await list.getByRole('searchbox').fill('maximum 2');
  await entries.first().click();
  await inspector.getByRole('button', { name: 'Fit…' }).click();
  await expect(page.getByLabel('Branch', { exact: true }).locator(':checked')).toContainText('maximum 2');
});

test('a branch is renamed, annotated, deleted and restored, and its name stays text', async () => {
  const server = await workbench.serve('sweep --pr 1,7 --ra 3e3:1e4 --points 2 --alpha 2 --jobs 1');
  const { page, list, entries, plot, selectedRow, inspector } = await explore(server);
  for (const [index, name] of [HOSTILE, '=1+1'].entries()) {
    await entries.nth(index).click();
    await page.keyboard.press('F2');
    await page.keyboard.insertText(name);
    await page.keyboard.press('Enter');
    await expect(entries.nth(index)).toContainText(name);
    await expect(selectedRow).toContainText(name);
  }
  await inspector.getByLabel('Branch name').fill(' ');
  await inspector.getByLabel('Note').fill('For figure 3');
  await expect(inspector.getByLabel('Branch name')).toHaveValue('=1+1');
  await entries.first().click();
  const stored = async () => (await server.call('branches.list')).map(({ name, note }) => [name, note]);
  await expect.poll(stored).toEqual([
    [HOSTILE, ''],
    ['=1+1', 'For figure 3'],
  ]);
  await plot.locator('circle.selected').hover({ force: true });
  await expect(plot.getByText(HOSTILE)).toBeVisible();
  expect(await exported(page, 'SVG')).not.toContain('<img');
  expect(await exported(page, 'CSV')).toContain("'=1+1");

  await inspector.getByRole('button', { name: 'Delete branch' }).click();
  await expect(entries).toHaveCount(1);
  await expect(page.getByRole('status').filter({ hasText: 'Deleted' })).toContainText(HOSTILE);
  await expect(page.locator('img[src="x"]')).toHaveCount(0);
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(entries).toHaveCount(2);

  await entries.last().click();
  await page.keyboard.press('Delete');
  await expect.poll(stored).toHaveLength(1);
  await page.reload();
  await list.getByText('1 deleted branch').click();
  await list.getByRole('button', { name: 'Restore =1+1' }).click();
  await expect(entries).toHaveCount(2);
  await expect(inspector.getByLabel('Note')).toHaveValue('For figure 3');
});

test('branches are grouped by run, and hidden and deleted together; events can be selected', async () => {
  const { page, list, entries, inspector } = await explore(shared);
  await page.getByRole('radio', { name: 'Events' }).check();
  await page.getByRole('table', { name: 'Events' }).getByText('Crossover').first().click();
  await expect(inspector).toContainText(/Crossover.*Maximum2/);
  await expect(page.locator('circle.selected')).toHaveCount(1);

  await list.getByRole('heading').click();
  await entries.nth(2).click({ modifiers: ['Control'] });
  await expect(inspector).toContainText('3 selected');
  await inspector.getByRole('button', { name: 'Hide' }).click();
  await expect(list).toContainText('1 of 4 plotted');
  await inspector.getByRole('button', { name: 'Delete 3 branches' }).click();
  await expect(entries).toHaveCount(1);
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(entries).toHaveCount(4);
});

test('a finished run leads to its numbers, and is extended, repeated, renamed and deleted', async () => {
  const server = await workbench.serve(
    'sweep --pr 1 --ra 5e3,6e3 --track second',
    'sweep --pr 1,7 --ra 3e3:6e3 --points 2 --alpha 2',
  );
  const page = await workbench.open(server);
  const detail = page.getByRole('region', { name: 'Selected run' });
  await detail.getByRole('button', { name: 'Extend…' }).click();
  await page.getByLabel('New end of Ra').fill('1.2e4');
  await page.keyboard.press('Enter');
  await expect(detail).toContainText(/done\s*6 points/);
  await expect(page.getByRole('dialog')).toHaveCount(0);

  await detail.getByRole('button', { name: 'Repeat with changes' }).click();
  await expect(page.getByLabel('Prandtl number')).toHaveValue('1, 7');
  await expect(page.getByLabel('Rayleigh number')).toBeFocused();
  await page.keyboard.press('Escape');
  await page.keyboard.press('F2');
  await page.getByLabel('Name of the run').fill('Two fluids');
  await page.keyboard.press('Enter');
  await expect(detail.getByRole('heading', { name: 'Two fluids' })).toBeVisible();

  await detail.getByRole('button', { name: 'See the numbers' }).click();
  await expect(page.getByRole('grid', { name: 'Solutions' }).getByRole('row')).toHaveCount(7);
  await page.getByRole('radio', { name: 'Nu–Pr' }).check();
  await page.getByLabel('Slice across them at').selectOption({ label: 'Ra = 6000' });
  expect((await exported(page, 'CSV')).match(/Ra = 6000/g)).toHaveLength(2);

  await page.getByRole('navigation').getByRole('button', { name: 'Runs' }).click();
  await detail.getByRole('button', { name: 'Delete run' }).click();
  await expect(detail.getByRole('list', { name: 'Notes' })).toContainText('second maximum');
  await server.cli('runs 2 --restore');
  await expect(page.getByRole('list', { name: 'Finished' })).toContainText('Two fluids');
});
