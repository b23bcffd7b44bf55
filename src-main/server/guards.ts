/** What a request must show before it is answered. */
import type { IncomingMessage } from 'node:http';
import { isToken } from './token.ts';

/** Room for a figure that is posted for export. */
const MAX_REQUEST_MB = 16;
/** Room for a simulation's snapshots, in base64. */
const MAX_FIELDS_REQUEST_MB = 128;

/** Any port will do, because an SSH tunnel may end on another. Other names would let DNS rebinding in. */
const LOOPBACK = /^(localhost|127\.0\.0\.1|\[::1\])(:\d{1,5})?$/i;

export class Refusal extends Error {
  override name = 'Refusal';
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

export function requireOwnOrigin({ headers: { host = '', origin } }: IncomingMessage): void {
  if (!LOOPBACK.test(host)) throw new Refusal(403, 'Nusselt answers only as localhost or 127.0.0.1.');
  if (origin !== undefined && origin !== `http://${host}`) throw new Refusal(403, 'Nusselt answers only its own page.');
}

export function requireToken(offered: string | undefined, token: string): void {
  if (!isToken(offered, token)) throw new Refusal(401, 'Open the link that "nusselt serve" printed, with its token.');
}

export function requireMethod(request: IncomingMessage, ...methods: string[]): void {
  if (!methods.includes(request.method ?? '')) throw new Refusal(405, `This address takes ${methods.join(' or ')}.`);
}

/** What exceeds the limit is read and dropped: a browser shows no answer until it has sent everything. */
export async function readBody(request: IncomingMessage, method: string): Promise<string> {
  const megabytes = method.startsWith('exchange.') ? MAX_FIELDS_REQUEST_MB : MAX_REQUEST_MB;
  const limit = megabytes * 2 ** 20;
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size <= limit) chunks.push(chunk);
  }
  if (size > limit) throw new Refusal(413, `The request is larger than ${megabytes} MB.`);
  return Buffer.concat(chunks).toString();
}
