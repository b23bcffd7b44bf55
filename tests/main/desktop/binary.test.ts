import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { downloadBinary, electronPackage, findBinary, obstacleOn } from '../../../src-main/desktop/binary.ts';
import { LAUNCHER, outcomeOf, useFolders } from '../cli/harness.ts';

const newFolder = useFolders();

test.each([
  ['linux', {}, 1000, 'there is no display'],
  ['linux', { WAYLAND_DISPLAY: 'wayland-0' }, 1000, undefined],
  ['linux', { DISPLAY: ':0' }, 0, "Electron's sandbox does not run as root"],
  ['darwin', {}, 501, undefined],
  ['darwin', { SSH_CONNECTION: 'yes' }, 501, 'there is no display'],
])('on %s with %o as user %i, the obstacle is: %s', (platform, env, user, obstacle) => {
  expect(obstacleOn({ platform, env, getuid: () => user })).toBe(obstacle);
});

test.skipIf(findBinary(electronPackage()))('a download that fails gives no binary and no error', async () => {
  const asked = vi.fn((_, response) => response.writeHead(404).end());
  const mirror = createServer(asked).listen(0, '127.0.0.1');
  await once(mirror, 'listening');
  onTestFinished(() => void (mirror.close(), vi.unstubAllEnvs()));
  vi.stubEnv('ELECTRON_MIRROR', `http://127.0.0.1:${mirror.address().port}/`);
  vi.stubEnv('electron_config_cache', newFolder());
  expect(await downloadBinary(electronPackage())).toBeUndefined();
  expect(asked).toHaveBeenCalled();
});

test('with no display, a bare nusselt says so in a line and serves the library named', async () => {
  const folder = newFolder();
  const env = { HOME: folder, SSH_CONNECTION: 'yes' };
  const child = spawn(process.execPath, [LAUNCHER, '--db', 'mine.nusselt'], { cwd: folder, env });
  onTestFinished(() => void child.kill());
  child.stdout.once('readable', () => child.kill('SIGINT'));
  const { status, stdout, stderr } = await outcomeOf(child);
  expect(stderr).toMatch(/^The desktop app cannot open \(there is no display\)/);
  expect(stdout).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\?token=\w{64}\n$/);
  expect(existsSync(join(folder, 'mine.nusselt'))).toBe(true);
  expect(status).toBe(0);
});
