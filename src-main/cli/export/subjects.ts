/** From what the flags name to its document. */
import { badRequest } from '../../../src-shared/api/errors.ts';
import type { Service } from '../../../src-shared/api/service.ts';
import type { FigureDocument } from '../../../src-shared/figures/document/document.ts';
import { waveDocument, fieldDocument, type Frame } from '../../../src-shared/figures/document/field-template.ts';
import { parseFigureFile } from '../../../src-shared/figures/document/file.ts';
import { nthStyle } from '../../../src-shared/figures/document/styles.ts';
import {
  balloonDocument,
  growthMapDocument,
  branchDocument,
  evolutionDocument,
  fitDocument,
  spectrumDocument,
  type Curve,
} from '../../../src-shared/figures/document/templates.ts';
import type { FlowChoice } from '../../../src-shared/figures/field/flow.ts';
import type { Branch, Solution } from '../../../src-shared/results/records.ts';
import { typesetParameters } from '../../../src-shared/results/words.ts';
import { readTomlFile } from '../input/toml-file.ts';
import { refuseOptions, type ExportFlags } from './flags.ts';

export async function figureSubject(service: Service, flags: ExportFlags): Promise<FigureDocument> {
  const { figure, solution, fit, overlay } = flags;
  if (figure !== undefined) return savedDocument(service, figure, flags);
  if (solution) {
    refuseOptions(flags, ['branches', 'fit', 'overlays'], '--solution');
    return solutionDocument(await service.solutions.get({ id: solution }), flags);
  }
  if (fit) {
    refuseOptions(flags, ['branches', 'contours', 'mode'], '--fit');
    return fitDocument(await service.fits.get({ id: fit }), flags.plot && [flags.plot], overlay);
  }
  const runs = await Promise.all([...new Set(flags.run)].map((id) => service.runs.get({ id })));
  const { id, request } = runs.length === 1 && !flags.branch ? runs[0] : {};
  if (id && request?.kind === 'balloon') {
    refuseOptions(flags, ['branches', 'contours', 'mode', 'fit', 'overlays'], 'a balloon');
    return balloonDocument(await service.stability.balloon({ run: id }));
  }
  if (id && request?.kind === 'stability' && flags.mode) {
    refuseOptions(flags, ['branches', 'fit', 'overlays'], 'a mode');
    return modeDocument(service, request.solution, flags, id);
  }
  // With --x or --y, it is their solution that is plotted.
  if (id && request && 'solution' in request && !(flags.x ?? flags.y)) {
    refuseOptions(
      flags,
      ['branches', 'contours', 'mode', 'fit', 'overlays'],
      request.kind === 'evolve' ? 'an evolution' : 'a spectrum',
    );
    if (request.kind === 'evolve') return evolutionDocument(id, undefined, request.perturbations === 'planar');
    return (request.perturbations === 'all' ? growthMapDocument : spectrumDocument)(request.solution, id);
  }
  refuseOptions(flags, ['contours', 'mode', 'fit'], 'a plot of branches');
  return plotOfBranches(service, flags);
}

/** Of the spectrum that `run` found, or else of the solution's usual one. */
export async function modeDocument(
  service: Service,
  solution: number,
  flags: ExportFlags,
  run?: number,
): Promise<FigureDocument> {
  const [name, frame] = [
    `mode-${solution}`,
    frameOf({ solution, mode: flags.mode ?? 1, minus: flags.minus, spectrum: run }, flags),
  ];
  if (!(await service.stability.get({ solution, run }))?.wavevector)
    return fieldDocument(name, [frame], { cut: flags.cut });
  return waveDocument(name, frame, (await service.solutions.get({ id: solution })).alpha);
}

export async function savedDocument(
  service: Service,
  figure: number | string,
  flags: ExportFlags,
): Promise<FigureDocument> {
  refuseOptions(flags, ['branches', 'contours', 'mode', 'fit', 'overlays'], '--figure; edit the figure instead');
  if (typeof figure === 'number') return (await service.figures.get({ id: figure })).document;
  return parseFigureFile(await readTomlFile(figure, 'figure'), figure);
}

