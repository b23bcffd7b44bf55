/** Shows outside the window what the solvers are doing: taskbar progress, no sleep, and a word when a sweep ends. */
import { type Run, isActive } from '../../src-shared/results/records.ts';
import type { ServiceEvent } from '../../src-shared/api/service-events.ts';
import type { Shell } from './shell.ts';

type Outlets = Pick<Shell, 'showProgress' | 'stayAwake' | 'notify'>;

export class Activity {
  readonly #shell: Outlets;
  /** The queued and running runs, by id. */
  readonly #active = new Map<number, { points: number; fraction: number }>();
  #allowSleep: (() => void) | undefined;

  constructor(shell: Outlets) {
    this.#shell = shell;
  }

  get runs(): number {
    return this.#active.size;
  }

  receive(event: ServiceEvent): void {
    if (event.type === 'run-changed') this.#follow(event.run);
    else if (event.type === 'progress' && this.#active.has(event.run)) this.#active.set(event.run, event);
    else return;
    this.#show();
  }

  clear(): void {
    this.#active.clear();
    this.#show();
  }

  #follow(run: Run): void {
    const { id, state, points, pointsDone } = run;
    if (isActive(run)) {
      if (!this.#active.has(id)) this.#active.set(id, { points, fraction: pointsDone / points });
    } else if (this.#active.delete(id) && ['sweep', 'switch', 'follow', 'diagram'].includes(run.request.kind)) {
      const subject = run.request.kind === 'sweep' ? 'Sweep' : 'Run';
      if (state === 'done') this.#shell.notify(`${subject} finished`, run.name);
      if (state === 'failed') this.#shell.notify(`${subject} failed`, `${run.name}: ${run.error ?? 'see its log'}`);
    }
  }

  #show(): void {
    const runs = [...this.#active.values()];
    if (runs.length === 0) {
      this.#shell.showProgress(null);
      this.#allowSleep?.();
      this.#allowSleep = undefined;
      return;
    }
    const total = runs.reduce((sum, { points }) => sum + points, 0);
    this.#shell.showProgress(runs.reduce((sum, { points, fraction }) => sum + points * fraction, 0) / total);
    this.#allowSleep ??= this.#shell.stayAwake();
  }
}
