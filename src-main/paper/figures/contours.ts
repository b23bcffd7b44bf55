/** Figures 7 to 11: isotherms and streamlines, in true proportions about the rising plume. */
import type { FigureDocument, PanelDocument } from '../../../src-shared/figures/document/document.ts';
import type { Layer } from '../../../src-shared/figures/document/layers.ts';
import { samplingOf } from '../../../src-shared/figures/document/sampling.ts';
import { type Interval, unpackValues } from '../../../src-shared/figures/field/samples.ts';
import type { Figure } from '../../../src-shared/figures/figure.ts';
import type { Sources } from '../../../src-shared/figures/layers/part.ts';
import type { Solution } from '../../../src-shared/results/records.ts';
import type { Findings } from '../findings.ts';
import { PRIMARY_ALPHA } from '../study.ts';
import { type Plate, raText } from './style.ts';

interface Frame {
  roll: Solution;
  shows: 'isotherms' | 'streamlines' | 'both';
  y?: Interval;
  /** The colours saturate beyond this |T|. By default the boundary layers do, so that the plumes' arms show. */
  reach?: number;
  title?: string;
}

const CONTOURS = { isotherms: 'both', both: 'filled', streamlines: 'none' } as const;
/** What journals ask of tones. Twice this takes four times as long. */
const DPI = 300;
const SAMPLES = 141;

const rounded = (value: number): number => Number(value.toPrecision(6));

function panelOf({ roll, shows, y, reach = 0.4, title = `α = ${roll.alpha}` }: Frame): PanelDocument {
  const half = rounded(Math.PI / roll.alpha);
  const field: Layer = {
    ...{
      kind: 'field',
      solution: roll.id,
      contours: CONTOURS[shows],
      range: [-reach, reach],
      aspect: 'true',
      samples: SAMPLES,
    },
    ...(shows !== 'isotherms' && { streamlines: true, color: 'black', weight: 0.7 }),
  };
  return { title, x: { min: -half, max: half }, ...(y && { y: { min: y[0], max: y[1] } }), layers: [field] };
}

/** A row of frames shares one y axis and one colour bar. */
function contourPlate(name: string, caption: string, layout: Frame[][], page: Partial<FigureDocument>): Plate {
  const columns = layout[layout.length - 1].length;
  const panels = layout.flatMap((row) => row.map((frame) => ({ ...panelOf(frame), span: columns / row.length })));
  return {
    name,
    caption,
    dpi: DPI,
    document: { ...page, columns, letters: true, shareY: true, shareColors: true, panels },
  };
}

/** The CSV of these figures has both fields, whichever is drawn. */
export function contourTable(document: FigureDocument, sources: Sources): Figure['table'] {
  const rows = samplingOf(document).fields.flatMap((view, k) => {
    const { x, y, ...field } = sources.samples({ ...view, streamlines: true }).samples;
    const psi = unpackValues(field.psi ?? '');
    return Array.from(unpackValues(field.values), (temperature, n) =>
      [k + 1, x[n % x.length], y[Math.floor(n / x.length)], temperature, psi[n]].map(rounded),
    );
  });
  return rows.length > 0 ? { headings: ['panel', 'x', 'y', 'T', 'psi (free-fall)'], rows } : undefined;
}

const isotherms = (roll: Solution): Frame => ({ roll, shows: 'isotherms' });
const values = ({ alpha, nu }: Solution): string => `α = ${alpha}, Nu = ${nu.toFixed(3)}`;

const ONE_PERIOD =
  "Each panel is one period about the rising plume, in true proportions, at the paper's α; Nu is computed here. " +
  'The colours saturate in the boundary layers, where T reaches ±1.';

export function contoursAtPr100(findings: Findings): Plate {
  const [pr, ra] = [100, 1e5];
  const [primary, first, second] = [PRIMARY_ALPHA, 3, 4.3].map((alpha) => findings.roll({ pr, ra, alpha }));
  const caption =
    `Temperature at Pr = ${pr}, ${raText(ra)}: (a) the primary roll, ${values(primary)}; (b) the paper's first ` +
    `maximum, ${values(first)}; (c) its second, ${values(second)}. ${ONE_PERIOD}`;
  return contourPlate('temperature-pr100', caption, [[isotherms(primary)], [first, second].map(isotherms)], {
    height: 135,
  });
}

function bothMaxima(rolls: Solution[]): Plate {
  const [first, second] = rolls;
  const pr = String(first.pr);
  const caption =
    `Temperature at Pr = ${pr}, ${raText(first.ra)}: (a) the paper's first maximum, ${values(first)}; ` +
    `(b) its second, ${values(second)}. ${ONE_PERIOD}`;
  return contourPlate(`temperature-pr${pr}`, caption, [rolls.map(isotherms)], { height: 95 });
}

export function contoursAtPr10(findings: Findings): Plate {
  const rolls = [3.35, 10.45].map((alpha) => findings.roll({ pr: 10, ra: 2e6, alpha }));
  return bothMaxima(rolls);
}

export function contoursAtPr1(findings: Findings): Plate {
  const rolls = [3.7, 8.1].map((alpha) => findings.roll({ pr: 1, ra: 3e5, alpha }));
  return bothMaxima(rolls);
}

const WIDE_ROLL = { pr: 1, ra: 1e8, alpha: 9.5 };
const NARROW_ROLL = { pr: 10, ra: 1e8, alpha: 27.86 };
const STREAMLINES = 'Streamlines are at even steps of ψ, and dashed where the flow is clockwise.';

export function contoursAtHighRayleigh(findings: Findings): Plate {
  const [wide, narrow] = [findings.roll(WIDE_ROLL), findings.roll(NARROW_ROLL)];
  const frames = [wide, narrow].flatMap((roll) =>
    (['isotherms', 'streamlines'] as const).map((shows): Frame => ({
      roll,
      shows,
      title: `Pr = ${roll.pr}`,
    })),
  );
  const caption =
    `Temperature and streamlines of the paper's optima at ${raText(wide.ra)}: (a, b) Pr = 1, ${values(wide)}; ` +
    `(c, d) Pr = 10, ${values(narrow)}. ${STREAMLINES} ${ONE_PERIOD}`;
  return contourPlate('optima-ra1e8', caption, [frames], { height: 112, fontSize: 8 });
}

export function boundaryLayers(findings: Findings): Plate {
  const roll = findings.roll(NARROW_ROLL);
  const near = (title: string, y: Interval): Frame[] => [{ roll, shows: 'both', y, reach: 1, title }];
  const caption =
    `Streamlines over temperature at (a) the top and (b) the bottom plate, for Pr = 10, ${raText(roll.ra)}, ` +
    `${values(roll)}. ${STREAMLINES} Each panel is one period wide, in true proportions.`;
  return contourPlate('boundary-layers', caption, [near('Top plate', [0.88, 1]), near('Bottom plate', [-1, -0.88])], {
    height: 140,
  });
}
