/** Reproducing Sondak, Smith & Waleffe 2015. */
export const paperParams = {};

export type PaperReturns = Record<never, never>;