export function frameOf(flow: FlowChoice, flags: ExportFlags): Frame {
  const { field: quantity, contours, aspect, streamlines, colorRange } = flags;
  if (quantity === 'profile') throw badRequest('--field profile has no contours; choose another field');
  const { min, max } = colorRange ?? {};
  if (colorRange && (min === undefined || max === undefined)) throw badRequest('--color-range needs both its ends');
  const range: [number, number] | undefined = min === undefined || max === undefined ? undefined : [min, max];
  return { field: { ...flow, quantity, contours, aspect, streamlines, range } };
}

function solutionDocument(solution: Solution, flags: ExportFlags): FigureDocument {
  const { field, mode, minus, cut, profile } = flags;
  const flow = { solution: solution.id, mode, minus };
  const name = typesetParameters(solution).join(', ');
  const curve = { ...flow, legend: false };
  const title = [name, ...(mode ? [`mode ${mode}`] : []), ...(minus ? [`less solution ${minus}`] : [])].join(', ');
  if (field === 'profile') {
    if (cut) throw badRequest('--cut does not apply to --field profile');
    return { name, panels: [{ title, layers: [{ kind: 'profile', ...curve }] }] };
  }
  if (!cut) return fieldDocument(name, [frameOf(flow, flags)], { profile });
  const [[axis, at]] = Object.entries(cut);
  const line = `${axis} = ${String(at).replace('-', '−')}`;
  return {
    name,
    panels: [{ title: `${title}, at ${line}`, layers: [{ kind: 'cut', ...curve, quantity: field, ...cut }] }],
  };
}

type Entry = Omit<Curve, 'style' | 'branch'> & { branch?: Branch };

/** The tracks of one Pr share a style, and are told apart by open and filled markers. */
function withStyles(entries: Entry[]): Curve[] {
  const families: { pr: unknown; tracks: Set<number | undefined> }[] = [];
  return entries.map((entry) => {
    const maximum = entry.branch?.maximum;
    const pr = maximum === undefined ? undefined : entry.solutions.at(0)?.pr;
    const family = families.find((other) => pr !== undefined && other.pr === pr && !other.tracks.has(maximum));
    family?.tracks.add(maximum);
    return {
      ...entry,
      style: nthStyle(family ? families.indexOf(family) : families.push({ pr, tracks: new Set([maximum]) }) - 1),
    };
  });
}

/** The branches and the loose solutions that --run and --branch name. */
export async function entriesOf(service: Service, flags: ExportFlags): Promise<Entry[]> {
  const all = await service.branches.list({});
  const entries: Entry[] = [];
  const ids = new Set(flags.branch);
  for (const run of new Set(flags.run)) {
    const { name, request } = await service.runs.get({ id: run });
    if (request.kind === 'sweep') all.filter((branch) => branch.run === run).forEach(({ id }) => ids.add(id));
    else entries.push({ name, solutions: (await service.solutions.list({ run })).solutions });
  }
  for (const id of ids) {
    const { solutions } = await service.solutions.list({ branch: id });
    const branch = all.find((each) => each.id === id);
    if (!branch) throw badRequest(`Branch ${id} has been deleted.`);
    entries.push({ name: branch.name, branch, solutions });
  }
  if (entries.every(({ solutions }) => solutions.length === 0)) {
    throw badRequest('There is nothing to export: what you named has no solutions.');
  }
  return entries;
}

async function plotOfBranches(service: Service, flags: ExportFlags): Promise<FigureDocument> {
  const entries = await entriesOf(service, flags);
  const branches = entries.flatMap(({ branch }) => branch ?? []);
  const along = branches.at(0)?.along ?? 'ra';
  const { y = 'nu', envelope, maxima, overlay: overlays, compensate: compensation, slice: at } = flags;
  if (at === undefined)
    return branchDocument(withStyles(entries), { x: flags.x ?? along, y, envelope, maxima, overlays, compensation });
  if (envelope ?? maxima) throw badRequest(`--slice does not go with ${envelope ? '--envelope' : '--maxima'}`);
  const varies = (name: 'ra' | 'pr'): boolean =>
    name !== along && new Set(entries.map(({ solutions }) => solutions.at(0)?.[name])).size > 1;
  const x = flags.x ?? (['pr', 'ra'] as const).find(varies) ?? 'alpha';
  return branchDocument([], { x, y, overlays, compensation, slice: { branches: branches.map(({ id }) => id), at } });
}
