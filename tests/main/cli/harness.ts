/** Runs the built command line as a user would: real processes, real solvers and a real library. */
import { execFileSync, spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, expect, onTestFinished } from 'vitest';

export const ROOT = join(import.meta.dirname, '../../..');
export const LAUNCHER = join(ROOT, 'resources/nusselt.js');
/** The Node that runs npm. Where it is older than 24, the launcher hands over to the packaged one. */
export const SYSTEM_NODE = process.env.npm_node_execpath ?? process.execPath;

/** Gives a test file a function that makes empty folders, all removed when the file is done. */
export function useFolders() {
  const parent = mkdtempSync(join(tmpdir(), 'nusselt-cli-'));
  afterAll(() => rmSync(parent, { recursive: true, force: true }));
  return () => mkdtempSync(join(parent, 'case-'));
}

export const libraryIn = (folder) => join(folder, 'library.sqlite');

/** Starts a command in `folder`, which holds its default library. Like a shell's job, it leads a process group. */
export function start(folder, args, node = process.execPath) {
  return spawn(node, [LAUNCHER, ...(Array.isArray(args) ? args : args.split(' '))], {
    cwd: folder,
    env: { ...process.env, NUSSELT_DB: libraryIn(folder), npm_lifecycle_event: undefined },
    stdio: ['ignore', 'pipe', 'pipe'],
    detached: true,
  });
}

/** As `start`, for a command that the test will disturb. Nothing of it outlives the test. */
export function startJob(folder, args, node = process.execPath) {
  const child = start(folder, args, node);
  onTestFinished(() => processesOf(child).forEach(({ pid }) => signal(pid, 'SIGKILL')));
  return { child, outcome: outcomeOf(child) };
}

export async function outcomeOf(child) {
  const exit = new Promise((resolve) => child.on('exit', (status, signal) => resolve({ status, signal })));
  const [stdout, stderr, ending] = await Promise.all([text(child.stdout), text(child.stderr), exit]);
  return { stdout, stderr, ...ending };
}

export const nusselt = (folder, args, node = process.execPath) => outcomeOf(start(folder, args, node));

/** The JSON of a command that must succeed. */
export async function json(folder, args) {
  const { status, stdout, stderr } = await nusselt(folder, `${args} --json`);
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

/** The live processes in a command's group, orphans included. */
export function processesOf(child) {
  return execFileSync('ps', ['-A', '-ww', '-o', 'pid=,pgid=,stat=,args='], { encoding: 'utf8' })
    .split('\n')
    .map((line) => line.trim().split(/\s+/))
    .filter(([, group, state]) => Number(group) === child.pid && !state.startsWith('Z'))
    .map(([pid, , , ...args]) => ({ pid: Number(pid), isSolver: args.some((arg) => arg.endsWith('solver.js')) }));
}

export function signal(pid, name) {
  try {
    process.kill(pid, name);
  } catch (error) {
    if (error.code !== 'ESRCH') throw error;
  }
}

/** The test's own timeout is the only deadline. */
export async function until(condition) {
  let isOver = false;
  onTestFinished(() => void (isOver = true));
  while (!isOver && !condition()) await sleep(5);
}

/** Ids tell in which order two solvers happened to finish. Everything else must match to the last bit. */
export const withoutIds = ({ solutions, events }) => ({
  solutions: solutions.map(({ id, parent, ...rest }) => rest),
  events: events.map(({ id, ...rest }) => rest),
});
