/** The options of `nusselt export`. */
import { Option } from 'commander';
import { badRequest } from '../../../src-shared/api/errors.ts';
import type { Compensation } from '../../../src-shared/figures/compensation.ts';
import { ASPECTS, FIT_PLOTS } from '../../../src-shared/figures/document/layers.ts';
import type { FitPlot } from '../../../src-shared/figures/document/templates.ts';
import type { FieldLook } from '../../../src-shared/figures/field/look.ts';
import { FIELD_QUANTITIES, type FieldQuantity } from '../../../src-shared/figures/field/samples.ts';
import {
  DEFAULT_PAGE,
  PAGE_LIMITS,
  PRESET_NAMES,
  type PageSetting,
  type PresetName,
} from '../../../src-shared/figures/page.ts';
import { QUANTITY_NAMES, type QuantityName } from '../../../src-shared/figures/quantities.ts';
import { parseNumber } from '../../../src-shared/notation/numbers.ts';
import { fieldOptions, type FieldFlags } from '../commands/export-fields.ts';
import type { LibraryFlags } from '../input/options.ts';
import { between, countingNumber, nonEmpty, oneOf, positiveNumber, type Quantity } from '../input/quantities.ts';
import { ValueOption } from '../input/value-option.ts';

/** The horizontal means of T and of u. */
const PROFILES = ['profile', 'mean-flow'] as const;
type Profile = (typeof PROFILES)[number];

export const isProfile = (name: ExportFlags['field']): name is Profile => PROFILES.some((each) => each === name);

/** An end that is left out fits the data. */
export interface Limits {
  min?: number;
  max?: number;
}

export interface ExportFlags extends LibraryFlags, FieldFlags, Partial<Record<PageSetting, number>> {
  out?: string;
  preset?: PresetName;
  table?: true;
  events?: true;
  overlay?: string[];
  xRange?: Limits;
  yRange?: Limits;
  xLabel?: string;
  yLabel?: string;
  title?: string;
  save?: string;
  fps?: number;

  figure?: number | string;

  branch?: number[];
  run?: number[];
  x?: QuantityName;
  y?: QuantityName;
  xScale?: 'log' | 'linear';
  yScale?: 'log' | 'linear';
  compensate?: Compensation;
  legend: boolean;
  envelope?: true;
  maxima?: true;
  slice?: number;

  solution?: number;
  field?: FieldQuantity | Profile;
  contours?: FieldLook['contours'];
  aspect?: FieldLook['aspect'];
  streamlines?: true;
  minus?: number;
  cut?: { x: number } | { y: number };
  colorRange?: Limits;
  profile: boolean;

  fit?: number;
  plot?: FitPlot;
}

export const fileName = nonEmpty(
  'a file name that ends in .pdf, .svg, .png or .csv for a figure, .toml for its document, .gif or .mp4 for a movie, ' +
    '.json or .tex for a table, ' +
    '.h5, .vtk or .vtr for fields, or .nusselt for a library',
);

const overlayIds: Quantity<string[]> = {
  expected: 'a list of overlays such as grossmann-lohse,dataset:1',
  read: (text) => text.split(',').map((id) => id.trim()),
};

const ids: Quantity<number[]> = {
  expected: 'an id, or a list of them such as 1,2,5',
  read(text) {
    const values = text.split(',').map((part) => countingNumber.read(part));
    return values.every((value) => value !== undefined) ? values : undefined;
  },
};

const compensation: Quantity<Compensation> = {
  expected: 'an exponent such as 0.31 or 1/3, or a positive prefactor and an exponent such as 0.115,0.31',
  read(text) {
    const parts = /^(?:([^,]+),)?([^,/]+)(?:\/([^,/]+))?$/.exec(text);
    const [prefactor, above, below] = [1, 2, 3].map((at) => (parts ? parseNumber(parts.at(at) ?? '1') : NaN) ?? NaN);
    return prefactor > 0 && Number.isFinite(above / below) ? { prefactor, exponent: above / below } : undefined;
  },
};

const limits: Quantity<Limits> = {
  expected: 'ascending limits such as 1e5:1e8, of which one may be left out',
  read(text) {
    const ends = text.split(':').map((end) => (end.trim() === '' ? undefined : (parseNumber(end) ?? NaN)));
    const [min, max] = ends;
    return ends.length === 2 && min !== max && (min ?? -Infinity) < (max ?? Infinity) ? { min, max } : undefined;
  },
};

const label: Quantity<string> = { expected: 'text, with TeX between dollar signs', read: (text) => text };

const figure: Quantity<number | string> = {
  expected: 'the id of a saved figure, or a .toml file',
  read: (text) => (/^[\d\s.+-]*$/.test(text) ? countingNumber.read(text) : text),
};

const cut: Quantity<ExportFlags['cut']> = {
  expected: 'a line such as y=-1 or x=0.5',
  read(text) {
    const [, axis, value = ''] = /^\s*([xy])\s*=(.*)$/.exec(text) ?? [];
    const at = parseNumber(value);
    return at === undefined ? undefined : axis === 'x' ? { x: at } : { y: at };
  },
};

function pageOption(flags: string, key: PageSetting, byDefault: string | number): Option {
  const { name, unit, min, max } = PAGE_LIMITS[key];
  const range = `from ${min} to ${max} ${unit}`;
  const read = (text: string): number | undefined => {
    const value = parseNumber(text.replace(new RegExp(`${unit}$`), ''));
    return value !== undefined && value >= min && value <= max ? value : undefined;
  };
  return new ValueOption(flags, name.toLowerCase(), { read, range, expected: `a number ${range}` }, byDefault);
}

