// The package as a user gets it: outside the checkout, with the Node that runs npm.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { ROOT, useFolders } from '../main/cli/harness.ts';
import { userEnvironment as env } from './environment.ts';

const newFolder = useFolders();
const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });

function tarball() {
  const folder = newFolder();
  return join(folder, run(ROOT, 'npm', 'pack', '--silent', '--pack-destination', folder).trim());
}

test.each([
  ['its tarball', tarball],
  ['a git URL', () => `git+${pathToFileURL(ROOT)}#${run(ROOT, 'git', 'rev-parse', 'HEAD').trim()}`],
])('installed from %s, it solves, draws and serves', { timeout: 600_000 }, async (_, source) => {
  const folder = newFolder();
  writeFileSync(join(folder, 'package.json'), '{"private": true}');
  run(folder, 'npm', 'install', '--no-audit', '--no-fund', source());
  const [nusselt, db] = [join(folder, 'node_modules/.bin/nusselt'), ['--db', 'a.nusselt', '--json']];
  const { solutions } = JSON.parse(run(folder, nusselt, ...'solve --ra 3e5 --pr 1 --alpha 3.7'.split(' '), ...db));
  expect(solutions[0].nu).toBeCloseTo(7.05202418, 7);
  expect(JSON.parse(run(folder, nusselt, 'export', '--solution', '1', '--out', 'a.png', ...db)).bytes).toBeGreaterThan(
    1e4,
  );

  const server = spawn(nusselt, ['serve', '--port', '0', ...db], {
    cwd: folder,
    env: { ...env, XDG_DATA_HOME: folder },
  });
  onTestFinished(() => void server.kill());
  const [line] = await once(createInterface(server.stdout), 'line');
  expect(await (await fetch(JSON.parse(line).url)).text()).toContain('<title>Nusselt</title>');
});
