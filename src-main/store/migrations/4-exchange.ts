export const EXCHANGE = ``;
