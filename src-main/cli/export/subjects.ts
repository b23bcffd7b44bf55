/** From what the flags name to its document. */
import type { Orbit } from '../../../src-shared/api/bifurcations.ts';
import { badRequest } from '../../../src-shared/api/errors.ts';
import type { DocumentFormat } from '../../../src-shared/api/figures.ts';
import type { Service } from '../../../src-shared/api/service.ts';
import type { FigureDocument } from '../../../src-shared/figures/document/document.ts';
import {
  waveDocument,
  fieldDocument,
  withCycle,
  type Frame,
} from '../../../src-shared/figures/document/field-template.ts';
import { parseFigureFile } from '../../../src-shared/figures/document/file.ts';
import { nthStyle } from '../../../src-shared/figures/document/styles.ts';
import {
  balloonDocument,
  growthMapDocument,
  branchDocument,
  evolutionDocument,
  fitDocument,
  axesOf,
  spectrumDocument,
  type Curve,
} from '../../../src-shared/figures/document/templates.ts';
import type { FlowChoice } from '../../../src-shared/figures/field/flow.ts';
import { hasMeanFlow } from '../../../src-shared/figures/field/states.ts';
import type { Branch, Solution } from '../../../src-shared/results/records.ts';
import { isRoll } from '../../../src-shared/results/symmetry.ts';
import { typesetParameters } from '../../../src-shared/results/words.ts';
import { readTomlFile } from '../input/toml-file.ts';
import { isProfile, refuseOptions, type ExportFlags } from './flags.ts';

