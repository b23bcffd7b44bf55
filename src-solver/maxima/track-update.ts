/** Moves every tracked maximum to the next Ra, looks for new ones there, and locates what happened in between. */
import { type Family, LOWEST_SHARE, TRACK_OF, familyOf, searchRange } from '../analysis/families.ts';
import { atResolution } from '../continuation/grids.ts';
import { describeFluid, shortNumber } from '../parameters.ts';
import { COARSE_RESOLUTION, type RollEngine } from '../rolls/engine.ts';
import { eventAt } from '../rolls/results.ts';
import { type BranchEvent, type MaximaTask, SolveError, recoverable } from '../task.ts';
import { type AlphaPoint, alphaOf, alphaPointAt, logNuAtMaximum, newtonToMaximum } from './alpha-point.ts';
import { findCrossover } from './crossover.ts';
import type { FamilyStarts } from './family-starts.ts';
import { SAME_TRACK_REACH, type TrackEnd, follow } from './follow.ts';
import { type Maximum, maximumAt } from './maximum.ts';
import { type Bracket, maximumInBracket, scan } from './scan.ts';

export interface Track<Grid> {
  number: number;
  maximum: Maximum<Grid>;
}

/** Two maxima closer than this in ln α are one: it is several times the error with which either is placed. */
const SAME_MAXIMUM = 0.015;

export const familyWanted = ({ track }: MaximaTask): Family | undefined =>
  (({ first: 'wide', second: 'narrow', all: undefined }) as const)[track];

export const lowestRayleigh = ({ since, rayleighs }: MaximaTask): number => since ?? rayleighs[0];

function leaderOf<Grid>(tracks: Track<Grid>[]): Track<Grid> | undefined {
  return tracks.toSorted((a, b) => logNuAtMaximum(b.maximum) - logNuAtMaximum(a.maximum))[0];
}

export class TrackUpdate<Grid> {
  readonly tracks: Track<Grid>[] = [];
  readonly events: BranchEvent[] = [];
  /** Whatever was dropped, or could not be searched or located. */
  readonly notes: string[] = [];
  /** Whether there is reason to think that a higher maximum was missed. */
  mayLackHighest = false;
  private readonly engine: RollEngine<Grid>;
  private readonly task: MaximaTask;
  private readonly ra: number;

  constructor(engine: RollEngine<Grid>, task: MaximaTask, ra: number) {
    this.engine = engine;
    this.task = task;
    this.ra = ra;
  }

  /** Yields each track as it arrives, while the engine still holds its factors. */
  *run(before: Track<Grid>[], starts: FamilyStarts<Grid>, spareNumber: number): Generator<Track<Grid>, void> {
    const { engine, ra } = this;
    for (const track of before) {
      const { maximum, end } = follow(engine, track.maximum, ra);
      if (end) this.addEnd('maximum-vanishes', end, track.number);
      else if (!this.isTracked(alphaOf(maximum))) yield this.add({ number: track.number, maximum });
      else this.note(`maximum ${track.number} has run into another, and is followed no further`);
    }
    for (const maximum of this.newMaxima(starts)) {
      const own = TRACK_OF[familyOf(ra, alphaOf(maximum), engine.walls)];
      const isTaken = [...this.tracks, ...(familyWanted(this.task) ? [] : before)].some(({ number }) => number === own);
      const track = this.add({ number: isTaken ? spareNumber++ : own, maximum });
      yield track;
      const traced = recoverable(() => follow(engine, maximum, lowestRayleigh(this.task)));
      if (traced instanceof SolveError)
        this.note(`maximum ${track.number} could not be traced back to where it appears: ${traced.message}`);
      else if (traced.end) this.addEnd('maximum-appears', traced.end, track.number);
    }
    this.locateCrossover(leaderOf(before), leaderOf(this.tracks));
    this.events.sort((a, b) => a.ra - b.ra);
  }

  private add(track: Track<Grid>): Track<Grid> {
    this.tracks.push(track);
    return track;
  }

  private addEnd(type: 'maximum-appears' | 'maximum-vanishes', { point, exact }: TrackEnd<Grid>, number: number): void {
    this.events.push(eventAt(this.engine, type, point, { maximum: number }));
    if (exact) return;
    this.notes.push(`The end of maximum ${number}, near ${describeFluid(point.parameters)}, is only roughly located.`);
  }

