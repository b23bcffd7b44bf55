/** Reads a file of fields as the start of a solve. */
import { ServiceError } from '../../../src-shared/api/errors.ts';
import { formatNumber } from '../../../src-shared/notation/numbers.ts';
import { toAlpha, wavenumbersOf } from '../../../src-shared/notation/wavenumber.ts';
import { neutralRayleigh } from '../../../src-solver/analysis/onset.ts';
import { notesOnAsymmetry } from './asymmetry.ts';
import { FileProblem, type Hdf5Reader, readHdf5 } from './hdf5.ts';
import { isDedalus, readDedalus } from './read-dedalus.ts';
import { readNusselt } from './read-nusselt.ts';
import { sharesOfModes } from './snapshot.ts';
import type { Given, GriddedStart } from './start.ts';

/** The roll of a wide cell may be mostly its third harmonic. A file that states its period is believed down to this. */
const LEAST_FUNDAMENTAL = 0.03;
/** Of ψ's mean square. */
const NOTED_IRREGULARITY = 0.01;

export async function readStart(bytes: Uint8Array, file: string, given: Given = {}): Promise<GriddedStart> {
  try {
    return await readHdf5(bytes, (reader) => startIn(reader, given));
  } catch (cause) {
    throw cause instanceof FileProblem ? new ServiceError('library', `${file}: ${cause.message}`, { cause }) : cause;
  }
}

function startIn(reader: Hdf5Reader, given: Given): GriddedStart {
  const symmetry = reader.attribute('symmetry');
  if (['mirror', 'half-turn', 'glide', 'none'].some((each) => each === symmetry)) {
    throw new FileProblem(
      `Its state lacks a roll's symmetries (it keeps: ${String(symmetry)}), and a solve from it would give a plain roll. ` +
        'Export its branch as a .nusselt file and merge that, or switch at its branch point.',
    );
  }
  const start = withTruePeriod(isDedalus(reader) ? readDedalus(reader, given) : readNusselt(reader, given));
  const { alpha, walls, ra, layout, pairs, notes } = start.summary;
  notes.push(...notesOnAsymmetry(start.fields, pairs));
  const neutral = neutralRayleigh(alpha, walls);
  if (start.ra === undefined || start.ra > neutral) return start;
  if (layout === 'dedalus' && start.ra !== ra) throw new FileProblem('Its fields are far from a steady roll.');
  throw new FileProblem(`Its Ra = ${ra} is below onset for its α = ${alpha}.`);
}

function withTruePeriod(start: GriddedStart): GriddedStart {
  const { summary } = start;
  const shares = sharesOfModes(start.fields);
  const isOne = summary.layout === 'nusselt' && shares[0] > LEAST_FUNDAMENTAL;
  const pairs = isOne ? 1 : shares.indexOf(Math.max(...shares)) + 1;
  const gamma = Number((wavenumbersOf(summary.alpha).gamma / pairs).toPrecision(14));
  const irregular = shares.reduce((sum, share, index) => ((index + 1) % pairs === 0 ? sum : sum + share), 0);
  if (pairs === 1) return start;
  const notes = [
    ...summary.notes,
    `The box holds ${pairs} pairs of rolls, so their true period is Γ = ${formatNumber(gamma)}.`,
    ...(irregular > NOTED_IRREGULARITY
      ? [`The rolls are unequal: ${Math.ceil(100 * irregular)}% of ψ² has other periods.`]
      : []),
  ];
  return { ...start, summary: { ...summary, pairs, alpha: toAlpha(gamma, 'gamma'), notes } };
}
