import type { RunProgress } from '../../src-shared/api/service-events.ts';
import type { Task } from '../../src-solver/task.ts';
import { countStops, type StoredTask } from '../store/tasks.ts';

/** Empirically, the time that a point takes grows like Ra to this power. */
const COST_EXPONENT = 0.25;

const LEAST_STALL_SECONDS = 20;

type Reading = Pick<RunProgress, 'points' | 'pointsDone' | 'fraction' | 'secondsLeft'>;

function costsOf(task: Task): number[] {
  if (task.kind === 'stability' || task.kind === 'evolve') return Array<number>(countStops(task)).fill(1);
  const rayleighs = 'stops' in task ? task.stops.map(({ ra }) => ra) : task.rayleighs;
  return rayleighs.map((ra) => ra ** COST_EXPONENT);
}

function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** How far a run has got, and how long the rest should take at the pace since it last started. */
export class ProgressMeter {
  /** By task: the cost of each stop, and how many of them are settled. */
  readonly #costs: Map<number, number[]>;
  readonly #stopsDone: Map<number, number>;
  readonly #workAtStart: number;
  #startedAt: number | undefined;
  #gainedAt = 0;

  constructor(tasks: StoredTask[]) {
    this.#costs = new Map(tasks.map(({ id, definition }) => [id, costsOf(definition)]));
    this.#stopsDone = new Map(tasks.map(({ id, stopsDone }) => [id, stopsDone]));
    this.#workAtStart = sum(this.#settledCosts());
  }

  /** Time spent waiting in the queue says nothing about the pace. */
  start(now = performance.now()): void {
    this.#startedAt ??= now;
  }

  record(task: number, stopsDone: number, now = performance.now()): void {
    if (stopsDone > (this.#stopsDone.get(task) ?? 0)) this.#gainedAt = now;
    this.#stopsDone.set(task, stopsDone);
  }

  read(now = performance.now()): Reading {
    const all = [...this.#costs.values()].flat();
    const settled = this.#settledCosts();
    const [work, workDone] = [sum(all), sum(settled)];
    const seconds = (now - (this.#startedAt ?? now)) / 1000;
    const gained = workDone - this.#workAtStart;
    // A point that has taken longer than all before it is at a fold or the like, and the pace says nothing.
    const waited = (now - this.#gainedAt) / 1000;
    const isStalled = waited > Math.max(LEAST_STALL_SECONDS, seconds - waited);
    return {
      points: all.length,
      pointsDone: settled.length,
      fraction: workDone / work,
      secondsLeft: gained > 0 && !isStalled ? (seconds * (work - workDone)) / gained : null,
    };
  }

  #settledCosts(): number[] {
    return [...this.#costs].flatMap(([task, costs]) => costs.slice(0, this.#stopsDone.get(task)));
  }
}