export async function figureSubject(
  service: Service,
  flags: ExportFlags,
  format: DocumentFormat,
): Promise<FigureDocument> {
  const { figure, solution, orbit, fit, overlay } = flags;
  if (figure !== undefined) return savedDocument(service, figure, flags);
  if (solution) {
    refuseOptions(flags, ['branches', 'fit', 'overlays'], '--solution');
    return stateDocument(await service.solutions.get({ id: solution }), { solution, mode: flags.mode }, flags);
  }
  if (orbit) {
    refuseOptions(flags, ['branches', 'fit', 'overlays'], '--orbit');
    return instantDocument(await service.orbits.get({ id: orbit }), flags, format);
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

export function frameOf(flow: Frame['field'], flags: ExportFlags): Frame {
  const { field: quantity, contours, aspect, streamlines, colorRange } = flags;
  if (isProfile(quantity)) throw badRequest(`--field ${quantity} has no contours; choose another field`);
  const { min, max } = colorRange ?? {};
  if (colorRange && (min === undefined || max === undefined)) throw badRequest('--color-range needs both its ends');
  const range: [number, number] | undefined = min === undefined || max === undefined ? undefined : [min, max];
  return { field: { ...flow, quantity, contours, aspect, streamlines, range } };
}

/** Its field, with Nu over the period underneath. */
export function orbitDocument(orbit: Orbit, flags: ExportFlags): FigureDocument {
  const { phase = 0, cut, profile, minus, mode } = flags;
  if (minus ?? mode) throw badRequest(`${minus ? '--minus' : '--mode'} does not apply to --orbit`);
  const frame = frameOf({ orbit: orbit.id, phase }, flags);
  const document = fieldDocument(`orbit-${orbit.id}`, [frame], { profile, meanFlow: hasMeanFlow(orbit), cut });
  return profile ? withCycle(document, orbit.id) : document;
}

/** A CSV holds Nu over the period, unless a field or an instant is asked for. */
function instantDocument(orbit: Orbit, flags: ExportFlags, format: DocumentFormat): FigureDocument {
  const { field, cut, phase, profile } = flags;
  if (format === 'csv' && (field ?? cut ?? phase) === undefined) {
    refuseOptions(flags, ['contours', 'mode'], 'the Nu of an orbit');
    return { name: `orbit-${orbit.id}`, panels: [{ layers: [{ kind: 'cycle', orbit: orbit.id }] }] };
  }
  if (flags.mode) throw badRequest('--mode does not apply to --orbit');
  if (format === 'csv' || isProfile(field) || cut) return stateDocument(orbit, { orbit: orbit.id, phase }, flags);
  const document = orbitDocument(orbit, flags);
  const turns = (phase ?? 0) / 360;
  const time = orbit.period * (turns - Math.floor(turns));
  if (profile) document.panels.at(-1)?.layers.push({ kind: 'guide', x: time, color: 'red', weight: 1 });
  return document;
}

function stateDocument(state: Solution | Orbit, own: FlowChoice, flags: ExportFlags): FigureDocument {
  const { field, mode, minus, cut, profile } = flags;
  const flow = { ...own, minus };
  const name = typesetParameters(state).join(', ');
  const curve = { ...flow, legend: false };
  const details = [mode && `mode ${mode}`, minus && `less solution ${minus}`, own.orbit && `phase ${own.phase ?? 0}°`];
  const title = [name, ...details].filter(Boolean).join(', ');
  if (isProfile(field)) {
    if (cut) throw badRequest(`--cut does not apply to --field ${field}`);
    const quantity = field === 'mean-flow' ? 'u' : undefined;
    return { name, panels: [{ title, layers: [{ kind: 'profile', ...curve, quantity }] }] };
  }
  const frame = { ...flow, ...(!isRoll(state.symmetry) && { facts: true }) };
  if (!cut) return fieldDocument(name, [frameOf(frame, flags)], { profile, meanFlow: hasMeanFlow(state) });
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

/** The branches, the curves and the loose solutions that --run and --branch name. */
export async function entriesOf(service: Service, flags: ExportFlags): Promise<Entry[]> {
  const all = await service.branches.list({});
  const entries: Entry[] = [];
  const ids = new Set(flags.branch);
  for (const run of new Set(flags.run)) {
    const { name, request } = await service.runs.get({ id: run });
    const own = all.filter((branch) => branch.run === run);
    if (request.kind === 'follow') entries.push({ name, followed: await service.curves.get({ run }), solutions: [] });
    else if (['sweep', 'switch', 'diagram'].includes(request.kind)) own.forEach(({ id }) => ids.add(id));
    else entries.push({ name, solutions: (await service.solutions.list({ run })).solutions });
  }
  for (const id of ids) {
    const { solutions } = await service.solutions.list({ branch: id });
    const branch = all.find((each) => each.id === id);
    if (!branch) throw badRequest(`Branch ${id} has been deleted.`);
    const orbits = branch.origin?.type === 'hopf' ? await service.orbits.list({ branch: id }) : [];
    entries.push({ name: branch.name, branch, solutions, orbits });
  }
  if (
    entries.every(
      ({ solutions, orbits = [], followed }) => !solutions.length && !orbits.length && !followed?.points.length,
    )
  ) {
    throw badRequest('There is nothing to export: what you named has no solutions.');
  }
  return entries;
}

async function plotOfBranches(service: Service, flags: ExportFlags): Promise<FigureDocument> {
  const entries = await entriesOf(service, flags);
  const branches = entries.flatMap(({ branch }) => branch ?? []);
  const along = branches.at(0)?.along ?? 'ra';
  const { y = 'nu', envelope, maxima, overlay: overlays, compensate: compensation, slice: at } = flags;
  if (at === undefined) {
    const axes = axesOf(entries, flags);
    return branchDocument(withStyles(entries), { ...axes, envelope, maxima, overlays, compensation });
  }
  if (envelope ?? maxima) throw badRequest(`--slice does not go with ${envelope ? '--envelope' : '--maxima'}`);
  const varies = (name: 'ra' | 'pr'): boolean =>
    name !== along && new Set(entries.map(({ solutions }) => solutions.at(0)?.[name])).size > 1;
  const x = flags.x ?? (['pr', 'ra'] as const).find(varies) ?? 'alpha';
  return branchDocument([], { x, y, overlays, compensation, slice: { branches: branches.map(({ id }) => id), at } });
}
