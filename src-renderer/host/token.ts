/** The token is kept in local storage, which belongs to one port. A cookie would go to every server on localhost. */
import { ROUTES } from '../../src-shared/transport/wire.ts';

const KEY = 'nusselt-token';

const address = new URL(location.href);
const fromLink = address.searchParams.get('token');

/** The token that the server proves to know, if this page has it. Rejects if there is no answer. */
export async function provenToken(signal: AbortSignal): Promise<string | undefined> {
  const challenge = crypto.randomUUID();
  const response = await fetch(`${ROUTES.proof}?${challenge}`, { signal });
  const { result: proof } = (await response.json()) as { result: unknown };
  for (const token of [fromLink, localStorage.getItem(KEY)]) {
    if (!token || (await sign(token, challenge)) !== proof) continue;
    localStorage.setItem(KEY, token);
    // Off the address bar, and so off screenshots and projectors.
    history.replaceState(null, '', address.pathname);
    return token;
  }
  return undefined;
}

async function sign(token: string, text: string): Promise<string> {
  const utf8 = new TextEncoder();
  const algorithm = { name: 'HMAC', hash: 'SHA-256' };
  const key = await crypto.subtle.importKey('raw', utf8.encode(token), algorithm, false, ['sign']);
  const bytes = new Uint8Array(await crypto.subtle.sign(algorithm, key, utf8.encode(text)));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}
