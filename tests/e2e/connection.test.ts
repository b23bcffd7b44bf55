import { once } from 'node:events';
import { createServer } from 'node:http';
import { onTestFinished, test } from 'vitest';
import { expect, useWorkbench } from './support/index.ts';

const workbench = useWorkbench();
const solve = (name) => ({ request: { kind: 'solve', ra: 3e3, pr: 1, alpha: 2, name } });

test('the page hides its token, and keeps it across a reload', async () => {
  const page = await workbench.open(await workbench.serve());
  await expect(page.getByText('library.sqlite')).toBeVisible();
  expect(page.url()).not.toContain('token');
  await page.reload();
  await expect(page.getByText('library.sqlite')).toBeVisible();
});

test('the page finds a restarted server, and gives no token to what held the port meanwhile', async () => {
  const server = await workbench.serve();
  const page = await workbench.open(server);
  await expect(page.getByText('library.sqlite')).toBeVisible();
  await page.waitForLoadState('networkidle');
  await server.stop();

  const heard = [];
  const other = createServer((request, response) => {
    heard.push(request.url, ...request.rawHeaders);
    response.end('{"result": "something else"}');
  }).listen(server.port, '127.0.0.1');
  onTestFinished(() => void other.close());
  await expect(page.getByText('This page needs its link')).toBeVisible();
  other.close().closeAllConnections();
  await once(other, 'close');
  expect(heard.join()).not.toContain(server.token);

  await server.start();
  await server.call('runs.submit', solve('After the restart'));
  await expect(page.getByText('After the restart').first()).toBeVisible();
  await expect(page.getByText('This page needs its link')).toBeHidden();
});

test('a page without the token says what it needs', async () => {
  const { port } = await workbench.serve();
  const page = await workbench.open({ url: `http://localhost:${port}/` });
  await expect(page.getByText('This page needs its link')).toBeVisible();
});
