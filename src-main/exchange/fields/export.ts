import type { ExchangeReturns, FieldFormat, FieldUnits } from '../../../src-shared/api/exchange.ts';
import type { Solution } from '../../../src-shared/results/records.ts';
import type { Flow } from '../../../src-solver/analysis/sampling.ts';
import { chooseGrid, type GridChoice, nusseltOn } from './grid.ts';
import { onGrid } from './gridded.ts';
import { writeLegacyVtk, writeXmlVtk } from './vtk.ts';

export async function exportFields(
  flow: Flow,
  { nu, nuError, pe, walls, method, folds }: Solution,
  { format, units, ...choice }: GridChoice & { format: FieldFormat; units: FieldUnits },
  version: string,
): Promise<ExchangeReturns['exportFields']> {
  const grid = chooseGrid(flow, choice);
  const nuOnGrid = nusseltOn(flow, grid);
  const results = { Nu: nu, Nu_error: nuError, Nu_on_grid: nuOnGrid, Pe: pe };
  const facts = { ...results, walls, method, folds, y_spacing: choice.spacing, program: `Nusselt ${version}` };
  // A picture needs the period's end, which a quadrature must leave out.
  const gridded = onGrid(flow, format === 'h5' ? grid : { ...grid, phase: [...grid.phase, 1] }, units, facts);
  const write =
    format === 'h5' ? (await import('./hdf5.ts')).writeHdf5 : { vtk: writeLegacyVtk, vtr: writeXmlVtk }[format];
  const base64 = Buffer.from(await write(gridded)).toString('base64');
  return { base64, nx: grid.phase.length, ny: grid.y.length, nuError: Math.abs(nuOnGrid / nu - 1) };
}
