/** What reading a user's table takes and gives. */
import type { Prandtl } from '../notation/prandtl.ts';

export const MAX_TABLE_BYTES = 5_000_000;
export const MAX_TABLE_ROWS = 20_000;
export const PREVIEW_ROWS = 50;

export const ROLES = ['ra', 'nu', 'pr', 're'] as const;
export type Role = (typeof ROLES)[number];
export const SYMBOLS: Record<Role, string> = { ra: 'Ra', nu: 'Nu', pr: 'Pr', re: 'Re' };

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

export interface DataPoint {
  ra: number;
  nu: number;
  pr?: Prandtl;
  re?: number;
}

/** Whatever is left out is worked out from the file. */
export interface TableOptions {
  encoding?: string | undefined;
  separator?: Separator | undefined;
  decimal?: DecimalMark | undefined;
  /** A name, or a number from 1. Null leaves the quantity out. */
  columns?: Partial<Record<Role, string | number | null>> | undefined;
  /** Whether a column holds log₁₀ of its quantity. */
  log?: Partial<Record<Role, boolean>> | undefined;
  /** The Pr of every point. */
  pr?: Prandtl | undefined;
  /** Skips and lists the rows that cannot be read, which otherwise stop the import. */
  skipBadRows?: boolean | undefined;
}

export interface SkippedLine {
  line: number;
  text: string;
  reason: string;
}

export interface ChosenColumn {
  /** From 1. */
  number: number;
  isLog: boolean;
}

/** All that was learnt, up to the first problem. */
export interface TableReading {
  encoding?: string;
  separator?: Separator;
  decimal?: DecimalMark;
  /** One for each column; empty where it has no name. */
  names: string[];
  /** The first rows, as they are written. */
  rows: { line: number; cells: string[] }[];
  columns: Partial<Record<Role, ChosenColumn>>;
  /** By ascending Ra. Empty if there is a problem. */
  points: DataPoint[];
  /** Every line that is not blank, the header or a point. */
  skipped: SkippedLine[];
  notes: string[];
  /** `flags` words the remedy for the command line. */
  problem?: { message: string; flags?: string };
}
