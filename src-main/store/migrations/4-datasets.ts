export const DATASETS = ``;
