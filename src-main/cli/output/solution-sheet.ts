import { describeGrid } from '../../../src-shared/requests/flow-map.ts';
import { formatNumber, formatScientific, counted } from '../../../src-shared/notation/numbers.ts';
import type { GridChecks, Solution, StabilitySummary } from '../../../src-shared/results/records.ts';
import { grid } from './table.ts';
import { describeSolution, describeStability, formatNu } from './words.ts';

/** All that is known about one solution. */
export function solutionSheet(solution: Solution): string[] {
  const { nuError, gridChecks, stability, maximum, optimal, folds, parent, method, version } = solution;
  const nusselt = (value: number): string => formatNu(value, solution);
  const source = method === 'direct' ? 'volume' : 'gradient at the wall';
  const rows = [
    ['Nu', nusselt(solution.nu), `from the ${source}, with estimated relative error ${formatScientific(nuError, 1)}`],
    ['', nusselt(solution.nuWall), 'from the flux through the wall'],
    ['', nusselt(solution.nuViscous), 'from the viscous dissipation'],
    ['', nusselt(solution.nuThermal), 'from the thermal dissipation'],
    ['Pe', formatNumber(solution.pe, 7), 'U_rms H/κ'],
    ['Re', formatNumber(solution.re, 7), 'Pe/Pr'],
    ['dNu/dα', formatNumber(solution.dNuDAlpha)],
    ['dNu/dRa', formatNumber(solution.dNuDRa)],
    ['δ', formatNumber(solution.boundaryLayer), 'thermal boundary layer, in half-heights'],
    ['Unknowns', String(solution.unknowns), `${method} method, Nusselt ${version}`],
  ];
  if (gridChecks) rows.push(...gridRows(gridChecks));
  if (stability) rows.push(stabilityRow(stability));
  if (maximum) rows.push(['Maximum', String(maximum), `of Nu over α, ${optimal ? 'the' : 'not the'} highest`]);
  if (folds > 0) rows.push(['Beyond', counted(folds, 'fold'), 'on the way from onset']);
  if (parent !== null) rows.push(['Parent', `solution ${parent}`]);
  return [describeSolution(solution), '', ...grid(rows).map((line) => `  ${line}`)];
}

function gridRows(checks: GridChecks): string[][] {
  return [
    ['Grid', describeGrid(checks, undefined), `with a stencil of ${checks.stencil}`],
    ['', String(checks.boundaryLayerPoints), 'points in the thermal boundary layer'],
    ['', formatScientific(checks.spectralTail, 1), "highest Fourier mode's energy over the greatest"],
    ['', formatScientific(checks.doublingChange, 1), 'relative change in Nu on a doubled grid'],
  ];
}

function stabilityRow(stability: StabilitySummary): string[] {
  const frequency = stability.frequency > 0 ? `, at frequency ${formatNumber(stability.frequency)}` : '';
  return [
    'Growth',
    formatNumber(stability.growthRate),
    `of the leading mode${frequency}: ${describeStability(stability)}`,
  ];
}
