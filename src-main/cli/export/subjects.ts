/** From what the flags name to its figure. */
import { badRequest } from '../../../src-shared/api/errors.ts';
import { branchFigure, type BranchPlot, type PlottedBranch } from '../../../src-shared/figures/branch-figure.ts';
import { fieldFigure } from '../../../src-shared/figures/field/figure.ts';
import { DEFAULT_LOOK } from '../../../src-shared/figures/field/panel.ts';
import { MAX_SAMPLES_PER_AXIS } from '../../../src-shared/figures/field/samples.ts';
import type { Figure } from '../../../src-shared/figures/figure.ts';
import type { Page } from '../../../src-shared/figures/page.ts';
import { QUANTITIES } from '../../../src-shared/figures/quantities.ts';
import { math } from '../../../src-shared/figures/text.ts';
import { fitFigure } from '../../../src-shared/fitting/fit-figure.ts';
import { findOverlays } from '../../../src-shared/literature/catalogue.ts';
import { typesetNumber } from '../../../src-shared/notation/numbers.ts';
import { fromPrandtl } from '../../../src-shared/notation/prandtl.ts';
import type { Branch, SolutionDetail } from '../../../src-shared/results/records.ts';
import type { Service } from '../../../src-shared/api/service.ts';
import { tell } from '../output/terminal.ts';
import type { ExportFlags } from './flags.ts';

/** The grid is graded like the mesh, so at this density contours are smooth in print. Empirical. */
const SAMPLES_PER_MM = 2.5;

export async function figureOf(service: Service, flags: ExportFlags, page: Page): Promise<Figure> {
  if (flags.solution) return solutionFigure(service, await service.solutions.get({ id: flags.solution }), flags, page);
  const overlays = flags.overlay && findOverlays(flags.overlay, await service.datasets.list({}));
  if (flags.fit) return fitFigure(await service.fits.get({ id: flags.fit }), flags.plot && [flags.plot], overlays);
  return plotOfBranches(service, flags, overlays);
}

async function solutionFigure(
  service: Service,
  solution: SolutionDetail,
  flags: ExportFlags,
  page: Page,
): Promise<Figure> {
  const { id, ra, pr, alpha, profile } = solution;
  const title = `Ra = ${typesetNumber(ra, 4)}, Pr = ${typesetNumber(fromPrandtl(pr), 4)}, α = ${typesetNumber(alpha, 4)}`;
  const { field = 'temperature', streamlines, contours = DEFAULT_LOOK.contours, aspect = DEFAULT_LOOK.aspect } = flags;
  if (field === 'profile') {
    const series = [{ name: title, inLegend: false, x: profile.temperature, y: profile.y }];
    const [x, y] = ['mean *T*', '*y*'].map((label) => ({ label: math(label), min: -1, max: 1 }));
    return { name: title, panels: [{ title, x, y, series }] };
  }
  const [columns, rows] = [page.width, page.height].map((length) =>
    Math.min(2 * Math.ceil((length * SAMPLES_PER_MM) / 2) + 1, MAX_SAMPLES_PER_AXIS),
  );
  const samples = await service.fields.sample({ solution: id, quantity: field, columns, rows, streamlines });
  const look = { ...DEFAULT_LOOK, contours, aspect, profile: flags.profile };
  return fieldFigure({ frames: [{ title: [title], samples }], look }, title);
}

async function plotOfBranches(service: Service, flags: ExportFlags, overlays: BranchPlot['overlays']): Promise<Figure> {
  const all = await service.branches.list({});
  const plotted: (PlottedBranch & Partial<Pick<Branch, 'along'>>)[] = [];
  const ids = new Set(flags.branch);
  for (const run of new Set(flags.run)) {
    const { name, request } = await service.runs.get({ id: run });
    if (request.kind === 'sweep') all.filter((branch) => branch.run === run).forEach(({ id }) => ids.add(id));
    else plotted.push({ name, unconnected: true, ...(await service.solutions.list({ run })) });
  }
  for (const id of ids) {
    const results = await service.solutions.list({ branch: id });
    const branch = all.find((each) => each.id === id);
    if (!branch) throw badRequest(`Branch ${id} has been deleted.`);
    plotted.push({ ...branch, ...results });
  }

  const { x = plotted.find(({ along }) => along)?.along ?? 'ra', y = 'nu', xScale, yScale, legend } = flags;
  const figure = branchFigure(plotted, { x, y, xScale, yScale, legend, overlays, compensation: flags.compensate });
  checkPoints(figure, `${QUANTITIES[y].symbol} against ${QUANTITIES[x].symbol}`, /\.csv$/i.test(flags.out ?? ''));
  return figure;
}

/** No point goes missing from a plot without a word. */
function checkPoints({ panels: [{ x, y, series }] }: Figure, plot: string, isTable: boolean): void {
  const shows = (value: number | null, scale?: string): boolean =>
    Number.isFinite(scale === 'log' ? Math.log(value ?? NaN) : value);
  const shown = series
    .filter(({ ids }) => ids)
    .flatMap((one) => one.x.map((value, index) => shows(value, x.scale) && shows(one.y[index], y.scale)));
  if (shown.length === 0) throw badRequest('There is nothing to export: what you named has no solutions.');
  const missing = shown.filter((isShown) => !isShown).length;
  if (isTable || missing === 0) return;
  const cause = 'infinite, or not positive on a log axis';
  if (missing === shown.length) throw badRequest(`No point of ${plot} can be drawn: all are ${cause}.`);
  tell(`Left out ${missing} of ${shown.length} points: they are ${cause}.`);
}
