import type { BalloonPart } from '../../src-solver/balloon/results.ts';
import type { Connection } from './connection.ts';

/** What `balloon` runs found, Ra by Ra. */
export class Balloons {
  readonly #db: Connection;

  constructor(db: Connection) {
    this.#db = db;
  }

  add(run: number, number: number, part: BalloonPart): void {
    this.#db.run('INSERT INTO balloon_parts VALUES (?, ?, ?)', run, number, JSON.stringify(part));
  }

  get(run: number): BalloonPart {
    const parts = this.#db
      .all<{ part: string }>('SELECT part FROM balloon_parts WHERE run = ? ORDER BY number', run)
      .map(({ part }) => JSON.parse(part) as BalloonPart);
    const [top, optimumLimit] = [
      parts.findLast((part) => part.top)?.top,
      parts.find((part) => part.optimumLimit)?.optimumLimit,
    ];
    return {
      boundary: parts.flatMap(({ boundary }) => boundary),
      corners: parts.flatMap(({ corners }) => corners).sort((a, b) => a.ra - b.ra),
      optima: parts.flatMap(({ optima }) => optima),
      ...(top && { top }),
      ...(optimumLimit && { optimumLimit }),
    };
  }
}
