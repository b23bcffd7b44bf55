import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { beforeAll, expect, test } from 'vitest';
import { json, outcomeOf, start, SYSTEM_NODE, useFolders } from './harness.ts';

const POINTS = 300;
const folder = useFolders()();

beforeAll(() => json(folder, `sweep --pr 1 --ra 2e3:3e3 --points ${POINTS} --alpha 1.5 --tol 1e-4`));

test('JSON that overfills a pipe arrives whole', async () => {
  const child = start(folder, 'list --json', SYSTEM_NODE);
  await once(child.stdout, 'readable');
  const { stdout } = await outcomeOf(child);
  expect(stdout.length).toBeGreaterThan(2 ** 16);
  expect(JSON.parse(stdout).solutions).toHaveLength(POINTS);
});

test('a reader that leaves early causes no complaint', async () => {
  const child = start(folder, 'list --json', SYSTEM_NODE);
  child.stdout.destroy();
  const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, 'exit')]);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
});
