import type { CurvePoint, EventCurve } from '../../src-shared/api/bifurcations.ts';
import { badRequest } from '../../src-shared/api/errors.ts';
import { fromPrandtl, toPrandtl } from '../../src-shared/notation/prandtl.ts';
import type { Run } from '../../src-shared/results/records.ts';
import type { CurveSample } from '../../src-solver/bifurcations/results.ts';
import type { Parameters } from '../../src-solver/parameters.ts';
import type { FollowTask } from '../../src-solver/task.ts';
import type { Connection } from './connection.ts';
import { Events } from './events.ts';
import { Tasks } from './tasks.ts';

type PointRow = Parameters & { nu: number; frequency: number | null; isTurn: number };

function toPoint({ frequency, isTurn, ...row }: PointRow): CurvePoint {
  return {
    ...row,
    pr: toPrandtl(row.pr),
    ...(frequency !== null && { frequency }),
    ...(isTurn === 1 && { isTurn: true }),
  };
}

/** The curves that `follow` runs trace. Each task holds one side, and begins with the event itself. */
export class Curves {
  readonly #db: Connection;

  constructor(db: Connection) {
    this.#db = db;
  }

  append(task: number, samples: CurveSample[]): void {
    for (const { ra, pr, alpha, nu, frequency = null, isTurn = false } of samples) {
      this.#db.run(
        `INSERT INTO curve_points
         VALUES (@task, (SELECT count(*) FROM curve_points WHERE task = @task), @ra, @pr, @alpha, @nu, @frequency, @isTurn)`,
        { task, ra, pr, alpha, nu, frequency, isTurn: Number(isTurn) },
      );
    }
  }

  /** From the end of the lower side, through the event, to the end of the upper. */
  get({ id: run, name, request }: Run): EventCurve {
    if (request.kind !== 'follow') throw badRequest(`Run ${run} does not follow an event as a curve.`);
    const tasks = new Tasks(this.#db).ofRun(run);
    const { along, free } = tasks[0].definition as FollowTask;
    let points: CurvePoint[] = [];
    for (const { id, definition } of tasks) {
      const side = this.#ofTask(id);
      if (side.length === 0) continue;
      const [start, ...rest] = side;
      if (points.length === 0) points = [start];
      const isLower = (definition as FollowTask).stops[0][along] < fromPrandtl(start[along]);
      points = isLower ? [...rest.reverse(), ...points] : [...points, ...rest];
    }
    return { run, name, event: new Events(this.#db).get(request.event), along, free, points };
  }

  #ofTask(task: number): CurvePoint[] {
    const sql =
      'SELECT ra, pr, alpha, nu, frequency, is_turn AS isTurn FROM curve_points WHERE task = ? ORDER BY number';
    return this.#db.all<PointRow>(sql, task).map(toPoint);
  }
}
