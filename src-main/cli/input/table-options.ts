/** The flags that say how to read a table. */
import { Option } from 'commander';
import { badRequest } from '../../../src-shared/api/errors.ts';
import { parseNumber } from '../../../src-shared/notation/numbers.ts';
import { toPrandtl, type Prandtl } from '../../../src-shared/notation/prandtl.ts';
import { isEncoding } from '../../../src-shared/tables/decode.ts';
import { DELIMITERS, ROLES, SYMBOLS, type Role, type TableOptions } from '../../../src-shared/tables/table.ts';
import { countingNumber, oneOf, type Quantity } from './quantities.ts';
import { ValueOption } from './value-option.ts';

export interface TableFlags
  extends Omit<TableOptions, 'columns' | 'log'>, Partial<Record<`${Role}Column`, string | number>> {
  log?: Role[];
  linear?: Role[];
}

const column: Quantity<string | number> = {
  read: (text) => (/^-?\d*$/.test(text) ? countingNumber.read(text) : text),
  expected: "a column's name, or its number from 1",
};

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
    const orNone = role === 'pr' || role === 're' ? ', or none' : '';
    return new ValueOption(
      `--${role}-column <column>`,
      `the column of ${SYMBOLS[role]}: a name or number${orNone}`,
      column,
    );
  }),
  new ValueOption('--log <quantities>', 'columns that hold log₁₀, such as ra,nu', roles, 'by their names'),
  new ValueOption('--linear <quantities>', 'columns that do not', roles),
  new ValueOption('--pr <value>', 'the Pr of every point', anyPrandtl).conflicts('prColumn'),
  new ValueOption('--decimal <mark>', 'the decimal mark', sign({ point: '.', comma: ',' })),
  new ValueOption('--separator <sign>', 'what parts the columns', sign(DELIMITERS)),
  new ValueOption('--encoding <name>', 'the encoding of a file that is not Unicode', encoding),
  new Option('--skip-bad-rows', 'list and leave out the rows that cannot be read'),
];

export function toTableOptions(flags: TableFlags): TableOptions {
  const { encoding, separator, decimal, pr, skipBadRows } = flags;
  const columns: TableOptions['columns'] = {};
  const log: TableOptions['log'] = {};
  for (const role of ROLES) {
    const choice = flags[`${role}Column`];
    if (choice !== undefined) columns[role] = choice === 'none' ? null : choice;
    if (flags.log?.includes(role)) log[role] = true;
    if (!flags.linear?.includes(role)) continue;
    if (log[role]) throw badRequest(`--log and --linear cannot both name ${role}`);
    log[role] = false;
  }
  return { encoding, separator, decimal, pr, skipBadRows, columns, log };
}
