/** What reading a user's table takes and gives. */
import type { Prandtl } from '../notation/prandtl.ts';

export const MAX_TABLE_BYTES = 5_000_000;
export const MAX_TABLE_ROWS = 20_000;
export const PREVIEW_ROWS = 50;

/** The notations of the cell's width. A table gives at most one of them, and its points have α. */
export const WIDTHS = ['alpha', 'k', 'gamma'] as const;
export const ROLES = ['ra', 'nu', 'pr', 're', ...WIDTHS] as const;
export type Role = (typeof ROLES)[number];
export const SYMBOLS: Record<Role, string> = { ra: 'Ra', nu: 'Nu', pr: 'Pr', re: 'Re', alpha: 'α', k: 'k', gamma: 'Γ' };

export const isWidth = (role: Role): role is (typeof WIDTHS)[number] => WIDTHS.some((width) => width === role);

/** The quantities whose errors are kept. */
export const MEASURED = ['ra', 'nu', 're'] as const;
export type Measured = (typeof MEASURED)[number];

export const SEPARATORS = ['tab', 'semicolon', 'pipe', 'ampersand', 'comma', 'space'] as const;
export type Separator = (typeof SEPARATORS)[number];

export const DELIMITERS: Record<Separator, string> = {
  tab: '\t',
  semicolon: ';',
  pipe: '|',
  ampersand: '&',
  comma: ',',
  space: ' ',
};

export const DECIMAL_MARKS = ['point', 'comma'] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

/** How far a value's error bar reaches below and above it. Neither is negative. */
export interface ErrorBar {
  lower: number;
  upper: number;
}

export interface DataPoint {
  ra: number;
  nu: number;
  pr?: Prandtl;
  re?: number;
  alpha?: number;
  errors?: Partial<Record<Measured, ErrorBar>>;
  /** The table's other columns, by name. */
  others?: Record<string, string | number>;
}

/** For each column, the value or the range FROM:TO that a row must have. */
export type Conditions = Record<string, string>;

/** A name, or a number from 1. */
export type ColumnChoice = string | number;

/** Whatever is left out is worked out from the file. */
export interface TableOptions {
  encoding?: string | undefined;
  separator?: Separator | undefined;
  decimal?: DecimalMark | undefined;
  /** Of a workbook. */
  sheet?: string | undefined;
  /** Null leaves the quantity out. */
  columns?: Partial<Record<Role, ColumnChoice | null>> | undefined;
  /** The columns of a quantity's errors: none, one, or the lower and the upper. */
  errors?: Partial<Record<Measured, ColumnChoice[]>> | undefined;
  /** Whether a column holds log₁₀ of its quantity, or ln. False also vouches for values that look wrong. */
  log?: Partial<Record<Role, boolean | 'natural'>> | undefined;
  /** What a column's values are to be multiplied by. */
  scale?: Partial<Record<Role, number>> | undefined;
  /** The Ra and the Pr of every point. */
  ra?: number | undefined;
  pr?: Prandtl | undefined;
  where?: Conditions | undefined;
  /** Skips and lists the rows that cannot be read, which otherwise stop the import. */
  skipBadRows?: boolean | undefined;
}

export interface SkippedLine {
  line: number;
  text: string;
  reason: string;
}

/** The quantity is scale · Ra^power · v + shift, where v is the cell or, of a logarithm, its antilogarithm. */
export interface Conversion {
  isLog: boolean;
  isNatural?: boolean;
  scale?: number;
  power?: number;
  shift?: number;
}

export interface ChosenColumn extends Conversion {
  /** From 1. */
  number: number;
  errors?: ErrorColumns;
}

export interface ErrorColumns {
  lower: number;
  upper: number;
  /** `cell`: in the units of the quantity's own cells. `bounds`: the ends of the bar, in those units too. */
  unit: 'cell' | 'bounds' | 'absolute' | 'fraction' | 'percent';
}

/** A column that parts the rows into series, and its values as conditions. */
export interface Split {
  column: string;
  values: string[];
}

/** All that was learnt, up to the first problem. */
export interface TableReading {
  encoding?: string;
  separator?: Separator;
  decimal?: DecimalMark;
  /** A workbook's sheets, and the one that was read. */
  sheets?: string[];
  sheet?: string;
  /** One for each column; empty where it has no name. */
  names: string[];
  /** The first rows, as they are written. */
  rows: { line: number; cells: string[] }[];
  columns: Partial<Record<Role, ChosenColumn>>;
  /** By ascending Ra. Empty if there is a problem. */
  points: DataPoint[];
  /** Of all rows, whatever `where` keeps. */
  splits: Split[];
  /** Every line that is not blank, the header, a point or left out by `where`. */
  skipped: SkippedLine[];
  notes: string[];
  /** `flags` words the remedy for the command line. */
  problem?: { message: string; flags?: string };
}
