/** Turns a page's message into a call of the service. Only the contract's methods can be reached. */
import { badRequest, ServiceError } from '../../src-shared/api/errors.ts';
import { paramsSchemas, type Api, type Domain } from '../../src-shared/api/service.ts';
import type { Reply } from '../../src-shared/transport/wire.ts';

type Method = (params: unknown) => Promise<unknown>;

const METHODS = new Set(
  Object.entries(paramsSchemas).flatMap(([domain, schemas]) => Object.keys(schemas).map((name) => `${domain}.${name}`)),
);

/** `method` is as in "runs.submit", and `params` is JSON. */
export function dispatch(api: Api, method: string, params: string): Promise<Reply> {
  return replyTo(() => {
    if (!METHODS.has(method)) throw badRequest(`There is no method "${method.slice(0, 40)}".`);
    const [domain, name] = method.split('.') as [Domain, string];
    return (api[domain] as Record<string, Method>)[name](parse(params));
  });
}

/** Never rejects. An unforeseen error may hold paths or SQL, so it goes to the terminal and not to the page. */
export async function replyTo(work: () => Promise<unknown>): Promise<Reply> {
  try {
    return { result: (await work()) ?? null };
  } catch (error) {
    if (error instanceof ServiceError) return { error: error.toJSON() };
    console.error(error);
    return { error: { code: 'computation', message: 'Nusselt met an internal error; its terminal has the details.' } };
  }
}

function parse(params: string): unknown {
  try {
    return JSON.parse(params);
  } catch {
    throw badRequest('The request is not valid JSON.');
  }
}
