import { spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { expect, onTestFinished, test, vi } from 'vitest';
import { utilityLauncher } from '../../../src-main/desktop/utility-launcher.ts';

function launch() {
  const child = Object.assign(new EventEmitter(), { postMessage: vi.fn() });
  const listener = { onMessage: vi.fn(), onExit: vi.fn() };
  return { child, listener, solver: utilityLauncher(() => child)(listener) };
}

test('messages pass both ways', () => {
  const { child, listener, solver } = launch();
  solver.send('assignment');
  child.emit('message', 'report');
  expect(child.postMessage.mock.calls).toEqual([['assignment']]);
  expect(listener.onMessage.mock.calls).toEqual([['report']]);
});

test('a crash that reports 0, twice, is one crash, and nothing is posted after it', () => {
  const { child, listener, solver } = launch();
  child.emit('error', 'FatalError');
  child.emit('exit', 0);
  child.emit('exit', 0);
  solver.send('assignment');
  expect(listener.onExit.mock.calls).toEqual([['ended unexpectedly']]);
  expect(child.postMessage).not.toHaveBeenCalled();
});

test('a solver that is killed before it has spawned dies as soon as it does', async () => {
  const { child, solver } = launch();
  solver.kill();
  const busy = spawn(process.execPath, ['-e', 'setInterval(() => {}, 1000)']);
  onTestFinished(() => void busy.kill());
  Object.assign(child, { pid: busy.pid }).emit('spawn');
  expect(await once(busy, 'exit')).toEqual([null, 'SIGKILL']);
});
