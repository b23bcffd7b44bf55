import type { Eigenvalue, Perturbations, Spectrum } from '../../src-shared/api/stability.ts';
import { badRequest } from '../../src-shared/api/errors.ts';
import type { StateSymmetry } from '../../src-shared/results/records.ts';
import { summariseStability } from '../../src-shared/results/stability.ts';
import { hasMirror, isRoll } from '../../src-shared/results/symmetry.ts';
import type { Spectrum as FoundSpectrum, Mode } from '../../src-solver/task.ts';
import type { Connection } from './connection.ts';

interface SpectrumRow extends Pick<Spectrum, 'solution' | 'run' | 'perturbations' | 'timeUnit'> {
  id: number;
  waves: string;
  eigenvalues: string;
  notes: string;
  mayHideGrowth: number;
  hasModes: number;
  symmetry: StateSymmetry;
}

const SELECT_SPECTRA = `
  SELECT id, solution, run, perturbations, waves, time_unit AS timeUnit, eigenvalues, notes, may_hide_growth AS mayHideGrowth,
    EXISTS (SELECT 1 FROM modes WHERE spectrum = spectra.id) AS hasModes,
    (SELECT symmetry FROM solutions WHERE id = solution) AS symmetry
  FROM spectra`;

/** One without doubts comes first. */
const FULLEST_FIRST = "notes = '[]' DESC, json_array_length(eigenvalues) DESC, id DESC";

const FEWEST_KINDS_FIRST = "perturbations = 'mirror' DESC, perturbations = 'planar' DESC";

/** The column that summarises a solution's spectra of each kind. */
const SUMMARIES: Partial<Record<Perturbations, string>> = { mirror: 'stability', planar: 'planar_stability' };

/** A state without a mirror has none for its modes to keep. */
function perturbationsIn({ survey, wavevector, eigenvalues }: FoundSpectrum, symmetry: StateSymmetry): Perturbations {
  if (survey ?? wavevector) return survey ? 'all' : 'wave';
  return eigenvalues[0].mirror || !hasMirror(symmetry) ? 'planar' : 'mirror';
}

function toSpectrum({ id, waves, symmetry, ...row }: SpectrumRow): Spectrum {
  return {
    ...row,
    ...(JSON.parse(waves) as Pick<Spectrum, 'wavevector' | 'survey'>),
    eigenvalues: JSON.parse(row.eigenvalues) as Eigenvalue[],
    notes: JSON.parse(row.notes) as string[],
    mayHideGrowth: row.mayHideGrowth === 1,
    hasModes: row.hasModes === 1,
    ...(!isRoll(symmetry) && { stateSymmetry: symmetry }),
  };
}

/** Each run keeps the spectra that it found, so that a repeated request gets the same answer. */
export class Spectra {
  readonly #db: Connection;

  constructor(db: Connection) {
    this.#db = db;
  }

  add(solution: number, run: number, found: FoundSpectrum, modes: Mode[] = []): Spectrum {
    const { eigenvalues, timeUnit, notes, mayHideGrowth, wavevector, survey } = found;
    const [{ symmetry }] = this.#db.all<Pick<SpectrumRow, 'symmetry'>>(
      'SELECT symmetry FROM solutions WHERE id = ?',
      solution,
    );
    const perturbations = perturbationsIn(found, symmetry);
    const id = this.#db.insert(
      `INSERT INTO spectra (solution, run, time_unit, eigenvalues, notes, may_hide_growth, perturbations, waves)
       VALUES (?, ?, ?, ?, ?, ?, ?, ?)`,
      ...[solution, run, timeUnit, JSON.stringify(eigenvalues), JSON.stringify(notes), Number(mayHideGrowth)],
      ...[perturbations, JSON.stringify({ wavevector, survey })],
    );
    modes.forEach(({ re, im }, i) => this.#db.run('INSERT INTO modes VALUES (?, ?, ?, ?)', id, i + 1, re, im ?? null));
    this.#summarise(solution, perturbations);
    return toSpectrum(this.#db.all<SpectrumRow>(`${SELECT_SPECTRA} WHERE id = ?`, id)[0]);
  }

  /** The one that `run` found, or else the fullest of those with modes, or else the fullest. */
  find(solution: number, run?: number): Spectrum | null {
    const row = this.#findRow(solution, run);
    return row ? toSpectrum(row) : null;
  }

  /** From the spectrum that `find` gives. `number` counts from 1. */
  mode(solution: number, number: number, run?: number): Mode & { eigenvalue: Eigenvalue } {
    const row = this.#findRow(solution, run);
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
      `${SELECT_SPECTRA} WHERE solution = ? AND run = coalesce(?, run) ORDER BY hasModes DESC, ${FEWEST_KINDS_FIRST}, ${FULLEST_FIRST}`,
      solution,
      run ?? null,
    );
  }

  #summarise(solution: number, perturbations: Perturbations): void {
    const column = SUMMARIES[perturbations];
    if (!column) return;
    const sql = `${SELECT_SPECTRA} WHERE solution = ? AND perturbations = ? ORDER BY ${FULLEST_FIRST}`;
    const summary = summariseStability(toSpectrum(this.#db.all<SpectrumRow>(sql, solution, perturbations)[0]));
    this.#db.run(`UPDATE solutions SET ${column} = ? WHERE id = ?`, JSON.stringify(summary), solution);
  }
}
