/** The whole library at a glance, and housekeeping of its branches. */
import * as z from 'zod';
import type { Orbit } from './bifurcations.ts';
import type { Branch, BranchEvent, Role, Solution } from '../results/records.ts';
import { idSchema } from '../requests/schemas.ts';

const byIds = z.strictObject({ ids: z.array(idSchema) });

export const catalogParams = {
  read: z.strictObject({ since: z.int().min(0).default(0) }),
  delete: byIds,
  restore: byIds,
};

/** Solutions without their field names repeated ten thousand times. */
export interface PackedSolutions {
  columns: (keyof Solution)[];
  rows: unknown[][];
}

export interface CatalogBranch extends Omit<Branch, 'solutions'> {
  isDeleted: boolean;
  /** The name that the user gave its run, if any. */
  runName?: string;
  events: BranchEvent[];
  /** In order along the branch. Left out if it has gained none since the revision asked about. */
  solutions?: number[];
  /** For a branch from a Hopf point: all of them, in order. */
  orbits?: Orbit[];
  /** By id, for all of its solutions that are something else to this branch than their own record says. */
  roles?: Record<number, Role>;
}

export interface Catalog {
  /** Give it as `since` to get only the solutions that have arrived, or gained a spectrum, in the meantime. */
  revision: number;
  solutions: PackedSolutions;
  /** Those of `solutions` that a single solve or an optimisation asked for. */
  singles: number[];
  /** Always all of them, the deleted ones too. */
  branches: CatalogBranch[];
}

export interface CatalogReturns {
  read: Catalog;
  /** Hides branches. Their solutions stay in the library. */
  delete: Branch[];
  restore: Branch[];
}

const OPTIONAL_COLUMNS = ['maximum', 'optimal', 'gridChecks', 'stability'] as const;

export function packSolutions(solutions: Solution[]): PackedSolutions {
  const columns = [...new Set([...Object.keys(solutions.at(0) ?? {}), ...OPTIONAL_COLUMNS])] as (keyof Solution)[];
  return { columns, rows: solutions.map((solution) => columns.map((column) => solution[column] ?? null)) };
}

export function unpackSolutions({ columns, rows }: PackedSolutions): Solution[] {
  const isOptional = columns.map((column) => OPTIONAL_COLUMNS.some((optional) => optional === column));
  return rows.map((row) => {
    const solution: Partial<Record<keyof Solution, unknown>> = {};
    row.forEach((value, index) => {
      if (value !== null || !isOptional[index]) solution[columns[index]] = value;
    });
    return solution as Solution;
  });
}
