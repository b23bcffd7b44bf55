/** Figures as files. */
export const figuresParams = {};

export type FiguresReturns = Record<never, never>;
