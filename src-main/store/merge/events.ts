import { Events, toLocated } from '../events.ts';
import type { StoredTask } from '../tasks.ts';
import type { Ends } from './rows.ts';

/** Which of a task's events to take: by the track, and the number of the branch, that each is on. */
export type EventChoice = (event: { type: string; maximum?: number }, branch: number | null) => boolean;

/** Which event of the target stands for each of the source's. */
export class EventMap {
  readonly #theirs: Events;
  readonly #ours: Events;
  readonly #ids = new Map<number, number>();

  constructor({ source, target }: Ends) {
    this.#theirs = new Events(source);
    this.#ours = new Events(target);
  }

  /** For an event that a run starts from, which may come without the run that found it. */
  take(id: number): number {
    const taken = this.#ids.get(id) ?? this.#ours.findOrAdd(toLocated(this.#theirs.get(id)), this.#theirs.search(id));
    this.#equate(id, taken);
    return taken;
  }

  /** Those that `task` lacks of the source's task `from`. A task finds its events in the same order every time. */
  takeOfTask(from: { id: number; event: number | null }, task: StoredTask, isChosen: EventChoice): void {
    const present = this.#ours.ofTask(task.id);
    for (const { event, branch } of this.#theirs.ofTask(from.id)) {
      if (!isChosen(event, branch)) continue;
      const at = present.findIndex(
        (twin) => twin.branch === branch && twin.event.type === event.type && twin.event.maximum === event.maximum,
      );
      if (at >= 0) this.#equate(event.id, present.splice(at, 1)[0].event.id);
      else if (event.id === from.event) this.#ours.link(task.id, this.take(event.id), branch);
      else this.#equate(event.id, this.#ours.record(toLocated(event), undefined, task, branch).id);
    }
  }

  #equate(id: number, counterpart: number): void {
    if (!this.#ids.has(id)) this.#ids.set(id, counterpart);
    const state = this.#ours.get(counterpart).hasState ? undefined : this.#theirs.state(id);
    if (state) this.#ours.keepState(counterpart, state);
  }
}
