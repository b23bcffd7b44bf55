/** Figures 7 to 11: isotherms and streamlines, in true proportions about the rising plume. */
import { colorBarOf } from '../../../src-shared/figures/field/figure.ts';
import { DEFAULT_LOOK, type FieldLook, shapeOf } from '../../../src-shared/figures/field/panel.ts';
import { extentOf, type Interval, unpackValues } from '../../../src-shared/figures/field/samples.ts';
import { fieldGeometry, streamlines } from '../../../src-shared/figures/field/shapes.ts';
import type { Figure, Panel } from '../../../src-shared/figures/figure.ts';
import { math } from '../../../src-shared/figures/text.ts';
import type { Solution } from '../../../src-shared/results/records.ts';
import type { Findings } from '../findings.ts';
import { PRIMARY_ALPHA } from '../study.ts';
import { halfPeriod, mirrored, type Sampler } from './sampler.ts';
import { type Plate, plate, raText } from './style.ts';

interface Frame {
  roll: Solution;
  shows: 'isotherms' | 'streamlines' | 'both';
  y?: Interval;
  /** The colours saturate beyond this |T|. By default the boundary layers do, so that the plumes' arms show. */
  reach?: number;
  /** What it changes about the usual panel. */
  panel?: Partial<Panel>;
}

const STREAMLINE = { weight: 0.7, opacity: 1 };
/** What journals ask of tones. Twice this takes four times as long. */
const DPI = 300;
const [COLUMNS, ROWS] = [61, 161];

const rounded = (value: number): number => Number(value.toPrecision(6));

function drawFrame(frame: Frame, sample: Sampler): { panel: Panel; width: number; rows: number[][] } {
  const { roll, shows, y: heights = [-1, 1], reach = 0.4 } = frame;
  const { psi, ...samples } = mirrored(sample(roll.id, { ...halfPeriod(heights, COLUMNS, ROWS), streamlines: true }));
  const look: FieldLook = { ...DEFAULT_LOOK, contours: 'both', levels: 40, range: [-reach, reach] };
  const { scale, frames } = fieldGeometry({ frames: [{ title: [], samples }], look });
  const { grid, shapes } = frames[0];
  const flow = { ...grid, values: unpackValues(psi ?? '') };
  const lines = shows === 'isotherms' ? [] : streamlines(flow, 'ink').map((line) => ({ ...line, ...STREAMLINE }));
  const bands = { isotherms: shapes, both: shapes.filter(({ fill }) => fill), streamlines: [] }[shows];
  const [left, right] = extentOf(grid.x);
  const panel: Panel = {
    title: `α = ${roll.alpha}`,
    x: { label: math('*x*'), min: left, max: right },
    y: { label: math('*y*'), min: heights[0], max: heights[1] },
    series: [],
    shapes: [...bands, ...lines],
    aspect: 'equal',
    colorBar: colorBarOf(scale, samples),
    ...frame.panel,
  };
  const rows = Array.from(grid.values, (temperature, n) =>
    [grid.x[n % grid.x.length], grid.y[Math.floor(n / grid.x.length)], temperature, flow.values[n]].map(rounded),
  );
  return { panel, width: shapeOf(samples), rows };
}

/** A row of frames shares one y axis and one colour bar. */
function contourFigure(layout: Frame[][], sample: Sampler): Figure {
  const drawn = layout.map((row) => row.map((frame) => drawFrame(frame, sample)));
  const columns = drawn[drawn.length - 1].map(({ width }) => width);
  const panels = drawn.flatMap((row) =>
    row.map(({ panel }, k): Panel => ({
      ...panel,
      y: { ...panel.y, hideLabels: k > 0 },
      colorBar: k === row.length - 1 ? panel.colorBar : undefined,
      span: columns.length / row.length,
    })),
  );
  const rows = drawn.flat().flatMap((frame, k) => frame.rows.map((row) => [k + 1, ...row]));
  return { panels, columns, lettered: true, table: { headings: ['panel', 'x', 'y', 'T', 'psi (free-fall)'], rows } };
}

