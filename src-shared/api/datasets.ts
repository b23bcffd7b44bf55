/** Users' own tables of Nu against Ra. */
import * as z from 'zod';
import { idSchema, nameSchema } from '../requests/schemas.ts';
import { DECIMAL_MARKS, MEASURED, ROLES, SEPARATORS, type DataPoint, type TableReading } from '../tables/table.ts';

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
const columnSchema = z.union([z.string(), z.int().positive()]);
const optionsSchema = z.strictObject({
  encoding: z.string().optional(),
  separator: z.enum(SEPARATORS).optional(),
  decimal: z.enum(DECIMAL_MARKS).optional(),
  sheet: z.string().optional(),
  columns: z.partialRecord(z.enum(ROLES), columnSchema.nullable()).optional(),
  errors: z.partialRecord(z.enum(MEASURED), z.array(columnSchema).max(2)).optional(),
  log: z.partialRecord(z.enum(ROLES), z.union([z.boolean(), z.literal('natural')])).optional(),
  scale: z.partialRecord(z.enum(ROLES), z.number().positive('A factor must be a positive number')).optional(),
  where: z.record(z.string(), z.string()).optional(),
  ra: z.number().positive('Ra must be a positive number').optional(),
  pr: z.union([z.number().positive(prRule), z.literal('inf')], prRule).optional(),
  skipBadRows: z.boolean().optional(),
});

const table = { contents: z.base64('The contents of a file must be in base64'), options: optionsSchema.optional() };
const imported = { ...table, file: z.string().max(1000), name: nameSchema.optional() };
const byId = z.strictObject({ id: idSchema });

export const datasetsParams = {
  preview: z.strictObject(table),
  import: z.strictObject(imported),
  importSeries: z.strictObject({ ...imported, column: z.string() }),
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
  /** A dataset for each value of the column, named after it. */
  importSeries: DatasetsReturns['import'][];
  /** Oldest first. */
  list: Dataset[];
  get: Dataset;
  rename: Dataset;
  remove: Dataset;
  /** Undoes `remove`. */
  restore: Dataset;
}
