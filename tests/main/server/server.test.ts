import { once } from 'node:events';
import { statSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { WebSocket } from 'ws';
import { serialize } from '../../../src-main/server/site.ts';
import { loadSecret, tokenFor } from '../../../src-main/server/token.ts';
import { TestServer } from '../../e2e/support/server.ts';
import { useFolders } from '../cli/harness.ts';

const newFolder = useFolders();
const server = new TestServer(newFolder());
beforeAll(() => server.start());
afterAll(() => server.stop());

async function ask(path, headers = {}, body = undefined) {
  const options = { host: '127.0.0.1', port: server.port, path, method: body ? 'POST' : 'GET', agent: false };
  const sent = request({ ...options, headers: { authorization: `Bearer ${server.token}`, ...headers } }).end(body);
  const [response] = await once(sent, 'response');
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}

const listen = (token, origin) => new WebSocket(`ws://127.0.0.1:${server.port}/events`, ['nusselt', token], { origin });

test.each([
  ['its own page', {}, 200],
  ['a tunnel on another port', { host: 'localhost:9000', origin: 'http://localhost:9000' }, 200],
  ['no token', { authorization: '' }, 401],
  ['a wrong token', { authorization: 'Bearer 123' }, 401],
  ['another host name', { host: 'localhost.example' }, 403],
  ['a page on another port', { origin: 'http://127.0.0.1:1' }, 403],
  ['an opaque origin', { origin: 'null' }, 403],
])('a call with %s', async (_, headers, status) => {
  expect(await ask('/api/runs.list', headers, '{}')).toMatchObject({ status });
});

test.each([
  ['/api/close', '{}', 400],
  ['/api/runs.constructor', '{}', 400],
  ['/api/runs.list', '{', 400],
  ['/api/runs.list', '{"db": "other.sqlite"}', 400],
  ['/api/runs.list', undefined, 405],
  ['/../main/cli.js', undefined, 404],
])('%s with %s is refused in words', async (path, body, status) => {
  const answer = await ask(path, {}, body);
  expect(answer.status).toBe(status);
  expect(JSON.parse(answer.body).error.message).toMatch(/\w+ \w+/);
});

test('a request may be large, but not too large', async () => {
  const padded = (megabytes) => '{}'.padEnd(megabytes * 2 ** 20);
  expect(await ask('/api/runs.list', {}, padded(8))).toMatchObject({ status: 200 });
  expect(await ask('/api/runs.list', {}, padded(17))).toMatchObject({ status: 413 });
});

test('the page comes with its content policy, and its script compressed', async () => {
  const { headers, body } = await ask('/');
  expect(headers['content-security-policy']).toContain("script-src 'self';");
  const script = await ask(/\/assets\/[^"]+\.js/.exec(body)[0], { 'accept-encoding': 'gzip' });
  expect(script.headers['content-encoding']).toBe('gzip');
});

test('events need the token and the origin, and a run outlives its listener', async () => {
  await expect(once(listen('123'), 'open')).rejects.toThrow('401');
  await expect(once(listen(server.token, 'http://127.0.0.1:1'), 'open')).rejects.toThrow('403');
  const socket = listen(server.token);
  await once(socket, 'open');
  const heard = new Promise((resolve) => socket.on('message', (data) => data.length && resolve(JSON.parse(data))));
  const { run } = await server.call('runs.submit', { request: { kind: 'solve', ra: 3e3, pr: 1, alpha: 2 } });
  expect(await heard).toMatchObject({ type: 'run-changed' });
  socket.close();
  expect(await server.call('runs.wait', { id: run.id })).toMatchObject({ state: 'done' });
});

test('a signal leaves runs to be resumed, and the link holds until a new one is asked for', async () => {
  const own = await new TestServer(newFolder()).start();
  onTestFinished(() => own.stop());
  const { url } = own;
  await own.call('runs.submit', { request: { kind: 'sweep', ra: [1e5, 1e9, 1e13], pr: [1] } });
  expect(await own.stop('SIGINT')).toBe(0);
  expect((await own.start()).url).toBe(url);
  expect(await own.call('runs.list')).toMatchObject([{ state: 'interrupted' }]);
  await own.stop();
  expect((await own.start('--new-token')).url).not.toBe(url);
});

test('a port in use and a foreign library are reported at the start', async () => {
  const other = Object.assign(new TestServer(newFolder()), { port: server.port });
  await expect(other.start()).rejects.toThrow(`Port ${server.port} is in use`);
  const foreign = new TestServer(newFolder());
  writeFileSync(foreign.library, 'Chapter 1');
  await expect(foreign.start()).rejects.toThrow('not a Nusselt library');
});

test('the secret is private, and each library and port has its own token', () => {
  const path = join(newFolder(), 'secret');
  const secret = loadSecret(path, false, expect.unreachable);
  expect(statSync(path).mode & 0o077).toBe(0);
  expect(new Set([tokenFor(secret, 'a', 1), tokenFor(secret, 'a', 2), tokenFor(secret, 'b', 1)]).size).toBe(3);
});

test("a page is not told the library's folder", async () => {
  expect((await ask('/library')).body).toBe('{"result":"library.sqlite"}');
  expect(serialize('The file /home/"me"/a.nusselt is full', '/home/"me"/a.nusselt')).toBe(
    '"The file a.nusselt is full"',
  );
});
