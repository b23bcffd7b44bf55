/** A look at the numbers of a column, to tell what it can hold. */
import { isMissing, readCell } from './cells.ts';
import type { Layout } from './layout.ts';

const SAMPLE_ROWS = 400;

/** One for each of some rows spread over the table; NaN where a cell is no number. The decimal mark is not known yet. */
export function sampleOf({ body }: Layout, index: number): number[] {
  return sampleCells(body, index).map((cell) => {
    const readings = [readCell(cell, 'point'), readCell(cell, 'comma')].filter((value) => value !== undefined);
    // 1,234 is more often a decimal than a count of thousands.
    return readings.length > 0 ? Math.min(...readings) : NaN;
  });
}

export function hasOnlyNumbers(layout: Layout, index: number): boolean {
  const [values, name] = [sampleOf(layout, index), layout.header?.cells[index]];
  const isFine = (cell: string, row: number): boolean => !Number.isNaN(values[row]) || isMissing(cell) || cell === name;
  return sampleCells(layout.body, index).every(isFine);
}

function sampleCells(body: Layout['body'], index: number): string[] {
  const step = Math.ceil(body.length / SAMPLE_ROWS);
  return body.filter((row, at) => at % step === 0 && !row.isComment).map(({ cells }) => cells.at(index) ?? '');
}

export function medianOf(values: number[]): number {
  const sorted = values.filter((value) => !Number.isNaN(value)).sort((a, b) => a - b);
  return sorted.at(sorted.length >> 1) ?? NaN;
}
