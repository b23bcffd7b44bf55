/** The built main process, preload and solver entry, under a stand-in for Electron. electron.test.ts has the real one. */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, test } from 'vitest';
import { json, processesOf, signal, useFolders } from '../main/cli/harness.ts';
import { startDesktop } from './electron-stand-in/desktop.ts';
import { expect, useWorkbench } from './support/index.ts';

const newFolder = useFolders();
const workbench = useWorkbench();

async function start(args, options, folder = newFolder()) {
  const page = await workbench.open({});
  return { folder, page, app: await startDesktop(folder, page, args, options) };
}

async function startSweep(page, rayleighs) {
  await page.getByLabel('Rayleigh number').fill(rayleighs);
  await page.getByRole('button', { name: 'Start run' }).click();
}

async function startLongSweep(page) {
  await startSweep(page, '1e5:1e14');
  await expect(page.getByText(/^[1-9]\d* of 37 points/).first()).toBeVisible();
}

describe.skipIf(process.platform !== 'linux')('the desktop app', () => {
  test('sweeps, saves a figure from the menu, changes library, and quits mid-run', async () => {
    const { folder, page, app } = await start(['--db', 'first.nusselt']);
    await startSweep(page, '1e4:1e5');
    await expect.poll(() => app.recorded('notify')).toEqual([['Sweep finished']]);
    expect(app.recorded('bounce')).toHaveLength(1);
    expect(app.recorded('load')).toMatchObject([[{ sandbox: true, contextIsolation: true }]]);
    // A view of WebAssembly's memory would drag all of it along.
    expect(Math.max(...app.recorded('solverMessage').flat())).toBeLessThan(1e6);

    await app.menu('Branches');
    await expect(page.getByRole('button', { name: 'Export…' })).toBeEnabled();
    await app.menu('Export Figure…');
    const dialog = page.getByRole('dialog');
    await expect(dialog).toBeVisible();
    await app.menu('Contours');
    await app.menu('Light or Dark');
    await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
    expect(await dialog.evaluate((element) => element.matches(':modal'))).toBe(true);
    const figure = join(folder, 'Nu é.pdf');
    app.answer({ canceled: false, filePath: figure });
    await page.getByRole('button', { name: 'Save PDF' }).click();
    await expect(dialog).toBeHidden();
    expect(readFileSync(figure, 'latin1')).toMatch(/^%PDF[^]*%%EOF/);

    app.answer({ canceled: false, filePath: join(folder, 'second.nusselt') });
    await app.menu('New Library…');
    await expect(page.getByText('second.nusselt')).toBeVisible();
    await app.menu('New Run…');
    await startLongSweep(page);
    app.answer({ response: 0 });
    app.closeWindow();
    expect(await app.outcome).toMatchObject({ status: 0, stderr: '' });
    expect(app.questions.at(-1).message).toBe('Quit with a run in progress?');
    expect(processesOf(app.child)).toEqual([]);
    expect((await json(folder, 'runs --db first.nusselt')).runs).toMatchObject([{ state: 'done', solutions: 5 }]);
    expect((await json(folder, 'runs --db second.nusselt')).runs).toMatchObject([{ state: 'interrupted' }]);
  });

  test.each([
    ['Ctrl-C, which reaches every process', (child) => signal(-child.pid, 'SIGINT')],
    ['a signal to the command line alone', (child) => child.kill('SIGTERM')],
  ])('shuts down once, without asking, on %s', async (_, interrupt) => {
    const { folder, page, app } = await start(['--db', 'library.sqlite']);
    await startLongSweep(page);
    interrupt(app.child);
    expect(await app.outcome).toMatchObject({ status: 0, stderr: '' });
    expect([app.recorded('exit').length, app.questions]).toEqual([1, []]);
    expect((await json(folder, 'runs')).runs).toMatchObject([{ state: 'interrupted' }]);
  });

  test("opens a launcher's file:// URL, and creates no library for one that is not there", async () => {
    const folder = newFolder();
    await json(folder, 'solve --ra 3e3 --pr 1 --alpha 2 --name Mine --db Bénard#1.nusselt');
    const { page, app } = await start([pathToFileURL(join(folder, 'Bénard#1.nusselt')).href], { direct: true }, folder);
    await expect(page.getByText('Mine').first()).toBeVisible();
    await app.openAgain({ path: join(folder, 'gone.nusselt'), mustExist: true });
    await expect.poll(() => app.questions).toMatchObject([{ message: expect.stringContaining('There is no file') }]);
    expect(['file:', 'gone.nusselt'].filter((name) => existsSync(join(folder, name)))).toEqual([]);
  });

  test('refuses to run without its sandbox', async () => {
    const { app } = await start(['--no-sandbox'], { direct: true });
    expect(await app.outcome).toMatchObject({ status: 1 });
    expect([app.recorded('showErrorBox').join(), app.recorded('load')]).toEqual([
      expect.stringContaining('sandbox'),
      [],
    ]);
  });
});
