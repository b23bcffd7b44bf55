/** Finds room in a panel, on a coarse grid of the cells that something is drawn in. */
import type { LegendPlace } from '../figure.ts';
import type { Look } from './look.ts';
import { clipSegment, type Box, type Mark, type Size } from './marks.ts';

/** Across and down, in order of preference. */
// prettier-ignore
const SPOTS: Partial<Record<LegendPlace, number[]>> = {
  'top-left': [0, 0], 'top-right': [1, 0], 'bottom-right': [1, 1], 'bottom-left': [0, 1],
  top: [0.5, 0], bottom: [0.5, 1], right: [1, 0.5], left: [0, 0.5],
};

export class FreeSpace {
  readonly #box: Box;
  readonly #look: Look;
  readonly #cell: number;
  readonly #columns: number;
  readonly #taken: Uint8Array;

  constructor(box: Box, marks: Mark[], look: Look) {
    this.#box = box;
    this.#look = look;
    this.#cell = look.em / 3;
    this.#columns = Math.ceil(box.width / this.#cell) + 1;
    this.#taken = new Uint8Array(this.#columns * (Math.ceil(box.height / this.#cell) + 1));
    for (const mark of marks) this.#take(mark);
  }

  /** The best place for something of this size, and how many cells it covers there. Undefined if it is too large. */
  find({ width, height }: Size, place: LegendPlace): { box: Box; covered: number } | undefined {
    const inset = 0.8 * this.#look.em;
    const [slackX, slackY] = [this.#box.width - width - 2 * inset, this.#box.height - height - 2 * inset];
    if (slackX < 0 || slackY < 0) return undefined;
    return (SPOTS[place] ? [SPOTS[place]] : Object.values(SPOTS))
      .map(([across, down]) => {
        const box = { x: this.#box.x + inset + across * slackX, y: this.#box.y + inset + down * slackY, width, height };
        return { box, covered: this.#cellsOf(box, 0.4 * this.#look.em).filter((cell) => this.#taken[cell]).length };
      })
      .reduce((best, spot) => (spot.covered < best.covered ? spot : best));
  }

  reserve(box: Box): void {
    for (const cell of this.#cellsOf(box, 0)) this.#taken[cell] = 1;
  }

  #take(mark: Mark): void {
    if (mark.type === 'text') {
      const width = this.#look.measure(mark.text, mark.italic) * mark.size;
      this.reserve({ x: mark.x, y: mark.y - mark.size / 2, width, height: mark.size });
      return;
    }
    for (const [x, y] of mark.at ?? []) this.#taken[this.#cellAt(x, y)] = 1;
    for (const path of mark.at ? [] : mark.paths) {
      for (let at = 0; at < path.length; at += 2) {
        const next = Math.min(at + 2, path.length - 2);
        this.#takeSegment(path[at], path[at + 1], path[next] - path[at], path[next + 1] - path[at + 1]);
      }
    }
  }

  #takeSegment(x: number, y: number, dx: number, dy: number): void {
    const [from, to] = clipSegment(this.#box, x, y, dx, dy) ?? [1, 0];
    const step = this.#cell / (Math.hypot(dx, dy) + 1e-9);
    for (let along = from; along <= to; along += step) this.#taken[this.#cellAt(x + along * dx, y + along * dy)] = 1;
  }

  #cellAt(x: number, y: number): number {
    const index = (offset: number, length: number): number =>
      Math.floor(Math.max(0, Math.min(offset, length)) / this.#cell);
    return index(y - this.#box.y, this.#box.height) * this.#columns + index(x - this.#box.x, this.#box.width);
  }

  #cellsOf({ x, y, width, height }: Box, margin: number): number[] {
    const first = this.#cellAt(x - margin, y - margin);
    const last = this.#cellAt(x + width + margin, y + height + margin);
    const across = (last % this.#columns) - (first % this.#columns);
    const cells: number[] = [];
    for (let row = first; row <= last; row += this.#columns) {
      for (let cell = row; cell <= row + across; cell++) cells.push(cell);
    }
    return cells;
  }
}
