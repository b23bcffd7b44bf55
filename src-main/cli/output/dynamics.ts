/** What a stability run or an evolution found, as JSON and as text. */
import type { EvolutionDetail } from '../../../src-shared/api/evolutions.ts';
import type { Eigenvalue, Spectrum } from '../../../src-shared/api/stability.ts';
import { describeGrid } from '../../../src-shared/requests/flow-map.ts';
import { formatNumber, formatScientific } from '../../../src-shared/notation/numbers.ts';
import type { Run, Solution } from '../../../src-shared/results/records.ts';
import type { Service } from '../../../src-shared/api/service.ts';
import { PERTURBATIONS_CONSIDERED, summariseStability } from '../../../src-shared/results/stability.ts';
import { grid, table } from './table.ts';
import { describeSolution, describeStability } from './words.ts';

export interface DynamicsReport {
  json: object;
  blocks: string[][];
}

const TIME_UNITS = { 'free-fall': 'free-fall time', diffusion: 'diffusion time over the half-height' };

/** Undefined for a run of steady rolls, and for one that has stored nothing. */
export async function reportDynamics(service: Service, { id: run, request }: Run): Promise<DynamicsReport | undefined> {
  if (!('solution' in request)) return undefined;
  const solution = await service.solutions.get({ id: request.solution });
  if (request.kind === 'evolve') return evolutionReport(solution, await service.evolutions.get({ run }));
  const spectrum = await service.stability.get({ solution: solution.id, run });
  return spectrum ? spectrumReport(solution, spectrum, run) : undefined;
}

function eigenvalueTable(eigenvalues: Eigenvalue[]): string[] {
  return table<Eigenvalue>(eigenvalues, [
    { title: 'Mode', cell: (eigenvalue) => String(eigenvalues.indexOf(eigenvalue) + 1) },
    { title: 'Growth rate', cell: ({ re }) => formatNumber(re, 7) },
    { title: 'Frequency', cell: ({ im }) => formatNumber(im, 7) },
    { title: 'Half-turn', cell: ({ symmetry }) => symmetry, align: 'left' },
    { title: 'Error', cell: ({ error }) => formatScientific(error, 1), align: 'left' },
  ]);
}

function spectrumReport(solution: Solution, { eigenvalues, timeUnit }: Spectrum, run: number): DynamicsReport {
  const summary = summariseStability(eigenvalues);
  const verdict = [
    `The roll is ${describeStability(summary)}.`,
    `Considered: ${PERTURBATIONS_CONSIDERED}.`,
    `Rates and angular frequencies are per ${TIME_UNITS[timeUnit]}. A complex pair is listed once.`,
  ];
  const stable = summary.unstable === 0;
  return {
    json: { eigenvalues, stable, timeUnit, perturbations: PERTURBATIONS_CONSIDERED, solution: solution.id, run },
    blocks: [[describeSolution(solution)], eigenvalueTable(eigenvalues), verdict],
  };
}

function evolutionReport(solution: Solution, { run, summary, samples }: EvolutionDetail): DynamicsReport | undefined {
  if (!summary) return undefined;
  const { duration, perturbation, amplitude } = run.request;
  const { meanNu, steadyNu, growthRate, frequency } = summary;
  const fitted = (value: number | null, unit: string): string[] =>
    value === null ? ['none', 'too little of the run was linear to fit it'] : [formatNumber(value, 5), unit];
  const start = perturbation.kind === 'mode' ? `mode ${perturbation.mode}` : `noise of seed ${perturbation.seed}`;
  const rows = grid([
    ['Mean Nu', formatNumber(meanNu, 7), 'over the later half of the time'],
    ['Steady Nu', formatNumber(steadyNu, 7), `on the same grid, ${describeGrid(summary.grid, summary.grid.stencil)}`],
    ['Growth rate', ...fitted(growthRate, 'per free-fall time, while the perturbation is small')],
    ['Frequency', ...fitted(frequency, 'in radians per free-fall time')],
    ['Time', formatNumber(samples.time.at(-1) ?? 0), `from ${start}, amplitude ${formatScientific(amplitude)}`],
  ]);
  return {
    json: { ...summary, solution: solution.id, run: run.id, duration, perturbation, amplitude, samples },
    blocks: [[describeSolution(solution)], rows.map((line) => `  ${line}`)],
  };
}
