/** What a stability run or an evolution found, as JSON and as text. */
import type { EvolutionDetail } from '../../../src-shared/api/evolutions.ts';
import type { Eigenvalue, Spectrum } from '../../../src-shared/api/stability.ts';
import { describeGrid } from '../../../src-shared/requests/flow-map.ts';
import { formatNumber, formatScientific } from '../../../src-shared/notation/numbers.ts';
import type { Run, Solution } from '../../../src-shared/results/records.ts';
import type { Service } from '../../../src-shared/api/service.ts';
import { judgeEvolution } from '../../../src-shared/results/evolution.ts';
import {
  PERTURBATIONS,
  classOf,
  describeVerdict,
  summariseStability,
  symmetryIn,
} from '../../../src-shared/results/stability.ts';
import { balloonReport } from './balloon.ts';
import type { DynamicsReport } from './results.ts';
import { grid, table } from './table.ts';
import { commandLine, describeSolution } from './words.ts';

const TIME_UNITS = { 'free-fall': 'free-fall time', diffusion: 'diffusion time over the half-height' };

/** Undefined for a run of steady rolls, and for one that has stored nothing. */
export async function reportDynamics(
  service: Service,
  { id: run, request }: Run,
  db: string | undefined,
): Promise<DynamicsReport | undefined> {
  if (request.kind === 'balloon') return balloonReport(await service.stability.balloon({ run }));
  if (!('solution' in request)) return undefined;
  const solution = await service.solutions.get({ id: request.solution });
  if (request.kind === 'evolve') return evolutionReport(solution, await service.evolutions.get({ run }), db);
  const spectrum = await service.stability.get({ solution: solution.id, run });
  return spectrum ? spectrumReport(solution, spectrum, run) : undefined;
}

function eigenvalueTable(spectrum: Spectrum): string[] {
  const { eigenvalues } = spectrum;
  return table<Eigenvalue>(eigenvalues, [
    { title: 'Mode', cell: (eigenvalue) => String(eigenvalues.indexOf(eigenvalue) + 1) },
    { title: 'Growth rate', cell: ({ re }) => formatNumber(re, 7) },
    { title: 'Frequency', cell: ({ im }) => formatNumber(im, 7) },
    {
      title: symmetryIn(spectrum) === 'glide' ? 'Glide' : 'Half-turn',
      cell: (eigenvalue) => classOf(eigenvalue, spectrum).symmetry,
      align: 'left',
    },
    { title: 'Mirror', cell: (eigenvalue) => classOf(eigenvalue, spectrum).mirror, align: 'left' },
    { title: 'Error', cell: ({ error }) => formatScientific(error, 1), align: 'left' },
  ]);
}

function spectrumReport(solution: Solution, spectrum: Spectrum, run: number): DynamicsReport {
  const { eigenvalues, timeUnit, wavevector, survey } = spectrum;
  const wave = survey && (survey.fastest ? 'The fastest wave' : 'The least damped wave that is not long');
  const place = wavevector
    ? [
        `${wave ?? 'Wavevector'}: bloch = ${formatNumber(wavevector.bloch)}, spanwise = ${formatNumber(wavevector.spanwise)}`,
      ]
    : [];
  const { verdict } = summariseStability(spectrum);
  const closing = [
    describeVerdict(spectrum),
    `Rates and angular frequencies are per ${TIME_UNITS[timeUnit]}. A complex pair is listed once.`,
  ];
  const stable = verdict === 'undecided' ? null : verdict === 'stable';
  return {
    json: {
      eigenvalues,
      stable,
      verdict,
      timeUnit,
      perturbations: PERTURBATIONS[spectrum.perturbations].full,
      ...wavevector,
      ...survey,
      solution: solution.id,
      run,
    },
    blocks: [[describeSolution(solution), ...place], eigenvalueTable(spectrum), closing],
    notes: [],
  };
}

function evolutionReport(
  solution: Solution,
  { run, summary, samples }: EvolutionDetail,
  db: string | undefined,
): DynamicsReport | undefined {
  if (!summary) return undefined;
  const { duration, perturbation, amplitude } = run.request;
  const { meanNu, steadyNu, growthRate, frequency } = summary;
  const { settled, notes } = judgeEvolution(samples, summary, run.request);
  const meanFlow = samples.meanFlow?.at(-1);
  const longer = commandLine(['extend', run.id, '--to', 2 * duration], db);
  const fitted = (value: number | null, unit: string): string[] =>
    value === null ? ['none', 'too little of the run was linear to fit it'] : [formatNumber(value, 5), unit];
  const start = perturbation.kind === 'mode' ? `mode ${perturbation.mode}` : `noise of seed ${perturbation.seed}`;
  const rows = grid([
    ['Mean Nu', formatNumber(meanNu, 7), `over the later half of the time${settled ? '' : ', and not settled'}`],
    ['Steady Nu', formatNumber(steadyNu, 7), `on the same grid, ${describeGrid(summary.grid, summary.grid.stencil)}`],
    ...(meanFlow === undefined
      ? []
      : [['Mean flow', formatNumber(meanFlow, 7), 'at the end: the rms of the mean u, times H/κ']]),
    ['Growth rate', ...fitted(growthRate, 'per free-fall time, while the perturbation is small')],
    ['Frequency', ...fitted(frequency, 'in radians per free-fall time')],
    ['Time', formatNumber(samples.time.at(-1) ?? 0), `from ${start}, amplitude ${formatScientific(amplitude)}`],
  ]);
  return {
    json: {
      ...summary,
      meanFlow,
      settled,
      solution: solution.id,
      run: run.id,
      duration,
      perturbation,
      amplitude,
      samples,
    },
    blocks: [[describeSolution(solution)], rows.map((line) => `  ${line}`)],
    notes: settled || run.state !== 'done' ? notes : [...notes, `To go on from its end: ${longer}`],
  };
}
