import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { describe, expect, onTestFinished, test } from 'vitest';
import { electronPackage, electronVersion, obstacleOn } from '../../../src-main/desktop/binary.ts';
import { AS_A_USER } from '../../e2e/electron-stand-in/desktop.ts';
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

/** A bare `nusselt`, which is stopped as soon as it serves. */
function bare(folder, env) {
  const options = { cwd: folder, env: { HOME: folder, DISPLAY: ':0', NODE_OPTIONS: AS_A_USER, ...env } };
  const child = spawn(process.execPath, [LAUNCHER, '--db', 'mine.nusselt'], options);
  onTestFinished(() => void child.kill());
  child.stdout.once('readable', () => child.kill('SIGINT'));
  return outcomeOf(child);
}

async function listen(handler) {
  const server = createServer(handler).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close());
  return { server, address: `127.0.0.1:${server.address().port}` };
}

const SERVED = /^http:\/\/127\.0\.0\.1:\d+\/\?token=\w{64}\n$/;

test('with no display, a bare nusselt says so in a line and serves the library named', async () => {
  const folder = newFolder();
  const { status, stdout, stderr } = await bare(folder, { DISPLAY: '', SSH_CONNECTION: 'yes' });
  expect(stderr).toMatch(/^The desktop app cannot open \(there is no display\)/);
  expect(stdout).toMatch(SERVED);
  expect(existsSync(join(folder, 'mine.nusselt'))).toBe(true);
  expect(status).toBe(0);
});

test.skipIf(process.platform !== 'linux')(
  'where the sandbox cannot start, it says how to mend that, and serves',
  async () => {
    const folder = newFolder();
    const script = '#!/bin/sh\necho "FATAL: The SUID sandbox helper binary was found, but $*" >&2\nexit 133\n';
    writeFileSync(join(folder, 'electron'), script, { mode: 0o755 });
    const { stdout, stderr } = await bare(folder, { ELECTRON_OVERRIDE_DIST_PATH: folder });
    expect(stderr).toContain(`sudo chmod 4755 ${folder}/chrome-sandbox`);
    expect(stderr).not.toContain('no-sandbox');
    expect(stdout).toMatch(SERVED);
  },
);

describe.skipIf(process.platform !== 'linux' || existsSync(join(electronPackage(), 'dist')))('the download', () => {
  const name = `electron-v${electronVersion()}-linux-${process.arch}.zip`;
  const zip = zipSync({ electron: [Buffer.from('#!/bin/sh\necho I ran >&2\n'), { os: 3, attrs: 0o100755 << 16 }] });
  const sums = `${createHash('sha256').update(zip).digest('hex')} *${name}\n`;

  async function mirror() {
    const { address } = await listen(({ url }, response) => response.end(url.endsWith('.zip') ? zip : sums));
    return { ELECTRON_MIRROR: `http://${address}/` };
  }

  test("goes to the user's cache, once, and shows its progress", async () => {
    const folder = newFolder();
    const env = { ...(await mirror()), electron_use_remote_checksums: '1' };
    expect((await bare(folder, env)).stderr).toMatch(
      /^Downloading Electron into .*\.cache\/nusselt.*\n.* MB\nI ran\n$/,
    );
    expect((await bare(folder, env)).stderr).toBe('I ran\n');
    expect(readdirSync(join(folder, '.cache/nusselt'))).toHaveLength(1);
  });

  test("is refused if it is not Electron's own archive, and leaves nothing", async () => {
    const folder = newFolder();
    const { stdout, stderr } = await bare(folder, await mirror());
    expect(stderr).toMatch(/could not be downloaded: .*checksum/);
    expect([stdout, readdirSync(join(folder, '.cache/nusselt'))]).toEqual([expect.stringMatching(SERVED), []]);
  });

  test('goes through HTTPS_PROXY, and gives the real reason for a failure', async () => {
    const [proxy, target] = [await listen(), await listen()];
    const asked = [];
    proxy.server.on('connect', ({ url }, socket) => {
      asked.push(url);
      socket.end('HTTP/1.1 403 Forbidden\r\n\r\n');
    });
    const env = { HTTPS_PROXY: `http://${proxy.address}`, ELECTRON_MIRROR: `https://${target.address}/` };
    expect((await bare(newFolder(), env)).stderr).toMatch(/could not be downloaded: .*403/);
    expect(asked).toEqual([target.address]);
  });
});
