/** Solutions as tables, and parts of one library on their way to another. */
import * as z from 'zod';
import { idSchema } from '../requests/schemas.ts';
import { oneOf } from '../requests/rules.ts';

export const TABLE_FORMATS = ['csv', 'json', 'tex'] as const;
export type TableFormat = (typeof TABLE_FORMATS)[number];

export interface Selection {
  branches: number[];
  runs: number[];
}

/** How many of each were new to the library. `orbits` is left out if none were. */
export type Additions = Record<'runs' | 'branches' | 'solutions' | 'events' | 'spectra' | 'datasets', number> & {
  orbits?: number;
};

const ids = z.array(idSchema).default([]);

export const transferParams = {
  table: z.strictObject({
    format: oneOf('The format', TABLE_FORMATS),
    branches: ids,
    runs: ids,
    solutions: ids,
    /** Lists the events instead of the solutions. JSON always has both. */
    events: z.boolean().default(false),
  }),
  library: z.strictObject({ branches: ids, runs: ids }),
  merge: z.strictObject({
    base64: z.string('The contents of a file must be in base64'),
    /** Its name, for messages. */
    file: z.string().max(1000).default('to merge'),
  }),
};

export interface TransferReturns {
  /** Of the whole library, if nothing is selected. */
  table: { text: string; rows: number };
  library: { base64: string };
  merge: Additions;
}
