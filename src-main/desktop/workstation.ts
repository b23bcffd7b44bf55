/** The desktop app without Electron: which library is open, what its page may ask, and when to leave. */
import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { badRequest, ServiceError, messageOf } from '../../src-shared/api/errors.ts';
import type { Service } from '../../src-shared/api/service.ts';
import type { Reply } from '../../src-shared/transport/wire.ts';
import { writeAtomically } from '../exchange/write-file.ts';
import { dispatch, replyTo } from '../hosting/dispatch.ts';
import { Activity } from './activity.ts';
import type { Requests } from './channels.ts';
import { rememberLibrary } from './recent.ts';
import type { Shell } from './shell.ts';

export interface WorkstationOptions {
  shell: Shell;
  openService(library: string): Service;
  recentFile: string;
  /** Where the first save dialog opens. Later ones open where the last file went. */
  saveFolder: string;
}

export class Workstation implements Requests {
  readonly #options: WorkstationOptions;
  readonly #shell: Shell;
  readonly #activity: Activity;
  #current: { path: string; service: Service } | undefined;
  #saveFolder: string;
  #isChanging = false;
  #shuttingDown: Promise<void> | undefined;

  constructor(options: WorkstationOptions) {
    this.#options = options;
    this.#shell = options.shell;
    this.#activity = new Activity(options.shell);
    this.#saveFolder = options.saveFolder;
  }

  /** If this library cannot be opened, the user may choose another, or leave. */
  async start(library: string, mustExist = false): Promise<void> {
    for (let path: string | undefined = library; path; path = await this.#shell.chooseLibrary('open')) {
      await this.open(path, mustExist);
      if (this.#current) return;
    }
    this.#shell.exit();
  }

  async choose(purpose: 'open' | 'new'): Promise<void> {
    const path = await this.#shell.chooseLibrary(purpose);
    if (path === undefined) return;
    if (purpose === 'open' || !existsSync(path)) await this.open(path);
    else await this.#shell.showError(`${basename(path)} already exists, and was left as it is. Choose another name.`);
  }

  /** The present library stays open until the new one has proved sound. */
  open(path: string, mustExist = false): Promise<void> {
    return this.#change(async () => {
      if (mustExist && !existsSync(path)) throw badRequest(`There is no file ${path}.`);
      if (path === this.#current?.path || !(await this.#mayInterrupt('Open another library', 'Open'))) return;
      const service = this.#options.openService(path);
      await service.runs.list({});
      await this.#close();
      this.#current = { path, service };
      service.subscribe((event) => {
        this.#activity.receive(event);
        this.#shell.sendEvent(event);
      });
      this.#shell.showLibrary(path, await rememberLibrary(this.#options.recentFile, path));
    });
  }

  quit(): Promise<void> {
    return this.#change(async () => {
      if (await this.#mayInterrupt('Quit', 'Quit')) await this.shutDown();
    });
  }

  /** Without asking, and once: a Ctrl-C arrives from the terminal, and again from the command line. */
  shutDown(): Promise<void> {
    return (this.#shuttingDown ??= this.#close().finally(() => this.#shell.exit()));
  }

  call(method: string, params: string): Promise<Reply> {
    if (this.#current) return dispatch(this.#current.service, method, params);
    return Promise.resolve({ error: new ServiceError('library', 'No library is open.').toJSON() });
  }

  libraryName(): Promise<string> {
    return Promise.resolve(basename(this.#current?.path ?? ''));
  }

  /** The page suggests a name. Only the user chooses a place. */
  saveFile(suggestedName: unknown, contents: unknown): Promise<Reply> {
    return replyTo(async () => {
      if (typeof suggestedName !== 'string' || !(typeof contents === 'string' || contents instanceof Uint8Array)) {
        throw badRequest('A file to save needs a name, and text or bytes.');
      }
      const path = await this.#shell.chooseSavePath(join(this.#saveFolder, basename(suggestedName)));
      if (path === undefined) return false;
      if (path === this.#current?.path) throw badRequest('That file is the open library. Choose another name.');
      await writeAtomically(path, contents);
      this.#saveFolder = dirname(path);
      return true;
    });
  }

  /** One at a time, so that a second click on Quit raises no second prompt. */
  async #change(action: () => Promise<void>): Promise<void> {
    if (this.#isChanging || this.#shuttingDown) return;
    this.#isChanging = true;
    try {
      await action();
    } catch (error) {
      await this.#shell.showError(messageOf(error));
    } finally {
      this.#isChanging = false;
    }
  }

  async #mayInterrupt(intent: string, action: string): Promise<boolean> {
    const { runs } = this.#activity;
    if (runs === 0) return true;
    const question = `${intent} with ${runs === 1 ? 'a run' : `${runs} runs`} in progress?`;
    return this.#shell.confirm(question, 'Every finished point is kept, and you can resume later.', action);
  }

  async #close(): Promise<void> {
    await this.#current?.service.close();
    this.#current = undefined;
    this.#activity.clear();
  }
}
