import { join } from 'node:path';
import { _electron as electron } from '@playwright/test';
import { onTestFinished, test } from 'vitest';
import { findBinary, obstacleOn } from '../../src-main/desktop/binary.ts';
import { libraryIn, ROOT, useFolders } from '../main/cli/harness.ts';
import { expect } from './support/index.ts';

const newFolder = useFolders();

test('the desktop app solves in a utility process, behind a sandboxed window', async ({ skip }) => {
  const executablePath = findBinary();
  const obstacle = executablePath ? obstacleOn(process) : 'there is no Electron binary; run "npx install-electron"';
  if (obstacle) skip(obstacle);

  const folder = newFolder();
  const args = [join(ROOT, 'out/main/desktop.js'), `--db=${libraryIn(folder)}`, `--user-data-dir=${folder}/settings`];
  const app = await electron.launch({ executablePath, args, chromiumSandbox: true });
  onTestFinished(() => app.close());
  const page = await app.firstWindow();
  await expect(page.getByText('library.sqlite')).toBeVisible();
  expect(await page.evaluate(() => [typeof require, typeof process])).toEqual(['undefined', 'undefined']);

  const { result } = await page.evaluate(async () => {
    const request = { kind: 'solve', ra: 3e3, pr: 1, alpha: 2, name: 'Smoke' };
    await window.nusselt.call('runs.submit', JSON.stringify({ request }));
    return window.nusselt.call('runs.wait', '{"id": 1}');
  });
  expect(result).toMatchObject({ state: 'done', solutions: 1 });
  await expect(page.getByText('Smoke').first()).toBeVisible();
});
