/** The whole library at a glance, and housekeeping of its branches. */
export const catalogParams = {};

export type CatalogReturns = Record<never, never>;