const quantity = oneOf(...QUANTITY_NAMES);
const scale = oneOf('log', 'linear');
const field = oneOf<FieldQuantity | Profile>(...FIELD_QUANTITIES, ...PROFILES);

const SUBJECT_OPTIONS = [
  [
    new ValueOption('--branch <ids>', 'plot these branches, as `list --branches` numbers them', ids),
    new ValueOption(
      '--run <ids>',
      'plot all that these runs computed, a diagram, curves, an evolution or a spectrum too',
      ids,
    ),
  ],
  [new ValueOption('--solution <id>', 'draw the contours of this solution', countingNumber)],
  [
    new ValueOption(
      '--orbit <id>',
      'draw an instant of this orbit, film its period, or tabulate its Nu',
      countingNumber,
    ),
  ],
  [new ValueOption('--fit <id>', 'plot this saved fit', countingNumber)],
  [new ValueOption('--figure <id|file>', 'draw a figure of the library, or a .toml file', figure)],
];

/** By what they apply to. An option that cannot be honoured is refused, not ignored. */
export const OPTIONS = {
  branches: [
    new ValueOption('--x <quantity>', 'across', quantity, 'what varies along the branches'),
    new ValueOption('--y <quantity>', 'up', { ...quantity, range: 'as for --x' }, 'nu'),
    new ValueOption('--compensate <a,b>', 'divide y by a·x^b; b alone will do', compensation),
    new Option('--envelope', 'add the highest Nu at each Ra and Pr as a curve'),
    new Option('--maxima', 'mark the maxima of Nu(α)'),
    new ValueOption('--slice <value>', 'plot just the point of each branch at this Ra, Pr or α', positiveNumber),
  ],
  contours: [
    new ValueOption('--field <name>', 'what to draw of a solution', field, 'temperature'),
    new ValueOption('--contours <kind>', 'how', oneOf('filled', 'lines', 'both'), 'filled'),
    new ValueOption('--aspect <kind>', 'its proportions', oneOf(...ASPECTS), 'auto'),
    new ValueOption('--color-range <a:b>', 'the limits of its colours', limits),
    new Option('--streamlines', 'add streamlines'),
    new Option('--no-profile', 'leave out the mean profiles, and an orbit’s Nu'),
    new ValueOption('--minus <id>', 'subtract this solution', countingNumber),
    new ValueOption('--cut <line>', 'plot the field along a line, such as y=-1', cut),
  ],
  mode: [
    new ValueOption(
      '--mode <n>',
      'draw this mode, as `stability` numbers them, or add it to the fields',
      countingNumber,
    ),
  ],
  orbit: [new ValueOption('--phase <degrees>', 'the instant of an --orbit, in its period', between(0, 360), 0)],
  fit: [new ValueOption('--plot <name>', "just one of a fit's plots", oneOf(...FIT_PLOTS))],
  overlays: [new ValueOption('--overlay <ids>', 'add theories, bounds or datasets to a plot', overlayIds)],
  figure: [
    new ValueOption('--x-range <a:b>', 'the limits of x', limits),
    new ValueOption('--y-range <a:b>', 'the limits of y', limits),
    new ValueOption('--x-scale <scale>', 'the x axis', scale),
    new ValueOption('--y-scale <scale>', 'the y axis', scale),
    new ValueOption('--x-label <text>', 'its label, with TeX between dollar signs', label),
    new ValueOption('--y-label <text>', 'likewise', label),
    new ValueOption('--title <text>', 'likewise', label),
    new Option('--no-legend', 'leave out the legend'),
    new ValueOption(
      '--save <name>',
      'also keep the figure in the library, to edit in the workbench',
      nonEmpty('a name'),
    ),
    new ValueOption('--preset <name>', "a journal's size", oneOf(...PRESET_NAMES), 'jfm'),
    pageOption('--width <mm>', 'width', "the preset's"),
    pageOption('--height <mm>', 'height', 'in proportion'),
    pageOption('--font-size <pt>', 'fontSize', DEFAULT_PAGE.fontSize),
    pageOption('--dpi <n>', 'dpi', `${DEFAULT_PAGE.dpi}; for a movie, less`),
  ],
  movie: [new ValueOption('--fps <n>', "a movie's frames a second", between(1, 50))],
  table: [
    new Option('--table', 'for CSV, every quantity of the solutions instead of a plot’s numbers'),
    new Option('--events', 'a table of the events instead of the solutions'),
  ],
  fields: fieldOptions(),
};

export type OptionGroup = keyof typeof OPTIONS;

export const EXPORT_OPTIONS = [
  new ValueOption(
    '--out <file>',
    'the file: .pdf, .svg, .png, .csv, .toml, .gif, .mp4, .json, .tex, .h5, .vtk, .vtr or .nusselt',
    fileName,
  ),
  ...SUBJECT_OPTIONS.flatMap((group) => {
    const others = SUBJECT_OPTIONS.filter((other) => other !== group).flat();
    return group.map((option) => option.conflicts(others.map((other) => other.attributeName())));
  }),
  ...Object.values(OPTIONS).flat(),
];

/** Refuses the options of `groups`. `what` ends the complaint "--x does not apply to …". */
export function refuseOptions(flags: ExportFlags, groups: OptionGroup[], what: string): void {
  for (const option of groups.flatMap((group): Option[] => OPTIONS[group])) {
    const value = flags[option.attributeName() as keyof ExportFlags];
    if (option.negate ? value === false : value !== undefined)
      throw badRequest(`${option.long} does not apply to ${what}`);
  }
}
