/** Moves every tracked maximum to the next Ra, looks for new ones there, and locates what happened in between. */
import { type Family, TRACK_OF, familyOf, searchRange } from '../analysis/families.ts';
import type { Engine } from '../continuation/problem.ts';
import { eventAt } from '../continuation/results.ts';
import { TRAVEL_RESOLUTION, atResolution } from '../continuation/travel.ts';
import type { BranchEvent, MaximaTask } from '../task.ts';
import { findCrossover } from './crossover.ts';
import { follow } from './follow.ts';
import { type Peak, peakAt } from './peak.ts';
import { alphaOf, climb, heightOf, probeAt } from './probe.ts';
import { type Bracket, scan, summit } from './scan.ts';
import type { Scouts } from './scouts.ts';

export interface Track<Grid> {
  number: number;
  peak: Peak<Grid>;
}

/** Two maxima closer than this in ln α are one. */
const SAME_MAXIMUM = 0.015;

export const familyWanted = ({ track }: MaximaTask): Family | undefined =>
  (({ first: 'wide', second: 'narrow', all: undefined }) as const)[track];

export const lowestRayleigh = ({ since, rayleighs }: MaximaTask): number => since ?? rayleighs[0];

function leaderOf<Grid>(tracks: Track<Grid>[]): Track<Grid> | undefined {
  return tracks.toSorted((a, b) => heightOf(b.peak) - heightOf(a.peak))[0];
}

export class Survey<Grid> {
  readonly tracks: Track<Grid>[] = [];
  readonly events: BranchEvent[] = [];
  private readonly engine: Engine<Grid>;
  private readonly task: MaximaTask;
  private readonly ra: number;

  constructor(engine: Engine<Grid>, task: MaximaTask, ra: number) {
    this.engine = engine;
    this.task = task;
    this.ra = ra;
  }

  /** Yields each track as it arrives, while the engine still holds its factors. */
  *run(before: Track<Grid>[], scouts: Scouts<Grid>, spareNumber: number): Generator<Track<Grid>, void> {
    const { engine, ra } = this;
    for (const { number, peak } of before) {
      const followed = follow(engine, peak, ra);
      if (followed.end) this.events.push(eventAt(engine, 'maximum-vanishes', followed.end, number));
      else if (!this.isTracked(alphaOf(followed.peak))) yield this.add({ number, peak: followed.peak });
    }
    for (const peak of this.newcomers(scouts)) {
      const own = TRACK_OF[familyOf(ra, alphaOf(peak), engine.walls)];
      const isTaken = [...this.tracks, ...(familyWanted(this.task) ? [] : before)].some(({ number }) => number === own);
      const track = this.add({ number: isTaken ? spareNumber++ : own, peak });
      yield track;
      const { end } = follow(engine, peak, lowestRayleigh(this.task));
      if (end) this.events.push(eventAt(engine, 'maximum-appears', end, track.number));
    }
    this.locateCrossover(leaderOf(before), leaderOf(this.tracks));
    this.events.sort((a, b) => a.ra - b.ra);
  }

  private add(track: Track<Grid>): Track<Grid> {
    this.tracks.push(track);
    return track;
  }

  private isTracked(low: number, high: number = low): boolean {
    const margin = 1 + SAME_MAXIMUM;
    return this.tracks.some(({ peak }) => alphaOf(peak) * margin > low && alphaOf(peak) < high * margin);
  }

  private search(scouts: Scouts<Grid>): Bracket<Grid>[] {
    const { engine, ra } = this;
    const family = familyWanted(this.task);
    if (family && this.tracks.length > 0) return [];
    const known = this.tracks.at(0)?.peak.point;
    const start = known ? atResolution(engine, known, TRAVEL_RESOLUTION) : scouts.at(family ?? 'wide', ra);
    // At low Pr the wide maximum lies well above its usual place, and the cells far below it are the dearest of all.
    const isWide = known && familyOf(ra, known.parameters.alpha, engine.walls) === 'wide';
    const low = Math.max(searchRange(family ?? 'wide', ra, engine.walls)[0], isWide ? 0.6 * known.parameters.alpha : 0);
    const [, high] = searchRange(family ?? 'narrow', ra, engine.walls);
    const isOnlyFamily = high === searchRange('narrow', ra, engine.walls)[1];
    return scan(engine, probeAt(engine, start), [low, high], [family !== 'narrow', isOnlyFamily]);
  }

  /** Highest first, so that the highest of a family gets the family's number. */
  private *newcomers(scouts: Scouts<Grid>): Generator<Peak<Grid>, void> {
    const { engine, ra, task } = this;
    const family = familyWanted(task);
    const tops = this.search(scouts)
      .filter(({ left, right }) => !this.isTracked(alphaOf(left), alphaOf(right)))
      .flatMap((bracket) => summit(engine, bracket) ?? [])
      .filter((top) => !family || familyOf(ra, alphaOf(top), engine.walls) === family)
      .sort((a, b) => heightOf(b) - heightOf(a));
    for (const top of tops) {
      const resolution = Math.min(task.tolerance, top.point.resolution);
      // A ripple of the coarse grid does not survive this.
      const fine = climb(engine, probeAt(engine, atResolution(engine, top.point, resolution)), 0.1);
      if (!fine || this.isTracked(alphaOf(fine))) continue;
      yield peakAt(engine, fine);
      if (family) return;
    }
  }

  private locateCrossover(falling?: Track<Grid>, rising?: Track<Grid>): void {
    if (!falling || !rising || falling.number === rising.number) return;
    const eventRa = (type: BranchEvent['type'], { number }: Track<Grid>): number | undefined =>
      this.events.find((event) => event.type === type && event.maximum === number)?.ra;
    const low = Math.max(falling.peak.point.parameters.ra, eventRa('maximum-appears', rising) ?? 0);
    const high = eventRa('maximum-vanishes', falling) ?? this.ra;
    const point = low < high && findCrossover(this.engine, [falling.peak, rising.peak], [low, high]);
    if (point) this.events.push(eventAt(this.engine, 'crossover', point, rising.number));
  }
}
