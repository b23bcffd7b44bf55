/** The desktop app with a real service, solver and library, and a stand-in for the operating system. */
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { isWorkbench, PAGE_URL } from '../../../src-main/desktop/channels.ts';
import { menuTemplate } from '../../../src-main/desktop/menu.ts';
import { Workstation } from '../../../src-main/desktop/workstation.ts';
import { forkLauncher } from '../../../src-main/runs/fork-launcher.ts';
import { openService } from '../../../src-main/service.ts';
import { json, libraryIn, ROOT, until, useFolders } from '../cli/harness.ts';

const newFolder = useFolders();
const SHORT = { kind: 'sweep', ra: [3e3, 4e3], pr: [1], alpha: [2], name: 'Short' };
const LONG = { kind: 'sweep', ra: [1e5, 1e9, 1e13], pr: [1] };

async function launch() {
  const folder = newFolder();
  const allowSleep = vi.fn();
  const names = 'showLibrary sendEvent showProgress notify showError confirm chooseLibrary chooseSavePath exit';
  const shell = Object.fromEntries(names.split(' ').map((name) => [name, vi.fn()]));
  shell.stayAwake = vi.fn(() => allowSleep);
  const launcher = forkLauncher(join(ROOT, 'out/main/solver.js'));
  const app = new Workstation({
    shell,
    openService: (library) => openService({ library, launcher, version: '1.2.3', jobs: 1 }),
    recentFile: join(folder, 'recent.json'),
    saveFolder: folder,
  });
  onTestFinished(() => app.shutDown());
  await app.start(libraryIn(folder));
  async function submit(request) {
    expect(await app.call('runs.submit', JSON.stringify({ request }))).toHaveProperty('result');
  }
  return { app, shell, folder, allowSleep, submit };
}

test('a sweep keeps the machine awake, shows its progress and is announced when it ends', async () => {
  const { shell, allowSleep, submit } = await launch();
  await submit(SHORT);
  expect(allowSleep).not.toHaveBeenCalled();
  await until(() => shell.notify.mock.calls.length > 0);
  expect(shell.notify.mock.calls).toEqual([['Sweep finished', 'Short']]);
  expect(shell.stayAwake).toHaveBeenCalledOnce();
  expect(allowSleep).toHaveBeenCalledOnce();
  expect(shell.showProgress.mock.calls.some(([fraction]) => fraction > 0 && fraction <= 1)).toBe(true);
  expect(shell.showProgress).toHaveBeenLastCalledWith(null);
  expect(shell.sendEvent).toHaveBeenCalledWith(expect.objectContaining({ type: 'solutions-added' }));
});

test('quitting mid-run asks once, and leaves the run to be resumed', async () => {
  const { app, shell, folder, submit } = await launch();
  await submit(LONG);
  shell.confirm.mockResolvedValueOnce(false).mockResolvedValueOnce(true);
  await Promise.all([app.quit(), app.quit()]);
  expect(shell.confirm).toHaveBeenCalledOnce();
  expect(shell.exit).not.toHaveBeenCalled();
  await app.quit();
  expect(shell.exit).toHaveBeenCalledOnce();
  expect(shell.notify).not.toHaveBeenCalled();
  expect((await json(folder, 'runs')).runs).toMatchObject([{ state: 'interrupted' }]);
});

test('a foreign file is neither opened nor replaced, and the library stays open', async () => {
  const { app, shell, folder } = await launch();
  const thesis = join(folder, 'thesis.tex');
  writeFileSync(thesis, 'Chapter 1');
  shell.chooseLibrary.mockResolvedValue(thesis);
  await app.choose('open');
  await app.choose('new');
  expect(shell.showError.mock.calls.join()).toMatch(/not a Nusselt library.*already exists/);
  expect(readFileSync(thesis, 'utf8')).toBe('Chapter 1');
  expect(await app.call('runs.list', '{}')).toEqual({ result: [] });
});

test('recent libraries come newest first, and one that has gone is not created again', async () => {
  const { app, shell, folder } = await launch();
  const other = join(folder, 'other.nusselt');
  await app.open(other);
  expect(shell.showLibrary).toHaveBeenLastCalledWith(other, [other, libraryIn(folder)]);
  rmSync(libraryIn(folder));
  await app.open(libraryIn(folder), true);
  expect(existsSync(libraryIn(folder))).toBe(false);
  expect(await app.libraryName()).toBe('other.nusselt');
});

test('a file is saved only where the user says, and never over the library', async () => {
  const { app, shell, folder } = await launch();
  expect(await app.saveFile('../nu.csv', 'ra,nu')).toEqual({ result: false });
  expect(shell.chooseSavePath).toHaveBeenCalledWith(join(folder, 'nu.csv'));
  shell.chooseSavePath.mockResolvedValueOnce(join(folder, 'mine.csv')).mockResolvedValueOnce(libraryIn(folder));
  expect(await app.saveFile('nu.csv', 'ra,nu')).toEqual({ result: true });
  expect(readFileSync(join(folder, 'mine.csv'), 'utf8')).toBe('ra,nu');
  expect(await app.saveFile('nu.csv', 'ra,nu')).toMatchObject({ error: { code: 'bad-request' } });
});

test('only the top frame of the workbench is trusted', () => {
  expect(isWorkbench({ url: PAGE_URL, parent: null })).toBe(true);
  const others = [null, { url: PAGE_URL, parent: {} }, { url: 'nusselt://workbench.example/', parent: null }];
  expect(others.filter(isWorkbench)).toEqual([]);
});

test('the menu reaches every command and library, each by its own keys', () => {
  const actions = { command: vi.fn(), choose: vi.fn(), reopen: vi.fn() };
  const flatten = (items) => items.flatMap((item) => [item, ...flatten(item.submenu ?? [])]);
  const items = flatten(menuTemplate(actions, ['/R&B.nusselt'], 'linux'));
  for (const { click } of items) click?.();
  expect(actions.command.mock.calls.join(' ')).toBe(
    'new-run export view:runs view:explorer view:viewer view:fitter view:stability view:evolution view:figures view:balloon toggle-theme shortcuts',
  );
  expect(actions.choose.mock.calls).toEqual([['new'], ['open']]);
  expect(actions.reopen.mock.calls).toEqual([['/R&B.nusselt']]);
  const keys = items.flatMap(({ accelerator }) => accelerator ?? []);
  expect(new Set(keys).size).toBe(keys.length);
});
