/** Remakes the pictures in docs/images from a real workbench: `npm run screenshots`. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { launchChromium } from './chromium.ts';
import { TestServer } from './server.ts';

const COMMANDS = [
  'sweep --pr 7 --gamma 2 --ra 1e4:6e4 --points 6 --stability --name Water',
  'stability 6 --perturbations all',
  'evolve 6 --mode 1 --amplitude 0.02 --time 200',
  'sweep --pr 1,10 --ra 1e4:1e8 --per-decade 3 --tol 1e-6',
  'balloon --pr 7',
  'export --branch 2,3,4,5 --y-label $Nu(\\alpha_{1,2})$ --preset aps-wide --save Maxima --out a.svg',
];
/** Computed last, so that it is in no other picture. */
const DIAGRAM = 'diagram --pr 1 --alpha 4 --ra 1e4:1.9e4 --points 13 --tol 1e-4';
/** For the canvases to be painted. */
const SETTLE_MS = 1500;

const folder = mkdtempSync(join(tmpdir(), 'nusselt-pictures-'));
const server = new TestServer(folder);
const browser = await launchChromium();

async function picture(page: Page, view: string, name: string, prepare?: () => Promise<unknown>): Promise<void> {
  await page.getByRole('navigation', { name: 'Views' }).getByRole('button', { name: view }).click();
  await prepare?.();
  await page.mouse.move(0, 0);
  await page.waitForTimeout(SETTLE_MS);
  await page.screenshot({ path: `docs/images/${name}.png` });
}

try {
  for (const command of COMMANDS) await server.cli(command);
  await server.start();
  const page = await (await browser.newContext({ viewport: { width: 1360, height: 820 } })).newPage();
  await page.goto(server.url);
  await picture(page, 'Runs', 'runs');
  await picture(page, 'Branches', 'explorer', () =>
    page.getByRole('listitem').filter({ hasText: 'Pr = 10, maximum 2' }).click(),
  );
  await picture(page, 'Scaling laws', 'fitter');
  await picture(page, 'Contours', 'viewer', () => page.getByRole('slider').fill('3'));
  await page.getByLabel('Mean temperature').uncheck();
  await page.getByRole('button', { name: 'Export…' }).click();
  await page.getByLabel('Where to edit it').selectOption({ index: 1 });
  await page.getByRole('button', { name: 'Edit as' }).click();
  await picture(page, 'Figures', 'figures', async () => {
    await page.getByRole('button', { name: 'Panel a' }).click();
    await page.getByLabel('Add a layer').selectOption('law');
    await page.locator('[data-drawn]').waitFor();
  });
  await picture(page, 'Stability', 'stability', () =>
    page.getByLabel('Branch', { exact: true }).selectOption({ index: 0 }),
  );
  await picture(page, 'Evolution', 'evolution');
  await picture(page, 'Balloon', 'balloon');
  await server.cli(DIAGRAM);
  await page.getByRole('navigation', { name: 'Views' }).getByRole('button', { name: 'Runs' }).click();
  await page
    .getByRole('listitem')
    .filter({ hasText: /^Diagram/ })
    .click();
  await page.getByRole('button', { name: 'See the numbers' }).click();
  await picture(page, 'Branches', 'diagram', async () => {
    await page.getByLabel('Filter the branches').fill('α = 4');
    await page.getByRole('radio', { name: 'Events' }).check();
    await page.getByRole('row').filter({ hasText: 'Hopf' }).first().click();
  });
} finally {
  await Promise.all([browser.close(), server.stop()]);
  rmSync(folder, { recursive: true });
}
