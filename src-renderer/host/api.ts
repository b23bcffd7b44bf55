import { ServiceError } from '../../src-shared/api/errors.ts';
import type { Api } from '../../src-shared/api/service.ts';
import type { Reply } from '../../src-shared/transport/wire.ts';

/** Params go as JSON in both hosts, which also frees them of Vue's proxies. */
export function remoteApi(call: (method: string, params: string) => Promise<Reply>): Api {
  const domain = (name: string): object =>
    byName((method) => async (params: unknown) => unwrap(await call(`${name}.${method}`, JSON.stringify(params))));
  return byName(domain) as Api;
}

export function unwrap(reply: Reply): unknown {
  if ('error' in reply) throw new ServiceError(reply.error.code, reply.error.message);
  return reply.result;
}

function byName(member: (name: string) => unknown): object {
  return new Proxy({}, { get: (_, name) => (typeof name === 'string' ? member(name) : undefined) });
}
