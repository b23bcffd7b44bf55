/** A solution's fields, evaluated on demand. */
export const fieldsParams = {};

export type FieldsReturns = Record<never, never>;
