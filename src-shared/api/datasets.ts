/** Users' own tables of Nu against Ra. */
import * as z from 'zod';
import { idSchema, nameSchema } from '../requests/schemas.ts';
import { DECIMAL_MARKS, ROLES, SEPARATORS, type DataPoint, type TableReading } from '../tables/table.ts';

export type { DataPoint };

export interface Dataset {
  id: number;
  name: string;
  /** The name of the file that it came from. */
  file: string;
  /** By ascending Ra. */
  points: DataPoint[];
  createdAt: string;
}

const prRule = 'Pr must be a positive number or inf';
const optionsSchema = z.strictObject({
  encoding: z.string().optional(),
  separator: z.enum(SEPARATORS).optional(),
  decimal: z.enum(DECIMAL_MARKS).optional(),
  columns: z.partialRecord(z.enum(ROLES), z.union([z.string(), z.int().positive(), z.null()])).optional(),
  log: z.partialRecord(z.enum(ROLES), z.boolean()).optional(),
  pr: z.union([z.number().positive(prRule), z.literal('inf')], prRule).optional(),
  skipBadRows: z.boolean().optional(),
});

const table = { contents: z.base64('The contents of a file must be in base64'), options: optionsSchema.optional() };
const byId = z.strictObject({ id: idSchema });

export const datasetsParams = {
  preview: z.strictObject(table),
  import: z.strictObject({ ...table, file: z.string().max(1000), name: nameSchema.optional() }),
  list: z.strictObject({}),
  get: byId,
  rename: z.strictObject({ id: idSchema, name: nameSchema }),
  remove: byId,
  restore: byId,
};

export interface DatasetsReturns {
  /** Changes nothing. What is wrong with the file is in `problem`. */
  preview: TableReading;
  /** Points that the library already has as a dataset are not stored again; a name, if given, renames that one. */
  import: { dataset: Dataset; isNew: boolean };
  /** Oldest first. */
  list: Dataset[];
  get: Dataset;
  rename: Dataset;
  remove: Dataset;
  /** Undoes `remove`. */
  restore: Dataset;
}
