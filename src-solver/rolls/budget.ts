/** The limit on following one route, or a branch from one stop or fold to the next. It counts work, and not time. */
import { describeParameters } from '../parameters.ts';
import { type Progress, SolveError } from '../task.ts';

/** Twice what the way from onset to the highest Ra takes. */
const ITERATIONS = 600;
/** In unknowns, summed over the iterations: about a minute's worth, so that small meshes may go on for longer. */
const WORK = 2e7;

export class Budget {
  /** What is being tried, as the progress line says it. */
  readonly activity: string;
  private iterations = 0;
  private work = 0;

  constructor(activity: string) {
    this.activity = activity;
  }

  /** Counts an iteration of Newton's method. Throws once both limits are passed. */
  spend(progress: Progress): void {
    this.work += progress.unknowns;
    if (++this.iterations <= ITERATIONS || this.work <= WORK) return;
    throw new BudgetSpent(
      `near ${describeParameters(progress)} the budget ran out, after ${this.iterations - 1} Newton iterations`,
    );
  }
}

export class BudgetSpent extends SolveError {}
