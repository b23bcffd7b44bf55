import type { Eigenvalue, Spectrum } from '../../src-shared/api/stability.ts';
import { badRequest } from '../../src-shared/api/errors.ts';
import type { Symmetry } from '../../src-shared/results/records.ts';
import { summariseStability } from '../../src-shared/results/stability.ts';
import type { Spectrum as FoundSpectrum, Mode } from '../../src-solver/task.ts';
import type { Connection } from './connection.ts';

interface SpectrumRow extends Omit<Spectrum, 'eigenvalues' | 'hasModes'> {
  id: number;
  eigenvalues: string;
  hasModes: number;
}

const FULLEST_FIRST = 'json_array_length(eigenvalues) DESC, id DESC';

function toSpectrum({ solution, eigenvalues, timeUnit, hasModes }: SpectrumRow): Spectrum {
  return { solution, eigenvalues: JSON.parse(eigenvalues) as Eigenvalue[], timeUnit, hasModes: hasModes === 1 };
}

/** Each run keeps the spectra that it found, so that a repeated request gets the same answer. */
export class Spectra {
  readonly #db: Connection;

  constructor(db: Connection) {
    this.#db = db;
  }

  add(solution: number, run: number, { eigenvalues, timeUnit }: FoundSpectrum, modes: Mode[] = []): Spectrum {
    const id = this.#db.insert(
      'INSERT INTO spectra (solution, run, time_unit, eigenvalues) VALUES (@solution, @run, @timeUnit, @eigenvalues)',
      { solution, run, timeUnit, eigenvalues: JSON.stringify(eigenvalues) },
    );
    modes.forEach(({ re, im }, i) => this.#db.run('INSERT INTO modes VALUES (?, ?, ?, ?)', id, i + 1, re, im ?? null));
    this.#summarise(solution);
    return { solution, eigenvalues, timeUnit, hasModes: modes.length > 0 };
  }

  /** The one that `run` found, or else the fullest of those with modes, or else the fullest. */
  find(solution: number, run?: number): Spectrum | null {
    const row = this.#findRow(solution, run);
    return row ? toSpectrum(row) : null;
  }

  /** From the spectrum that `find` gives. `number` counts from 1. */
  mode(solution: number, number: number): Mode & { symmetry: Symmetry } {
    const row = this.#findRow(solution);
    if (!row?.hasModes) throw badRequest(`Solution ${solution} has no modes yet; compute its stability first.`);
    const { eigenvalues } = toSpectrum(row);
    const sql = 'SELECT re, im FROM modes WHERE spectrum = ? AND number = ?';
    const mode = this.#db.get<{ re: Uint8Array; im: Uint8Array | null }>(sql, row.id, number);
    if (!mode) throw badRequest(`Solution ${solution} has modes 1 to ${eigenvalues.length}, not ${number}.`);
    return { re: mode.re, ...(mode.im && { im: mode.im }), symmetry: eigenvalues[number - 1].symmetry };
  }

  #findRow(solution: number, run?: number): SpectrumRow | undefined {
    return this.#db.get<SpectrumRow>(
      `SELECT id, solution, time_unit AS timeUnit, eigenvalues,
         EXISTS (SELECT 1 FROM modes WHERE spectrum = spectra.id) AS hasModes
       FROM spectra WHERE solution = ? AND run = coalesce(?, run) ORDER BY hasModes DESC, ${FULLEST_FIRST}`,
      solution,
      run ?? null,
    );
  }

  #summarise(solution: number): void {
    const sql = `SELECT eigenvalues FROM spectra WHERE solution = ? ORDER BY ${FULLEST_FIRST} LIMIT 1`;
    const [{ eigenvalues }] = this.#db.all<{ eigenvalues: string }>(sql, solution);
    const summary = summariseStability(JSON.parse(eigenvalues) as Eigenvalue[]);
    this.#db.run('UPDATE solutions SET stability = ? WHERE id = ?', JSON.stringify(summary), solution);
  }
}
