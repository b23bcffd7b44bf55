import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { ROOT, useFolders } from './harness.ts';

const newFolder = useFolders();

test('npm run -s nusselt prints one object, and takes paths from where it was typed', async () => {
  const folder = newFolder();
  const command = 'solve --ra 3e3 --pr 1 --alpha 2 --db here.sqlite --json'.split(' ');
  const npmArgs = ['run', '-s', '--prefix', ROOT, 'nusselt', '--', ...command];
  const { stdout } = await promisify(execFile)('npm', npmArgs, { cwd: folder });
  expect(JSON.parse(stdout).solutions).toHaveLength(1);
  expect(existsSync(join(folder, 'here.sqlite'))).toBe(true);
});
