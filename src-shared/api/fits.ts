/** Scaling laws fitted to branches. */
export const fitsParams = {};

export type FitsReturns = Record<never, never>;
