/** A real `nusselt serve`, on a library of its own. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { json, LAUNCHER, libraryIn } from '../../main/cli/harness.ts';

export class TestServer {
  folder;
  library;
  /** With the token. */
  url = '';
  port = 0;
  stderr = '';
  #child;

  constructor(folder) {
    this.folder = folder;
    this.library = libraryIn(folder);
  }

  get token() {
    return new URL(this.url).searchParams.get('token');
  }

  /** Runs a command on the same library, and gives its JSON. */
  cli(command) {
    return json(this.folder, command);
  }

  /** Calls the service as a page does: `call('runs.list')`. */
  async call(method, params = {}) {
    const headers = { authorization: `Bearer ${this.token}` };
    const request = { method: 'POST', headers, body: JSON.stringify(params) };
    const { result, error } = await (await fetch(new URL(`/api/${method}`, this.url), request)).json();
    if (error) throw new Error(error.message);
    return result;
  }

  /** After `stop`, it comes back on the same port. */
  async start(...flags) {
    const args = [LAUNCHER, 'serve', '--json', '--db', this.library, '--port', `${this.port}`, ...flags];
    const env = { ...process.env, HOME: this.folder, XDG_DATA_HOME: this.folder };
    this.#child = spawn(process.execPath, args, { env, stdio: ['ignore', 'pipe', 'pipe'] });
    this.#child.stderr.on('data', (text) => (this.stderr += text));
    const { value: line } = await createInterface(this.#child.stdout)[Symbol.asyncIterator]().next();
    const { url, port } = JSON.parse(line ?? '{}');
    if (!url) throw new Error(`The server did not start: ${line} ${this.stderr}`);
    return Object.assign(this, { url, port });
  }

  /** Resolves to the exit status. */
  async stop(signal = 'SIGTERM') {
    if (this.#child?.kill(signal)) await once(this.#child, 'exit');
    return this.#child?.exitCode;
  }

  async restart() {
    await this.stop();
    await this.start();
  }
}
