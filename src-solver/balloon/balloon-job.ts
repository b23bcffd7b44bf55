/** The Busse balloon: the stable band at each Ra in turn, with its corners and its top between them. */
import { DirectEngine } from '../elements/engine.ts';
import type { Advance, Job } from '../job.ts';
import { describeFluid, describeParameters } from '../parameters.ts';
import { type BalloonTask, type Monitor, SolveError, recoverable } from '../task.ts';
import { type Peak, kindOf } from '../waves/peaks.ts';
import { type Edge, type Rivals, type Side, among, anyWave, findEdge } from './edge.ts';
import { Level } from './level.ts';
import type { BalloonCorner, BalloonPart } from './results.ts';

type Band = Record<Side, Edge> & { optimum?: number };

interface Position {
  stop: number;
  /** At the stop before, unless no roll was stable there. */
  below?: Band;
}

const SIDES = ['low', 'high'] as const;
/** In ln Ra, of corners and the top; and near onset, in ln Ra over the width of the interval. */
const TOLERANCE = { absolute: 1e-3, relative: 1 / 32 };
/** If nothing is known: where the search for each edge begins, and how far the band may reach. */
const FIRST_PLACE = { low: -0.1, aboveLow: 0.1, highest: 0.6 };
/** The most that the high edge is taken to move out from one Ra to the next. */
const WIDENING = 0.1;
/** With its own values of Ra, a balloon that has not opened by this multiple of the first is given up. */
const LATEST_OPENING = 5;
/** A ratio of Ra, a little above that between the usual values. */
const SHORT_WAY = 1.4;
/** Each failed check of the top adds two or more. */
const MOST_SUSPECTS = 24;

const raOf = ({ low }: Band): number => low.edge.ra;
/** The edge that the optimal roll lies beyond. */
const sideLeft = ({ low, high, optimum = NaN }: Band): Side | undefined =>
  optimum > high.edge.alpha ? 'high' : optimum < low.edge.alpha ? 'low' : undefined;
const toleranceOver = (from: number, to: number): number =>
  Math.min(TOLERANCE.absolute, TOLERANCE.relative * Math.log(to / from));

export class BalloonJob implements Job<Position> {
  private readonly task: BalloonTask;
  private readonly engine: DirectEngine;
  private readonly anyWave = anyWave(({ ra }) =>
    this.notes.add(
      `At ${this.describe(ra)} a value of Arnoldi's iteration did not converge, and may be a growing wave.`,
    ),
  );
  private notes = new Set<string>();

  constructor(task: BalloonTask, monitor: Monitor) {
    this.task = task;
    this.engine = new DirectEngine(task.walls, monitor);
  }

  begin(): Advance<Position> {
    return this.advance({ stop: 0 });
  }

  advance({ stop, below }: Position): Advance<Position> {
    const { rayleighs, endsAtTop } = this.task;
    const ra = rayleighs[stop];
    this.notes = new Set();
    this.engine.forget();
    const met: Peak[] = [];
    const band = recoverable(() => this.bandAt(ra, below, this.anyWave, met));
    const balloon: BalloonPart = { boundary: [], corners: [], optima: [] };
    if (band instanceof SolveError) {
      const notes = [
        `At ${this.describe(ra)} no stable band was found, but its search could not be finished: ${band.message}.`,
      ];
      const isLast = endsAtTop === true || stop + 1 === rayleighs.length;
      return {
        balloon,
        notes,
        stopsDone: isLast ? rayleighs.length : stop + 1,
        next: isLast ? null : { stop: stop + 1, below },
      };
    }
    if (band && !below && stop > 0)
      this.notes.add(`The stable band opens between ${this.describe(rayleighs[stop - 1])} and the next Ra.`);
    if (band) this.add(balloon, below, band);
    else if (below) this.close(balloon, below, ra, met);
    if (!band && !endsAtTop) this.notes.add(`No roll is stable at ${this.describe(ra)}.`);

    const isGivenUp = !band && (below !== undefined || ra > LATEST_OPENING * rayleighs[0]);
    const isLast = stop + 1 === rayleighs.length || (endsAtTop && isGivenUp);
    if (endsAtTop && isLast && !balloon.top) {
      this.notes.add(
        band
          ? `The band is still open at ${this.describe(ra)}.`
          : `No roll is stable at any Ra that was tried, from onset to ${this.describe(ra)}.`,
      );
    }
    const next = isLast ? null : { stop: stop + 1, ...(band && { below: band }) };
    return { balloon, notes: [...this.notes], stopsDone: isLast ? rayleighs.length : stop + 1, next };
  }

  private describe(ra: number): string {
    return describeFluid({ ra, pr: this.task.pr });
  }

  private levelAt(ra: number): Level {
    return new Level(this.engine, ra, this.task.pr);
  }

