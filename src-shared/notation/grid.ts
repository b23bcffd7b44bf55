import type { Grid } from '../requests/flow-map.ts';

/** "64x61": the points in x and in y. */
export function parseGrid(text: string): Grid | undefined {
  const match = /^\s*(\d+)\s*[x×]\s*(\d+)\s*$/i.exec(text);
  return match ? { nx: Number(match[1]), ny: Number(match[2]) } : undefined;
}
