/** The options of `nusselt export`. Each subject has its own, which the others refuse. */
import { Option } from 'commander';
import type { Compensation } from '../../../src-shared/figures/compensation.ts';
import type { FieldLook } from '../../../src-shared/figures/field/panel.ts';
import type { FieldQuantity } from '../../../src-shared/figures/field/samples.ts';
import {
  DEFAULT_PAGE,
  heightFor,
  PAGE_LIMITS,
  PRESETS,
  type Page,
  type PresetName,
} from '../../../src-shared/figures/page.ts';
import { QUANTITY_NAMES, type QuantityName } from '../../../src-shared/figures/quantities.ts';
import { FIT_PLOTS, type FitPlot } from '../../../src-shared/fitting/fit-figure.ts';
import { parseNumber } from '../../../src-shared/notation/numbers.ts';
import { fieldOptions, type FieldFlags } from '../commands/export-fields.ts';
import type { LibraryFlags } from '../input/options.ts';
import { countingNumber, nonEmpty, oneOf, type Quantity } from '../input/quantities.ts';
import { ValueOption } from '../input/value-option.ts';

export interface ExportFlags extends LibraryFlags, FieldFlags, Partial<Page> {
  out?: string;
  preset?: PresetName;
  table?: true;
  overlay?: string[];

  branch?: number[];
  run?: number[];
  x?: QuantityName;
  y?: QuantityName;
  xScale?: 'log' | 'linear';
  yScale?: 'log' | 'linear';
  compensate?: Compensation;
  legend: boolean;

  solution?: number;
  field?: FieldQuantity | 'profile';
  contours?: FieldLook['contours'];
  aspect?: FieldLook['aspect'];
  streamlines?: true;
  profile: boolean;

  fit?: number;
  plot?: FitPlot;
}

export const fileName = nonEmpty(
  'a file name that ends in .pdf, .svg, .png or .csv for a figure, .json or .tex for a table, ' +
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

function pageOption(flags: string, key: keyof Page, byDefault: string | number): Option {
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
const field = oneOf<FieldQuantity | 'profile'>('temperature', 'psi', 'omega', 'u', 'v', 'flux', 'profile');

const BRANCH_OPTIONS = [
  new ValueOption('--branch <ids>', 'plot these branches, as `list --branches` numbers them', ids),
  new ValueOption('--run <ids>', 'plot all that these runs computed', ids),
  new ValueOption('--x <quantity>', 'across', quantity, 'what varies along the branches'),
  new ValueOption('--y <quantity>', 'up', { ...quantity, range: 'as for --x' }, 'nu'),
  new ValueOption('--x-scale <scale>', 'the x axis', scale),
  new ValueOption('--y-scale <scale>', 'the y axis', scale),
  new ValueOption('--compensate <a,b>', 'divide y by a·x^b; b alone will do', compensation),
  new Option('--no-legend', 'leave out the legend'),
];

const SOLUTION_OPTIONS = [
  new ValueOption('--solution <id>', 'draw the contours of this solution', countingNumber),
  new ValueOption('--field <name>', 'what to draw of it', field, 'temperature'),
  new ValueOption('--contours <kind>', 'how', oneOf('filled', 'lines', 'both'), 'filled'),
  new ValueOption('--aspect <kind>', 'its proportions', oneOf('auto', 'true', 'stretched'), 'auto'),
  new Option('--streamlines', 'add streamlines'),
  new Option('--no-profile', 'leave out the mean temperature'),
];

const FIT_OPTIONS = [
  new ValueOption('--fit <id>', 'plot this saved fit', countingNumber),
  new ValueOption('--plot <name>', 'just one of its plots', oneOf(...FIT_PLOTS)),
];

function exclusive(groups: Option[][]): Option[] {
  return groups.flatMap((group) => {
    const others = groups.filter((other) => other !== group).flat();
    return group.map((option) => option.conflicts(others.map((other) => other.attributeName())));
  });
}

export const EXPORT_OPTIONS = [
  new ValueOption(
    '--out <file>',
    'the file: .pdf, .svg, .png, .csv, .json, .tex, .h5, .vtk, .vtr or .nusselt',
    fileName,
  ),
  new Option('--table', 'for CSV, every quantity of the solutions instead of a plot’s numbers'),
  ...exclusive([BRANCH_OPTIONS, SOLUTION_OPTIONS, FIT_OPTIONS]),
  new ValueOption('--overlay <ids>', 'add theories, bounds or datasets to a plot', overlayIds).conflicts('solution'),
  new ValueOption('--preset <name>', "a journal's size", oneOf(...Object.keys(PRESETS)), 'jfm'),
  pageOption('--width <mm>', 'width', "the preset's"),
  pageOption('--height <mm>', 'height', 'in proportion'),
  pageOption('--font-size <pt>', 'fontSize', DEFAULT_PAGE.fontSize),
  pageOption('--dpi <n>', 'dpi', DEFAULT_PAGE.dpi),
  ...fieldOptions(),
];

export function pageOf(flags: ExportFlags, rows = 1): Page {
  const preset = PRESETS[flags.preset ?? 'jfm'];
  const { width = preset.width, dpi = DEFAULT_PAGE.dpi, fontSize = DEFAULT_PAGE.fontSize } = flags;
  return { width, height: flags.height ?? heightFor((width * preset.height) / preset.width, rows), dpi, fontSize };
}