  private bandAt(ra: number, near: Band | undefined, rivals: Rivals, met?: Peak[]): Band | null {
    const level = this.levelAt(ra);
    const inner = near ? near.high.place + WIDENING : FIRST_PLACE.highest;
    const low = findEdge(level, 'low', { place: FIRST_PLACE.low, ...near?.low, inner }, rivals, met);
    if (!low) return null;
    const place = near ? Math.max(near.high.place, low.place) : low.place + FIRST_PLACE.aboveLow;
    const high = findEdge(level, 'high', { ...near?.high, place, inner: low.place }, rivals, met);
    if (!high || high.place <= low.place) return null;
    const middle = (low.place + high.place) / 2;
    const inside = rivals === this.anyWave && high.place - low.place > WIDENING && rivals(level, middle);
    if (inside) {
      const { roll } = level.rollAt(middle);
      this.notes.add(
        `The band is split: the roll at ${describeParameters(roll.parameters)} has a ${kindOf(inside, roll)} instability.`,
      );
    }
    return { low, high, optimum: level.optimum() };
  }

  private add(balloon: BalloonPart, below: Band | undefined, band: Band, isListed = true): void {
    if (isListed) balloon.boundary.push(band.low.edge, band.high.edge);
    if (isListed && band.optimum) balloon.optima.push({ ra: raOf(band), alpha: band.optimum });
    if (!below) return;
    if (below.optimum && !sideLeft(below) && sideLeft(band)) balloon.optimumLimit = this.optimumLimit(below, band);
    for (const side of SIDES) {
      const corners = recoverable(() =>
        this.cornersBetween(below[side], band[side], toleranceOver(raOf(below), raOf(band))),
      );
      if (corners instanceof SolveError)
        this.notes.add(`A corner below ${this.describe(raOf(band))} could not be located: ${corners.message}.`);
      else balloon.corners.push(...corners);
    }
  }

  private optimumLimit(inside: Band, outside: Band): BalloonPart['optimumLimit'] {
    const tolerance = toleranceOver(raOf(inside), raOf(outside));
    let [below, above] = [inside, outside];
    while (Math.log(raOf(above) / raOf(below)) > tolerance) {
      const band = this.bandAt(
        Math.sqrt(raOf(below) * raOf(above)),
        below,
        this.rivalsBetween([below.low, below.high], [above.low, above.high]),
      );
      if (!band) break;
      if (sideLeft(band)) above = band;
      else below = band;
    }
    const { side, alpha, kind } = above[sideLeft(above) ?? 'high'].edge;
    return { ra: Math.sqrt(raOf(below) * raOf(above)), side, alpha, kind };
  }

  /** Over a short way in Ra, only the waves at its ends are taken to matter. */
  private rivalsBetween(lower: Edge[], upper: Edge[]): Rivals {
    const isShort = upper[0].edge.ra < SHORT_WAY * lower[0].edge.ra;
    return isShort ? among([...lower, ...upper].map(({ peak }) => peak)) : this.anyWave;
  }

  /** By bisection. */
  private cornersBetween(lower: Edge, upper: Edge, tolerance: number): BalloonCorner[] {
    const [from, to] = [lower.edge, upper.edge];
    if (from.kind === to.kind) return [];
    const ra = Math.sqrt(from.ra * to.ra);
    if (Math.log(to.ra / from.ra) < 2 * tolerance)
      return [{ ra, alpha: (from.alpha + to.alpha) / 2, side: from.side, below: from.kind, above: to.kind }];
    const guess = {
      place: (lower.place + upper.place) / 2,
      peak: lower.peak,
      inner: from.side === 'low' ? FIRST_PLACE.highest : -FIRST_PLACE.highest,
    };
    const middle = findEdge(this.levelAt(ra), from.side, guess, this.rivalsBetween([lower], [upper]));
    if (!middle) throw new SolveError(`no roll is stable at ${this.describe(ra)}`);
    return [...this.cornersBetween(lower, middle, tolerance), ...this.cornersBetween(middle, upper, tolerance)];
  }

  /**
   * Bisects with only the peaks that have been met, and then searches all waves in the last band. If another closes
   * that, it joins them.
   */
  private close(balloon: BalloonPart, below: Band, closedAt: number, met: Peak[]): void {
    const tolerance = toleranceOver(raOf(below), closedAt);
    const suspects = [below.low.peak, below.high.peak, ...met];
    let closed = closedAt;
    for (;;) {
      const bands = [below];
      for (let open = below; Math.log(closed / raOf(open)) > tolerance; open = bands[bands.length - 1]) {
        const ra = Math.sqrt(raOf(open) * closed);
        const band = this.bandAt(ra, open, among(suspects));
        if (band) bands.push(band);
        else closed = ra;
      }
      const last = bands[bands.length - 1];
      const checked = last === below ? below : this.bandAt(raOf(last), last, this.anyWave, suspects);
      if (checked && SIDES.every((side) => checked[side].edge.kind === last[side].edge.kind)) {
        bands.slice(1).forEach((band, k) => this.add(balloon, bands[k], band, this.task.endsAtTop === true));
        const { low, high } = checked;
        balloon.top = {
          ra: Math.sqrt(raOf(last) * closed),
          alpha: (low.edge.alpha + high.edge.alpha) / 2,
          low: low.edge.kind,
          high: high.edge.kind,
        };
        return;
      }
      if (!checked) closed = raOf(last);
      else if (suspects.length > MOST_SUSPECTS)
        throw new SolveError(`near ${this.describe(closed)} the top of the balloon is lost`);
    }
  }
}
