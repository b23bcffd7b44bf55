import { describeGrid } from '../../../src-shared/requests/flow-map.ts';
import { formatNumber, formatScientific, counted } from '../../../src-shared/notation/numbers.ts';
import { describeOrigin } from '../../../src-shared/results/notes.ts';
import type { GridChecks, Solution, StabilitySummary } from '../../../src-shared/results/records.ts';
import { PERTURBATIONS } from '../../../src-shared/results/stability.ts';
import { STATE_NAMES, isRoll } from '../../../src-shared/results/symmetry.ts';
import { grid } from './table.ts';
import { describeSolution, describeStability, formatNu } from './words.ts';

/** All that is known about one solution. */
export function solutionSheet(solution: Solution): string[] {
  const { nuError, gridChecks, stability, maximum, optimal, folds, lineage, method, version } = solution;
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
  if (!isRoll(solution.symmetry)) rows.push(...symmetryRows(solution));
  if (gridChecks) rows.push(...gridRows(gridChecks));
  if (stability) rows.push(stabilityRow(stability));
  if (maximum) rows.push(['Maximum', String(maximum), `of Nu over α, ${describeRank(optimal)}`]);
  if (folds > 0) rows.push(['Beyond', counted(folds, 'fold'), 'on its branch']);
  rows.push([
    'From',
    describeOrigin(solution),
    lineage.standard ? '' : 'not known to be the state that a plain solve gives',
  ]);
  return [describeSolution(solution), '', ...grid(rows).map((line) => `  ${line}`)];
}

function describeRank(optimal: boolean | undefined): string {
  if (optimal === undefined) return 'which may or may not be the highest';
  return optimal ? 'the highest' : 'not the highest';
}

function symmetryRows({ symmetry, meanFlow, drift }: Solution): string[][] {
  return [
    ['Symmetry', symmetry, `a ${STATE_NAMES[symmetry]}`],
    ['Mean flow', formatNumber(meanFlow, 7), 'the rms of the mean u, times H/κ'],
    ...(drift === 0 ? [] : [['Drift', formatNumber(drift, 7), 'its speed along the layer, times H/κ']]),
  ];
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
    `of the leading mode${frequency}: ${describeStability(stability)} (${PERTURBATIONS[stability.perturbations ?? 'mirror'].brief})`,
  ];
}
