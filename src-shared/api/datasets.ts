/** Users' own tables of Nu against Ra. */
export const datasetsParams = {};

export type DatasetsReturns = Record<never, never>;
