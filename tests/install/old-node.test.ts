// The README's first command, from a fresh clone, on the oldest Node of each line and the npm that came with it.
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT, useFolders } from '../main/cli/harness.ts';
import { userEnvironment } from './environment.ts';

const newFolder = useFolders();

test.each([
  ['20.11.0', '10.2.4'],
  ['22.11.0', '10.9.0'],
])('npm start works on Node %s with npm %s, and repairs its install', { timeout: 900_000 }, (node, npm) => {
  const [tools, clone] = [newFolder(), newFolder()];
  const install = ['install', '--prefix', tools, '--no-audit', '--no-fund', `node@${node}`, `npm@${npm}`];
  execFileSync('npm', install, {
    cwd: tools,
    env: { ...userEnvironment, npm_config_dangerously_allow_all_scripts: 'true' },
    stdio: 'pipe',
  });
  execFileSync('git', ['clone', '--quiet', ROOT, clone]);
  const env = { ...userEnvironment, PATH: [join(tools, 'node_modules/.bin'), userEnvironment.PATH].join(delimiter) };
  const run = (...args) => execFileSync(args[0], args.slice(1), { cwd: clone, env, encoding: 'utf8', stdio: 'pipe' });
  const solve = () =>
    JSON.parse(run(...'npm start -s -- solve --ra 3e5 --pr 1 --alpha 3.7 --db a.nusselt --json'.split(' ')));

  expect(run('node', '--version').trim()).toBe(`v${node}`);
  expect(solve().solutions[0].nu).toBeCloseTo(7.05202418, 7);
  for (const part of ['node_modules/electron-vite/node_modules/@rolldown', 'out/main'])
    rmSync(join(clone, part), { recursive: true });
  expect(solve().solutions).toHaveLength(1);
  expect(run('git', 'status', '--porcelain', '--untracked-files=no')).toBe('');
});
