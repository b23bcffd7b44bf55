/** The settings of a figure, a plot and an axis, as the editor's fields show them. */
import { LEGEND_PLACES } from '../../src-shared/figures/figure.ts';
import { PRESET_NAMES, PRESETS } from '../../src-shared/figures/page.ts';
import { QUANTITIES, QUANTITY_NAMES } from '../../src-shared/figures/quantities.ts';
import { formatFixedExponent } from '../../src-shared/fitting/wording.ts';
import { formatNumber, parseNumber } from '../../src-shared/notation/numbers.ts';

export interface Option {
  value: unknown;
  label: string;
}

/** A field that is left empty leaves its key out, and the figure then does what is usual. */
export type Setting = {
  /** Within its table. A dot goes one table deeper. */
  key: string;
  label: string;
  /** What an empty field means. */
  hint?: string;
  isWide?: boolean;
} & (
  | { type: 'text'; read: (text: string) => unknown; separator?: string }
  | { type: 'label' | 'color' }
  | { type: 'flag'; usual: boolean }
  | { type: 'choice' | 'choices'; options: () => Option[] }
);

/** A number, or a fraction such as 1/3. Throws at anything else. */
export function readNumber(text: string): number {
  const [above, below = 1, ...rest] = text.split('/').map((part) => parseNumber(part) ?? NaN);
  if (rest.length > 0 || !Number.isFinite(above / below)) throw new Error(`“${text.trim()}” is not a number.`);
  return above / below;
}

/** Thirds and sevenths stay fractions. */
export function writeNumber(value: number): string {
  const digits = formatNumber(value, 12);
  return digits.length > 10 && formatFixedExponent(value).includes('/') ? formatFixedExponent(value) : digits;
}

export const readNumbers = (text: string): number[] =>
  text
    .split(/[,;:]/)
    .filter((part) => part.trim() !== '')
    .map(readNumber);

export const numberSetting = (key: string, label: string, hint?: string): Setting => ({
  key,
  label,
  hint,
  type: 'text',
  read: readNumber,
});
export const listSetting = (key: string, label: string, hint?: string): Setting => ({
  key,
  label,
  hint,
  type: 'text',
  read: readNumbers,
});
export const flagSetting = (key: string, label: string, usual = false): Setting => ({
  key,
  label,
  type: 'flag',
  usual,
});
export const labelSetting = (key: string, label: string, hint = 'Text, with $TeX$'): Setting => ({
  key,
  label,
  hint,
  type: 'label',
  isWide: true,
});

export function choiceSetting<T extends string>(
  key: string,
  label: string,
  values: readonly T[],
  nameOf?: (value: T) => string,
): Setting {
  const plain = (value: string): string => value[0].toUpperCase() + value.slice(1).replaceAll('-', ' ');
  return {
    key,
    label,
    hint: 'Usual',
    type: 'choice',
    options: () => values.map((value) => ({ value, label: (nameOf ?? plain)(value) })),
  };
}

export const PAGE_SETTINGS: Setting[] = [
  {
    ...choiceSetting('preset', 'Journal', PRESET_NAMES.slice(1), (name) => PRESETS[name].label),
    hint: PRESETS.jfm.label,
  },
  numberSetting('width', 'Width (mm)'),
  numberSetting('height', 'Height (mm)'),
  numberSetting('fontSize', 'Type size (pt)'),
];

export const GRID_SETTINGS: Setting[] = [
  numberSetting('columns', 'Columns', '1'),
  flagSetting('letters', 'Letters (a), (b)'),
  listSetting('widths', 'Widths of the columns', 'such as 2, 1'),
  listSetting('heights', 'Heights of the rows', 'such as 3, 1'),
  flagSetting('shareX', 'Columns share x'),
  flagSetting('shareY', 'Rows share y'),
  flagSetting('shareColors', 'Fields share colours'),
];

const TITLES = [labelSetting('title', 'Title'), labelSetting('subtitle', 'Subtitle')];

export const PANEL_SETTINGS: Setting[] = [
  ...TITLES,
  { ...choiceSetting('legend', 'Legend', LEGEND_PLACES.slice(1)), hint: 'Clear of the data' },
  numberSetting('span', 'Columns spanned', '1'),
];

export const INSET_SETTINGS: Setting[] = [
  ...TITLES,
  {
    ...listSetting('box', 'Left, bottom, width and height, in fractions of the panel', '0.6, 0.16, 0.35, 0.35'),
    isWide: true,
  },
];

export function axisSettings(axis: 'x' | 'y'): Setting[] {
  const settings: Setting[] = [
    choiceSetting('quantity', 'Quantity', QUANTITY_NAMES, (name) => QUANTITIES[name].symbol),
    choiceSetting('scale', 'Scale', ['linear', 'log']),
    numberSetting('min', 'From', 'fits the data'),
    numberSetting('max', 'To', 'fits the data'),
    labelSetting('label', 'Label'),
    listSetting('ticks', 'Ticks', 'such as 1, 2, 5'),
    {
      key: 'tickLabels',
      label: 'Their labels',
      hint: 'such as 0; $\\pi$',
      type: 'text',
      separator: '; ',
      read: (text) => text.split(';').map((part) => part.trim()),
    },
  ];
  const compensation = [
    numberSetting('compensate.exponent', 'Divide by x to the power'),
    numberSetting('compensate.prefactor', 'and by'),
  ];
  return [
    ...settings.map((setting) => ({ ...setting, key: `${axis}.${setting.key}` })),
    ...(axis === 'y' ? compensation : []),
  ];
}
