/** The flags that say how to read a table. */
import { Option } from 'commander';
import { badRequest } from '../../../src-shared/api/errors.ts';
import { parseNumber } from '../../../src-shared/notation/numbers.ts';
import { toPrandtl, type Prandtl } from '../../../src-shared/notation/prandtl.ts';
import { isEncoding } from '../../../src-shared/tables/decode.ts';
import {
  DELIMITERS,
  MEASURED,
  ROLES,
  SYMBOLS,
  type ColumnChoice,
  type Conditions,
  type Measured,
  type Role,
  type TableOptions,
} from '../../../src-shared/tables/table.ts';
import { countingNumber, nonEmpty, oneOf, type Quantity } from './quantities.ts';
import { ValueOption } from './value-option.ts';

export interface TableFlags
  extends
    Omit<TableOptions, 'columns' | 'errors' | 'log'>,
    Partial<Record<`${Role}Column`, ColumnChoice>>,
    Partial<Record<`${Measured}ErrorColumn`, ColumnChoice[]>> {
  groupBy?: string;
  log?: Role[];
  ln?: Role[];
  linear?: Role[];
}

const column: Quantity<ColumnChoice> = {
  read: (text) => (/^-?\d*$/.test(text) ? countingNumber.read(text) : text),
  expected: "a column's name, or its number from 1",
};

const errorColumns: Quantity<ColumnChoice[]> = {
  read(text) {
    const chosen = text === 'none' ? [] : text.split(',').map((part) => column.read(part));
    return chosen.length <= 2 && chosen.every((each) => each !== undefined) ? chosen : undefined;
  },
  expected: 'a column, the lower and the upper with a comma between, or none',
};

const factors: Quantity<Partial<Record<Role, number>>> = {
  read(text) {
    const pairs = text.split(',').map((pair) => pair.split('='));
    const entries = pairs.map(([name, factor = '']) => [roles.read(name)?.[0], parseNumber(factor) ?? 0] as const);
    return entries.every(([role, factor]) => role && factor > 0)
      ? (Object.fromEntries(entries) as Record<Role, number>)
      : undefined;
  },
  expected: 'quantities with positive factors, such as ra=1e6,re=1000',
};

const condition: Quantity<Conditions> = {
  read(text) {
    const at = text.indexOf('=');
    return at > 0 ? { [text.slice(0, at).trim()]: text.slice(at + 1) } : undefined;
  },
  expected: 'COLUMN=VALUE or COLUMN=FROM:TO',
};

export function whereOption(): Option {
  const option = new ValueOption('--where <column=value>', 'keep only these rows; may be given again', condition);
  const read = option.parseArg?.bind(option) as (text: string) => Conditions;
  return option.argParser((text, earlier?: Conditions) => {
    const added = read(text);
    const twice = Object.keys(added).find((name) => earlier && Object.hasOwn(earlier, name));
    if (twice !== undefined) throw badRequest(`--where names ${twice} twice; give one value, or a range FROM:TO`);
    return { ...earlier, ...added };
  });
}

const roles: Quantity<Role[]> = {
  read(text) {
    const chosen = text.split(',').map((word) => ROLES.find((role) => role === word.trim().toLowerCase()));
    return chosen.every((role) => role !== undefined) ? chosen : undefined;
  },
  expected: `some of ${ROLES.join(', ')}, with commas between`,
};

const encoding: Quantity<string> = {
  read: (text) => (isEncoding(text) ? text : undefined),
  expected: 'an encoding such as utf-8, utf-16le, windows-1251, macintosh or shift_jis',
};

/** Measurements are not held to the solver's range. */
const anyRayleigh: Quantity<number> = {
  read: (text) => [parseNumber(text) ?? 0].find((ra) => ra > 0),
  expected: 'a positive number',
};

const anyPrandtl: Quantity<Prandtl> = {
  read(text) {
    const pr = parseNumber(text, { allowInfinity: true }) ?? 0;
    return pr > 0 ? toPrandtl(pr) : undefined;
  },
  expected: 'a positive number or inf',
};

/** A sign by its name, or the sign itself. */
function sign<Name extends string>(signs: Record<Name, string>): Quantity<Name> {
  const names = Object.keys(signs) as Name[];
  return { ...oneOf(...names), read: (text) => names.find((name) => name === text || signs[name] === text) };
}

export const TABLE_OPTIONS = [
  ...ROLES.map((role) => {
    const orNone = role === 'ra' || role === 'nu' ? '' : ', or none';
    return new ValueOption(
      `--${role}-column <column>`,
      `the column of ${SYMBOLS[role]}: a name or number${orNone}`,
      column,
    );
  }),
  ...MEASURED.map(
    (role) =>
      new ValueOption(`--${role}-error-column <columns>`, `the errors of ${SYMBOLS[role]}`, errorColumns, 'by name'),
  ),
  new ValueOption('--log <quantities>', 'columns that hold log₁₀, such as ra,nu', roles, 'by their names'),
  new ValueOption('--ln <quantities>', 'columns that hold natural logarithms', roles),
  new ValueOption('--linear <quantities>', 'columns that hold neither, whatever they look like', roles),
  new ValueOption('--scale <factors>', 'what to multiply columns by', factors, 'by their names'),
  whereOption(),
  new ValueOption('--group-by <column>', 'make a dataset for each value of this column', nonEmpty("a column's name")),
  new ValueOption('--sheet <name>', 'the sheet of a workbook', nonEmpty('a name'), 'the first with Nu'),
  new ValueOption('--ra <value>', 'the Ra of every point, or of the fields', anyRayleigh).conflicts('raColumn'),
  new ValueOption('--pr <value>', 'the Pr of every point, or of the fields', anyPrandtl).conflicts('prColumn'),
  new ValueOption('--decimal <mark>', 'the decimal mark', sign({ point: '.', comma: ',' })),
  new ValueOption('--separator <sign>', 'what parts the columns', sign(DELIMITERS)),
  new ValueOption('--encoding <name>', 'the encoding of a file that is not Unicode', encoding),
  new Option('--skip-bad-rows', 'list and leave out the rows that cannot be read'),
];

export function toTableOptions(flags: TableFlags): TableOptions {
  const { encoding, separator, decimal, sheet, scale, where, ra, pr, skipBadRows } = flags;
  const columns: TableOptions['columns'] = {};
  const errors: TableOptions['errors'] = {};
  const log: TableOptions['log'] = {};
  for (const role of ROLES) {
    const choice = flags[`${role}Column`];
    if (choice !== undefined) columns[role] = choice === 'none' ? null : choice;
    const naming = (['log', 'ln', 'linear'] as const).filter((flag) => flags[flag]?.includes(role));
    if (naming.length > 1) throw badRequest(`--${naming[0]} and --${naming[1]} cannot both name ${role}`);
    if (naming.length > 0) log[role] = naming[0] === 'ln' ? 'natural' : naming[0] === 'log';
  }
  for (const role of MEASURED) if (flags[`${role}ErrorColumn`]) errors[role] = flags[`${role}ErrorColumn`];
  return { encoding, separator, decimal, sheet, scale, where, ra, pr, skipBadRows, columns, errors, log };
}
