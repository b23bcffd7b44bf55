import { badRequest } from '../../../src-shared/api/errors.ts';
import { GRID_LIMITS, type ExchangeReturns, type FieldChoice } from '../../../src-shared/api/exchange.ts';
import type { Solution } from '../../../src-shared/results/records.ts';
import type { Flow } from '../../../src-solver/analysis/sampling.ts';
import { chooseGrid, nusseltOn } from './grid.ts';
import { onGrid, type Gridded } from './gridded.ts';
import { writeLegacyVtk, writeXmlVtk } from './vtk.ts';

/** `flows` are the solution's, and those of the mode that is added to it. */
export async function exportFields(
  flows: Flow[],
  solution: Solution,
  choice: FieldChoice,
  version: string,
): Promise<ExchangeReturns['exportFields']> {
  const { nu, nuError, pe, walls, method, folds } = solution;
  const { format, layout, mode, amplitude, pairs = 1, nx, ny } = choice;
  checkChoice(choice, solution);
  const isDedalus = layout === 'dedalus';
  const { units = isDedalus ? 'full-height' : 'half-height', spacing = isDedalus ? 'gauss' : 'chebyshev' } = choice;
  const grid = chooseGrid(flows[0], { spacing, nx, ny });
  if (pairs * grid.phase.length * grid.y.length > GRID_LIMITS.maxPoints)
    throw badRequest(
      `A grid may have ${GRID_LIMITS.maxPoints} points; ${pairs} pairs of ${grid.phase.length} × ${grid.y.length} are more.`,
    );
  const nuOnGrid = nusseltOn(flows[0], grid);
  const results = {
    Nu: nu,
    Nu_error: nuError,
    Nu_on_grid: nuOnGrid,
    Pe: pe,
    ...(mode && amplitude && { mode, amplitude }),
  };
  const facts = { ...results, walls, method, folds, y_spacing: spacing, program: `Nusselt ${version}` };
  // A picture needs the period's end, which a quadrature must leave out.
  const gridded = onGrid(flows, format === 'h5' ? grid : { ...grid, phase: [...grid.phase, 1] }, units, facts);
  return {
    base64: Buffer.from(await write(gridded, choice)).toString('base64'),
    ...{ nx: pairs * grid.phase.length, ny: grid.y.length, nuError: Math.abs(nuOnGrid / nu - 1) },
    ...(isDedalus && { notes: [settingsFor(solution, pairs)] }),
  };
}

function checkChoice({ format, layout, units, spacing, pairs }: FieldChoice, { pr }: Solution): void {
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
function settingsFor({ ra, pr, alpha, walls }: Solution, pairs: number): string {
  const width = Number(((pairs * Math.PI) / alpha).toPrecision(15));
  const plates = walls === 'free-slip' ? ', and stress-free plates' : '';
  return `In Dedalus, set Lx = ${width}, Lz = 1, Rayleigh = ${ra}, Prandtl = ${pr}${plates}.`;
}
