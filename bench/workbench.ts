/** The workbench in Chromium on a library of 10,000 solutions: how soon it draws, and whether it stalls. */
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import type { Page } from '@playwright/test';
import type { Run } from '../src-shared/results/records.ts';
import type { Submission } from '../src-shared/api/service.ts';
import { launchChromium } from '../tests/e2e/support/chromium.ts';
import { fillLibrary } from './large-library.ts';

const LAUNCHER = join(import.meta.dirname, '../resources/nusselt.js');
const REPEATS = 5;
const WATCH_MS = 10_000;
const EXPLORER_DRAWN = '[aria-label=Plot] canvas';

function report(what: string, milliseconds: number[]): void {
  const sorted = milliseconds.toSorted((a, b) => a - b).map((value) => value.toFixed(0));
  console.log(`${what.padEnd(46)} median ${sorted[sorted.length >> 1]} ms, slowest ${sorted[sorted.length - 1]} ms`);
}

/** From a key press until the frame that shows `selector` is painted, by the page's own clock. */
function timeKey(page: Page, key: string, selector: string): Promise<number> {
  return page.evaluate(`(async () => {
    const start = performance.now();
    document.body.dispatchEvent(new KeyboardEvent('keydown', { key: ${JSON.stringify(key)}, bubbles: true }));
    do await new Promise(requestAnimationFrame); while (!document.querySelector(${JSON.stringify(selector)}));
    await new Promise(requestAnimationFrame);
    return performance.now() - start;
  })()`);
}

/** Each time on a fresh page, which has yet to fetch the explorer's code and the catalog. */
async function timeOpening(page: Page): Promise<void> {
  const times: number[] = [];
  while (times.length < REPEATS) {
    await page.keyboard.press('1');
    await page.reload();
    await page.getByRole('navigation').waitFor();
    times.push(await timeKey(page, '2', EXPLORER_DRAWN));
  }
  report('Open the explorer', times);
}

/** Each time a solution that has not been drawn before. The first also fetches the viewer's code. */
async function timeContours(page: Page): Promise<void> {
  const filter = page.getByRole('searchbox');
  await filter.fill('α = 3');
  const times: number[] = [];
  while (times.length <= REPEATS) {
    await page.getByRole('grid').press('ArrowDown');
    times.push(await timeKey(page, 'Enter', '[data-drawn]'));
    await timeKey(page, '2', EXPLORER_DRAWN);
  }
  await filter.clear();
  report('Open the viewer on its first contour', times.slice(0, 1));
  report('Draw a contour', times.slice(1));
}

async function watchFrames(page: Page, url: string): Promise<void> {
  const call = async <T>(method: string, data: object): Promise<T> => {
    const headers = { authorization: `Bearer ${new URL(url).searchParams.get('token')}` };
    const response = await page.request.post(new URL(`/api/${method}`, url).href, { headers, data });
    return ((await response.json()) as { result: T }).result;
  };
  const pr = Array.from({ length: availableParallelism() }, (_, index) => 2 + index);
  const request = { kind: 'sweep', pr, ra: { from: 1e4, to: 1e12, perDecade: 20 } };
  const { run } = await call<Submission>('runs.submit', { request });
  const frames = await page.evaluate<number[]>(`(async () => {
    const times = [await new Promise(requestAnimationFrame)];
    while (times.at(-1) - times[0] < ${WATCH_MS}) times.push(await new Promise(requestAnimationFrame));
    return times.slice(1).map((time, index) => time - times[index]);
  })()`);
  const { state, solutions } = await call<Run>('runs.get', { id: run.id });
  report(`Frames while ${pr.length} cores solve`, frames);
  const longest = frames.toSorted((a, b) => b - a).slice(0, 5);
  console.log(`  ${frames.length} frames; the longest took ${longest.map((time) => time.toFixed(0)).join(', ')} ms`);
  console.log(`  ${solutions} solutions arrived meanwhile, and the run is ${state}`);
}

const folder = mkdtempSync(join(tmpdir(), 'nusselt-bench-'));
const library = join(folder, 'bench.nusselt');
const nusselt = (args: string): string[] => [LAUNCHER, ...args.split(' '), '--json', '--db', library];

fillLibrary(library, 100, 100);
const sweep = spawnSync(process.execPath, nusselt('sweep --pr 1 --alpha 3 --ra 1e5:1e7 --per-decade 3'));
if (sweep.status !== 0) throw new Error(`The sweep for the contours failed: ${sweep.stdout.toString()}`);

const browser = await launchChromium();
const server = spawn(process.execPath, nusselt('serve --port 0'), { stdio: ['ignore', 'pipe', 'ignore'] });
try {
  const [line] = (await once(createInterface(server.stdout), 'line')) as [string];
  const { url } = JSON.parse(line) as { url: string };
  const page = await browser.newPage({ viewport: { width: 1920, height: 1080 } });
  await page.goto(url);
  await timeOpening(page);
  await timeContours(page);
  await watchFrames(page, url);
} finally {
  await browser.close();
  if (server.kill()) await once(server, 'exit');
  rmSync(folder, { recursive: true });
}
