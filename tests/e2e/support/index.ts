/**
 * The real workbench in Chromium:
 *
 *     const workbench = useWorkbench();
 *     test('…', async () => {
 *       const server = await workbench.serve('sweep --pr 1 --ra 1e4:1e5');
 *       const page = await workbench.open(server, { theme: 'dark' });
 *       await expect(page.getByText('Runs')).toBeVisible();
 *     });
 *
 * A page lasts for its test, and fails it on an uncaught error or a breach of the content policy.
 * A server lasts for the file, so `beforeAll` may start one for all its tests.
 */
import { expect as playwrightExpect } from '@playwright/test';
import { afterAll, onTestFinished } from 'vitest';
import { useFolders } from '../../main/cli/harness.ts';
import { launchChromium } from './chromium.ts';
import { TestServer } from './server.ts';

const PATIENCE_MS = 60_000;

/** Playwright's, whose assertions on locators wait. */
export const expect = playwrightExpect.configure({ timeout: PATIENCE_MS });

export function useWorkbench() {
  const newFolder = useFolders();
  const servers = [];
  let browser;
  afterAll(() => Promise.all([browser?.then((it) => it.close()), ...servers.map((server) => server.stop())]));

  return {
    /** The commands fill the library first. */
    async serve(...commands) {
      const server = new TestServer(newFolder());
      servers.push(server);
      for (const command of commands) await server.cli(command);
      return server.start();
    },

    async open({ url }, { theme = 'light', width = 1280, height = 800 } = {}) {
      browser ??= launchChromium();
      const context = await (await browser).newContext({ colorScheme: theme, viewport: { width, height } });
      context.setDefaultTimeout(PATIENCE_MS);
      const problems = [];
      context.on('weberror', (failure) => problems.push(failure.error().stack));
      context.on('console', (line) => /Content Security Policy/.test(line.text()) && problems.push(line.text()));
      onTestFinished(async () => {
        await context.close();
        expect(problems).toEqual([]);
      });
      const page = await context.newPage();
      if (url) await page.goto(url);
      return page;
    },
  };
}
