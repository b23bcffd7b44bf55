import { badRequest } from '../../../src-shared/api/errors.ts';
import { GRID_LIMITS, type ExchangeReturns, type FieldChoice } from '../../../src-shared/api/exchange.ts';
import type { Flow } from '../../../src-solver/analysis/sampling.ts';
import { chooseGrid, NU_CHANGE, nusseltOn } from './grid.ts';
import { onGrid, type Gridded } from './gridded.ts';
import type { Subject } from './subjects.ts';
import { writeLegacyVtk, writeXmlVtk } from './vtk.ts';

/** `added` are the parts of a mode. */
export async function exportFields(
  subject: Subject,
  added: Flow[],
  choice: FieldChoice,
  version: string,
): Promise<ExchangeReturns['exportFields']> {
  const { parts, nu, walls } = subject;
  const { format, layout, mode, amplitude, pairs = 1, nx, ny } = choice;
  checkChoice(choice, subject);
  const isDedalus = layout === 'dedalus';
  const { units = isDedalus ? 'full-height' : 'half-height', spacing = isDedalus ? 'gauss' : 'chebyshev' } = choice;
  const grid = chooseGrid(parts, { spacing, nx, ny });
  if (pairs * grid.phase.length * grid.y.length > GRID_LIMITS.maxPoints)
    throw badRequest(
      `A grid may have ${GRID_LIMITS.maxPoints} points; ${pairs} pairs of ${grid.phase.length} × ${grid.y.length} are more.`,
    );
  const nuOnGrid = nusseltOn(parts, grid);
  const exact = nu ?? nusseltOn(parts, chooseGrid(parts, { spacing: 'chebyshev' }));
  const nuError = Math.max(Math.abs(nuOnGrid / exact - 1), nu === undefined ? NU_CHANGE : 0);
  const results = { Nu: exact, Nu_on_grid: nuOnGrid, ...subject.facts, ...(mode && amplitude && { mode, amplitude }) };
  const facts = { ...results, walls, y_spacing: spacing, program: `Nusselt ${version}` };
  const notes = [...subject.notes, ...(isDedalus ? [settingsFor(subject, pairs)] : [])];
  // A picture needs the period's end, which a quadrature must leave out.
  const gridded = onGrid(
    [...parts, ...added],
    format === 'h5' ? grid : { ...grid, phase: [...grid.phase, 1] },
    units,
    facts,
  );
  return {
    base64: Buffer.from(await write(gridded, choice)).toString('base64'),
    ...{ nx: pairs * grid.phase.length, ny: grid.y.length, nuError },
    ...(notes.length > 0 && { notes }),
  };
}

function checkChoice({ format, layout, units, spacing, pairs }: FieldChoice, { pr }: Subject): void {
  if (layout !== 'dedalus') {
    if (pairs !== undefined) throw badRequest("Only Dedalus's layout takes a number of pairs of rolls.");
    return;
  }
  if (format !== 'h5') throw badRequest("Dedalus's layout is an HDF5 file; end its name in .h5.");
  if (spacing ?? units === 'half-height') throw badRequest("Dedalus's layout has its own units and spacing.");
  if (pr === 'inf') throw badRequest("Dedalus's example is in free-fall units, which need a finite Pr.");
}

async function write(gridded: Gridded, { format, layout, pairs = 1 }: FieldChoice): Promise<Uint8Array | string> {
  if (layout === 'dedalus') return (await import('./write-dedalus.ts')).writeDedalus(gridded, pairs);
  if (format === 'h5') return (await import('./hdf5.ts')).writeHdf5(gridded);
  return { vtk: writeLegacyVtk, vtr: writeXmlVtk }[format](gridded);
}

/** load_state reads none of these from the file. */
function settingsFor({ ra, pr, alpha, walls }: Subject, pairs: number): string {
  const width = Number(((pairs * Math.PI) / alpha).toPrecision(15));
  const plates = walls === 'free-slip' ? ', and stress-free plates' : '';
  return `In Dedalus, set Lx = ${width}, Lz = 1, Rayleigh = ${ra}, Prandtl = ${pr}${plates}.`;
}
