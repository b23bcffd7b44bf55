/** Tables, fields and branches as files for other programs, and back. */
export const exchangeParams = {};

export type ExchangeReturns = Record<never, never>;
