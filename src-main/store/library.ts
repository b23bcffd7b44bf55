import type { Additions, Selection } from '../../src-shared/api/transfer.ts';
import { Balloons } from './balloons.ts';
import { Branches } from './branches.ts';
import { Changes } from './changes.ts';
import { Connection } from './connection.ts';
import { Curves } from './curves.ts';
import { Datasets } from './datasets.ts';
import { Events } from './events.ts';
import { Figures } from './figures.ts';
import { Fits } from './fits.ts';
import { EventMap } from './merge/events.ts';
import { merge } from './merge/merge.ts';
import { Orbits } from './orbits.ts';
import { Owners } from './owners.ts';
import { Runs } from './runs.ts';
import { Solutions } from './solutions.ts';
import { Spectra } from './spectra.ts';
import { States } from './states.ts';
import { Stretches } from './stretches.ts';
import { Tasks } from './tasks.ts';

/** One library file, table by table. docs/library.md describes the format. */
export class Library {
  readonly runs: Runs;
  readonly tasks: Tasks;
  readonly solutions: Solutions;
  readonly states: States;
  readonly branches: Branches;
  readonly events: Events;
  readonly datasets: Datasets;
  readonly fits: Fits;
  readonly figures: Figures;
  readonly changes: Changes;
  readonly spectra: Spectra;
  readonly stretches: Stretches;
  readonly balloons: Balloons;
  readonly orbits: Orbits;
  readonly curves: Curves;
  readonly #db: Connection;
  readonly #owners: Owners;

  constructor(path: string) {
    this.#db = new Connection(path);
    this.#owners = new Owners(this.#db);
    this.runs = new Runs(this.#db, this.#owners);
    this.tasks = new Tasks(this.#db);
    this.solutions = new Solutions(this.#db);
    this.states = new States(this.#db);
    this.branches = new Branches(this.#db);
    this.events = new Events(this.#db);
    this.datasets = new Datasets(this.#db);
    this.fits = new Fits(this.#db);
    this.figures = new Figures(this.#db);
    this.changes = new Changes(this.#db);
    this.spectra = new Spectra(this.#db);
    this.stretches = new Stretches(this.#db);
    this.balloons = new Balloons(this.#db);
    this.orbits = new Orbits(this.#db);
    this.curves = new Curves(this.#db);
  }

  transaction<T>(action: () => T): T {
    return this.#db.transaction(action);
  }

  /** Takes in all of `source`, or a selection, in one transaction. */
  merge(source: Library, selection?: Selection): Additions {
    for (const id of selection?.branches ?? []) source.branches.get(id);
    for (const id of selection?.runs ?? []) source.runs.get(id);
    this.#owners.dismissDead();
    return merge({ source: source.#db, target: this.#db }, selection);
  }

  /** Takes in one event of `source` with its state, for runs to start from. Returns its id here. */
  takeEvent(source: Library, id: number): number {
    return this.transaction(() => new EventMap({ source: source.#db, target: this.#db }).take(id));
  }

  /** Marks the runs of processes that have gone as interrupted. True if there were any. */
  dismissDeadOwners(): boolean {
    return this.#owners.dismissDead();
  }

  close(): void {
    try {
      this.#owners.resign();
    } catch {
      // The disk may be full. The lock is gone regardless, so the next reader finds this owner dead and tidies up.
    }
    this.#db.close();
  }
}
