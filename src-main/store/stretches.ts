import type { Evolution, EvolutionSamples, EvolutionSummary } from '../../src-shared/api/evolutions.ts';
import { badRequest } from '../../src-shared/api/errors.ts';
import type { AddedStretch } from '../../src-shared/api/service-events.ts';
import { joinSamples } from '../../src-shared/results/evolution.ts';
import type { EvolutionStretch } from '../../src-solver/task.ts';
import type { Connection } from './connection.ts';

type Snapshot = EvolutionStretch['snapshot'] & { time: number };

/** The evolutions of `evolve` runs, stretch by stretch. A stored stretch never changes. */
export class Stretches {
  readonly #db: Connection;

  constructor(db: Connection) {
    this.#db = db;
  }

  append(run: number, { samples, snapshot, summary }: EvolutionStretch): AddedStretch {
    const stretch = this.latest(run).stretches + 1;
    this.#db.run(
      'INSERT INTO stretches VALUES (@run, @stretch, @time, @summary, @samples, @keeps, @breaks, @oddKeeps, @oddBreaks)',
      {
        run,
        stretch,
        time: samples.time.at(-1),
        summary: JSON.stringify(summary),
        samples: JSON.stringify(samples),
        ...{ oddKeeps: null, oddBreaks: null, ...snapshot },
      },
    );
    return { stretch, samples, summary };
  }

  latest(run: number): Omit<Evolution, 'run'> {
    const sql = 'SELECT number, summary FROM stretches WHERE run = ? ORDER BY number DESC LIMIT 1';
    const row = this.#db.get<{ number: number; summary: string }>(sql, run);
    return { stretches: row?.number ?? 0, summary: row ? (JSON.parse(row.summary) as EvolutionSummary) : null };
  }

  /** Of the stretches after `since`, up to and including `last`. */
  samples(run: number, since: number, last: number): EvolutionSamples {
    const sql = 'SELECT samples FROM stretches WHERE run = ? AND number > ? AND number <= ? ORDER BY number';
    const rows = this.#db.all<{ samples: string }>(sql, run, since, last);
    return joinSamples(rows.map(({ samples }) => JSON.parse(samples) as EvolutionSamples));
  }

  snapshotTimes(run: number, last: number): number[] {
    const sql = 'SELECT time FROM stretches WHERE run = ? AND number <= ? ORDER BY number';
    return this.#db.all<{ time: number }>(sql, run, last).map(({ time }) => time);
  }

  /** By default the latest. */
  snapshot(run: number, stretch: number | undefined): Snapshot {
    const { stretches } = this.latest(run);
    const sql =
      'SELECT keeps, breaks, odd_keeps AS oddKeeps, odd_breaks AS oddBreaks, time FROM stretches WHERE run = ? AND number = ?';
    const snapshot = this.#db.get<Snapshot>(sql, run, stretch ?? stretches);
    if (snapshot) return snapshot;
    const stored = stretches === 0 ? 'no snapshot yet' : `snapshots 1 to ${stretches}, not ${String(stretch)}`;
    throw badRequest(`Run ${run} has ${stored}.`);
  }
}