const isotherms = (roll: Solution): Frame => ({ roll, shows: 'isotherms' });
const values = ({ alpha, nu }: Solution): string => `α = ${alpha}, Nu = ${nu.toFixed(3)}`;

const ONE_PERIOD =
  "Each panel is one period about the rising plume, in true proportions, at the paper's α; Nu is computed here. " +
  'The colours saturate in the boundary layers, where T reaches ±1.';

export function contoursAtPr100(findings: Findings, sample: Sampler): Plate {
  const [pr, ra] = [100, 1e5];
  const [primary, first, second] = [PRIMARY_ALPHA, 3, 4.3].map((alpha) => findings.roll({ pr, ra, alpha }));
  const caption =
    `Temperature at Pr = ${pr}, ${raText(ra)}: (a) the primary roll, ${values(primary)}; (b) the paper's first ` +
    `maximum, ${values(first)}; (c) its second, ${values(second)}. ${ONE_PERIOD}`;
  const figure = contourFigure([[isotherms(primary)], [first, second].map(isotherms)], sample);
  return plate('temperature-pr100', caption, figure, { dpi: DPI, height: 135 });
}

function bothMaxima(rolls: Solution[], sample: Sampler): Plate {
  const [first, second] = rolls;
  const pr = String(first.pr);
  const caption =
    `Temperature at Pr = ${pr}, ${raText(first.ra)}: (a) the paper's first maximum, ${values(first)}; ` +
    `(b) its second, ${values(second)}. ${ONE_PERIOD}`;
  return plate(`temperature-pr${pr}`, caption, contourFigure([rolls.map(isotherms)], sample), { dpi: DPI, height: 95 });
}

export function contoursAtPr10(findings: Findings, sample: Sampler): Plate {
  const rolls = [3.35, 10.45].map((alpha) => findings.roll({ pr: 10, ra: 2e6, alpha }));
  return bothMaxima(rolls, sample);
}

export function contoursAtPr1(findings: Findings, sample: Sampler): Plate {
  const rolls = [3.7, 8.1].map((alpha) => findings.roll({ pr: 1, ra: 3e5, alpha }));
  return bothMaxima(rolls, sample);
}

const WIDE_ROLL = { pr: 1, ra: 1e8, alpha: 9.5 };
const NARROW_ROLL = { pr: 10, ra: 1e8, alpha: 27.86 };
const STREAMLINES = 'Streamlines are at even steps of ψ, and dashed where the flow is clockwise.';

export function contoursAtHighRayleigh(findings: Findings, sample: Sampler): Plate {
  const [wide, narrow] = [findings.roll(WIDE_ROLL), findings.roll(NARROW_ROLL)];
  const frames = [wide, narrow].flatMap((roll) =>
    (['isotherms', 'streamlines'] as const).map((shows): Frame => ({
      roll,
      shows,
      panel: { title: `Pr = ${roll.pr}` },
    })),
  );
  const caption =
    `Temperature and streamlines of the paper's optima at ${raText(wide.ra)}: (a, b) Pr = 1, ${values(wide)}; ` +
    `(c, d) Pr = 10, ${values(narrow)}. ${STREAMLINES} ${ONE_PERIOD}`;
  return plate('optima-ra1e8', caption, contourFigure([frames], sample), { dpi: DPI, height: 112, fontSize: 8 });
}

export function boundaryLayers(findings: Findings, sample: Sampler): Plate {
  const roll = findings.roll(NARROW_ROLL);
  const near = (title: string, y: Interval): Frame[] => [{ roll, shows: 'both', y, reach: 1, panel: { title } }];
  const caption =
    `Streamlines over temperature at (a) the top and (b) the bottom plate, for Pr = 10, ${raText(roll.ra)}, ` +
    `${values(roll)}. ${STREAMLINES} Each panel is one period wide, in true proportions.`;
  const figure = contourFigure([near('Top plate', [0.88, 1]), near('Bottom plate', [-1, -0.88])], sample);
  return plate('boundary-layers', caption, figure, { dpi: DPI, height: 140 });
}
