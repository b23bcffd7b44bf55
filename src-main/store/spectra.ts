import type { Eigenvalue, Spectrum } from '../../src-shared/api/stability.ts';
import { badRequest } from '../../src-shared/api/errors.ts';
import { summariseStability } from '../../src-shared/results/stability.ts';
import type { Spectrum as FoundSpectrum, Mode } from '../../src-solver/task.ts';
import type { Connection } from './connection.ts';

interface SpectrumRow extends Pick<Spectrum, 'solution' | 'timeUnit'> {
  id: number;
  eigenvalues: string;
  notes: string;
  mayHideGrowth: number;
  hasModes: number;
}

const SELECT_SPECTRA = `
  SELECT id, solution, time_unit AS timeUnit, eigenvalues, notes, may_hide_growth AS mayHideGrowth,
    EXISTS (SELECT 1 FROM modes WHERE spectrum = spectra.id) AS hasModes
  FROM spectra`;

/** One without doubts comes first. */
const FULLEST_FIRST = "notes = '[]' DESC, json_array_length(eigenvalues) DESC, id DESC";

function toSpectrum({ id, ...row }: SpectrumRow): Spectrum {
  return {
    ...row,
    eigenvalues: JSON.parse(row.eigenvalues) as Eigenvalue[],
    notes: JSON.parse(row.notes) as string[],
    mayHideGrowth: row.mayHideGrowth === 1,
    hasModes: row.hasModes === 1,
  };
}

/** Each run keeps the spectra that it found, so that a repeated request gets the same answer. */
export class Spectra {
  readonly #db: Connection;

  constructor(db: Connection) {
    this.#db = db;
  }

  add(solution: number, run: number, found: FoundSpectrum, modes: Mode[] = []): Spectrum {
    const { eigenvalues, timeUnit, notes, mayHideGrowth } = found;
    const id = this.#db.insert(
      'INSERT INTO spectra (solution, run, time_unit, eigenvalues, notes, may_hide_growth) VALUES (?, ?, ?, ?, ?, ?)',
      ...[solution, run, timeUnit, JSON.stringify(eigenvalues), JSON.stringify(notes), Number(mayHideGrowth)],
    );
    modes.forEach(({ re, im }, i) => this.#db.run('INSERT INTO modes VALUES (?, ?, ?, ?)', id, i + 1, re, im ?? null));
    this.#summarise(solution);
    return { solution, eigenvalues, timeUnit, notes, mayHideGrowth, hasModes: modes.length > 0 };
  }

  /** The one that `run` found, or else the fullest of those with modes, or else the fullest. */
  find(solution: number, run?: number): Spectrum | null {
    const row = this.#findRow(solution, run);
    return row ? toSpectrum(row) : null;
  }

  /** From the spectrum that `find` gives. `number` counts from 1. */
  mode(solution: number, number: number): Mode & { eigenvalue: Eigenvalue } {
    const row = this.#findRow(solution);
    if (!row?.hasModes) throw badRequest(`Solution ${solution} has no modes yet; compute its stability first.`);
    const { eigenvalues } = toSpectrum(row);
    const sql = 'SELECT re, im FROM modes WHERE spectrum = ? AND number = ?';
    const mode = this.#db.get<{ re: Uint8Array; im: Uint8Array | null }>(sql, row.id, number);
    if (!mode) throw badRequest(`Solution ${solution} has modes 1 to ${eigenvalues.length}, not ${number}.`);
    return { re: mode.re, ...(mode.im && { im: mode.im }), eigenvalue: eigenvalues[number - 1] };
  }

  /** With their modes. */
  *ofRun(run: number): Generator<Spectrum & { modes: Mode[] }, void> {
    for (const row of this.#db.all<SpectrumRow>(`${SELECT_SPECTRA} WHERE run = ? ORDER BY id`, run)) {
      const modes = this.#db.all<Mode>('SELECT re, im FROM modes WHERE spectrum = ? ORDER BY number', row.id);
      yield { ...toSpectrum(row), modes };
    }
  }

  #findRow(solution: number, run?: number): SpectrumRow | undefined {
    return this.#db.get<SpectrumRow>(
      `${SELECT_SPECTRA} WHERE solution = ? AND run = coalesce(?, run) ORDER BY hasModes DESC, ${FULLEST_FIRST}`,
      solution,
      run ?? null,
    );
  }

  #summarise(solution: number): void {
    const [row] = this.#db.all<SpectrumRow>(`${SELECT_SPECTRA} WHERE solution = ? ORDER BY ${FULLEST_FIRST}`, solution);
    const summary = summariseStability(toSpectrum(row));
    this.#db.run('UPDATE solutions SET stability = ? WHERE id = ?', JSON.stringify(summary), solution);
  }
}
