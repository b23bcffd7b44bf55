import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

export interface Cost {
  seconds: number;
  /** The peak of the resident memory summed over the whole process tree. NaN except on Linux. */
  megabytes: number;
}

function residentKilobytes(pid: number | string): number {
  try {
    const own = Number(/VmRSS:\s+(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1] ?? 0);
    const children = readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').split(' ').filter(Boolean);
    return children.reduce((sum, child) => sum + residentKilobytes(child), own);
  } catch {
    return 0;
  }
}

export async function measure(command: string, args: string[], cwd?: string): Promise<Cost> {
  const start = performance.now();
  const child = spawn(command, args, { stdio: 'ignore', cwd });
  let peak = 0;
  const sampler = setInterval(() => (peak = Math.max(peak, residentKilobytes(child.pid ?? 0))), 25);
  const [status] = (await once(child, 'exit')) as [number];
  clearInterval(sampler);
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} exited with ${status}`);
  return { seconds: (performance.now() - start) / 1000, megabytes: peak / 1024 || NaN };
}

/** A whole command, start-up included, on a library that is empty but for what `before` adds. */
export async function measureNusselt(
  args: string,
  before: string[] = [],
  files: Record<string, string> = {},
  checkout: string = join(import.meta.dirname, '..'),
): Promise<Cost> {
  const folder = mkdtempSync(join(tmpdir(), 'nusselt-bench-'));
  const run = (line: string): Promise<Cost> =>
    measure(
      process.execPath,
      [resolve(checkout, 'resources/nusselt.js'), ...line.split(' '), '--db', 'bench.sqlite'],
      folder,
    );
  try {
    for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
    for (const line of before) await run(line);
    return await run(args);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export async function medianOf(repeats: number, take: () => Promise<Cost>): Promise<Cost> {
  const costs: Cost[] = [];
  while (costs.length < repeats) costs.push(await take());
  return costs.sort((a, b) => a.seconds - b.seconds)[repeats >> 1];
}

export function describeCost({ seconds, megabytes }: Cost): string {
  return `${seconds.toFixed(2).padStart(7)} s ${megabytes.toFixed(0).padStart(5)} MB`;
}