  private note(text: string): void {
    this.notes.push(`At ${describeFluid({ ra: this.ra, pr: this.task.pr })}, ${text}.`);
  }

  private isTracked(low: number, high: number = low): boolean {
    const margin = 1 + SAME_MAXIMUM;
    return this.tracks.some(({ maximum }) => alphaOf(maximum) * margin > low && alphaOf(maximum) < high * margin);
  }

  private search(starts: FamilyStarts<Grid>): Bracket<Grid>[] {
    const { engine, ra } = this;
    const family = familyWanted(this.task);
    if (family && this.tracks.length > 0) return [];
    const known = this.tracks.at(0)?.maximum.point;
    const start = known ? atResolution(engine, known, COARSE_RESOLUTION) : starts.at(family ?? 'wide', ra);
    // At low Pr the wide maximum lies well above its usual place, and the cells far below it are the dearest of all.
    const isWide = known && familyOf(ra, known.parameters.alpha, engine.walls) === 'wide';
    const [usualLow] = searchRange(family ?? 'wide', ra, engine.walls);
    const low = Math.max(usualLow, isWide ? LOWEST_SHARE * known.parameters.alpha : 0);
    const [, high] = searchRange(family ?? 'narrow', ra, engine.walls);
    const isOnlyFamily = high === searchRange('narrow', ra, engine.walls)[1];
    const { brackets, stoppedAt } = scan(
      engine,
      alphaPointAt(engine, start),
      [low, high],
      [family !== 'narrow', isOnlyFamily],
    );
    for (const { alpha, wasRising } of stoppedAt) {
      this.note(
        `the search for maxima could not go beyond α = ${shortNumber(alpha)}, where Nu ${wasRising ? 'still rises' : 'falls'}`,
      );
      this.mayLackHighest ||= wasRising;
    }
    return brackets;
  }

  private locate(bracket: Bracket<Grid>): AlphaPoint<Grid>[] {
    const top = maximumInBracket(this.engine, bracket);
    if (top) return [top];
    const [low, high] = [bracket.left, bracket.right].map((at) => shortNumber(alphaOf(at)));
    this.note(`a maximum between α = ${low} and ${high} could not be located, and is left out`);
    this.mayLackHighest = true;
    return [];
  }

  /** Highest first, so that the highest of a family gets the family's number. */
  private *newMaxima(starts: FamilyStarts<Grid>): Generator<Maximum<Grid>, void> {
    const { engine, ra, task } = this;
    const family = familyWanted(task);
    const tops = this.search(starts)
      .filter(({ left, right }) => !this.isTracked(alphaOf(left), alphaOf(right)))
      .flatMap((bracket) => this.locate(bracket))
      .filter((top) => !family || familyOf(ra, alphaOf(top), engine.walls) === family)
      .sort((a, b) => logNuAtMaximum(b) - logNuAtMaximum(a));
    for (const top of tops) {
      const finer = atResolution(engine, top.point, Math.min(task.tolerance, top.point.resolution));
      const fine = newtonToMaximum(engine, alphaPointAt(engine, finer), SAME_TRACK_REACH);
      if (!fine) {
        this.note(
          `a maximum near α = ${shortNumber(alphaOf(top))} was not found again on a finer mesh, and is left out`,
        );
        this.mayLackHighest ||= this.tracks.every(({ maximum }) => logNuAtMaximum(maximum) < logNuAtMaximum(top));
      } else if (!this.isTracked(alphaOf(fine))) {
        yield maximumAt(engine, fine);
        if (family) return;
      }
    }
  }

  private locateCrossover(falling?: Track<Grid>, rising?: Track<Grid>): void {
    if (!falling || !rising || falling.number === rising.number) return;
    const eventRa = (type: BranchEvent['type'], { number }: Track<Grid>): number | undefined =>
      this.events.find((event) => event.type === type && event.maximum === number)?.ra;
    const low = Math.max(falling.maximum.point.parameters.ra, eventRa('maximum-appears', rising) ?? 0);
    const high = eventRa('maximum-vanishes', falling) ?? this.ra;
    // One has gone before the other comes, so they never cross.
    if (low >= high) return;
    const point = findCrossover(this.engine, [falling.maximum, rising.maximum], [low, high]);
    if (point) this.events.push(eventAt(this.engine, 'crossover', point, { maximum: rising.number }));
    else
      this.note(
        `maximum ${rising.number} has overtaken maximum ${falling.number}, but the crossover could not be located`,
      );
  }
}
