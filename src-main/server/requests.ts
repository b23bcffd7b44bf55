/** Answers HTTP requests. The page's own files are public; all that touches the library needs the token. */
import type { IncomingMessage, ServerResponse } from 'node:http';
import { basename } from 'node:path';
import { promisify } from 'node:util';
import { constants, gzip } from 'node:zlib';
import { ROUTES, type Reply } from '../../src-shared/transport/wire.ts';
import { dispatch } from '../hosting/dispatch.ts';
import { SECURITY_HEADERS, type Asset } from '../hosting/page.ts';
import { readBody, Refusal, requireMethod, requireOwnOrigin, requireToken } from './guards.ts';
import { serialize, type Site } from './site.ts';
import { sign } from './token.ts';

interface Answer extends Asset {
  status: number;
}

const SMALLEST_TO_COMPRESS = 16_384;
const JSON_HEADERS = { ...SECURITY_HEADERS, 'content-type': 'application/json', 'cache-control': 'no-store' };

export async function answer(site: Site, request: IncomingMessage, response: ServerResponse): Promise<void> {
  const { status, headers, body } = await route(site, request).catch((error: unknown) => {
    if (!(error instanceof Refusal)) throw error;
    return json(site, { error: { code: 'bad-request', message: error.message } }, error.status);
  });
  const compresses = body.length >= SMALLEST_TO_COMPRESS && /\bgzip\b/.test(request.headers['accept-encoding'] ?? '');
  const sent = compresses ? await promisify(gzip)(body, { level: constants.Z_BEST_SPEED }) : body;
  const encoding = compresses ? { 'content-encoding': 'gzip' } : {};
  response.writeHead(status, { ...headers, ...encoding, 'content-length': sent.length, vary: 'accept-encoding' });
  response.end(sent);
}

async function route(site: Site, request: IncomingMessage): Promise<Answer> {
  requireOwnOrigin(request);
  const [path, query = ''] = (request.url ?? '').split('?', 2);
  const bearer = request.headers.authorization?.replace(/^Bearer /i, '');

  if (path.startsWith(ROUTES.api)) {
    requireToken(bearer, site.token);
    requireMethod(request, 'POST');
    const method = path.slice(ROUTES.api.length);
    const reply = await dispatch(site.service, method, await readBody(request, method));
    return json(site, reply, statusOf(reply));
  }

  requireMethod(request, 'GET', 'HEAD');
  if (path === ROUTES.library) {
    requireToken(bearer, site.token);
    return json(site, { result: basename(site.library) });
  }
  // A page sends its token only to a server that shows it knows it: the port may have changed hands.
  if (path === ROUTES.proof) return json(site, { result: sign(site.token, query) });

  const asset = site.assets.get(path);
  if (!asset) throw new Refusal(404, 'There is nothing at this address.');
  return { status: 200, ...asset };
}

function statusOf(reply: Reply): number {
  if ('result' in reply) return 200;
  return reply.error.code === 'bad-request' ? 400 : 500;
}

function json({ library }: Site, reply: Reply, status = 200): Answer {
  return { status, headers: JSON_HEADERS, body: Buffer.from(serialize(reply, library)) };
}
