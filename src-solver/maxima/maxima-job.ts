/** Finds and tracks the maxima of Nu over α through a task's Rayleigh numbers. */
import { familyBoundary } from '../analysis/families.ts';
import { isSingleValued } from '../analysis/single-valued.ts';
import type { Advance, Job } from '../job.ts';
import { describeFluid } from '../parameters.ts';
import type { RollEngine } from '../rolls/engine.ts';
import { type Result, resultOf } from '../rolls/results.ts';
import { type Lineage, type MaximaTask, type Seed, SolveError, recoverable } from '../task.ts';
import { FamilyStarts, type StartPoints } from './family-starts.ts';
import { refineMaximum } from './refine.ts';
import { type Track, TrackUpdate, familyWanted, lowestRayleigh } from './track-update.ts';

interface Position<Grid> {
  /** The stop that lies ahead, and the Ra reached. */
  stop: number;
  ra: number;
  tracks: Track<Grid>[];
  starts: StartPoints<Grid>;
  /** The lowest number that no track beyond the first two has had. */
  spareNumber: number;
  found: boolean;
  /** Shared by all tracks, which are joined by searches along α. */
  lineage: Lineage;
}

/** When all maxima are wanted, α is searched at least every half decade of Ra, give or take rounding. */
const SEARCH_INTERVAL = 1.01 * Math.log(Math.sqrt(10));

export class MaximaJob<Grid> implements Job<Position<Grid>> {
  private readonly engine: RollEngine<Grid>;
  private readonly task: MaximaTask;
  private readonly seed?: Seed;

  constructor(engine: RollEngine<Grid>, task: MaximaTask, seed?: Seed) {
    this.engine = engine;
    this.task = task;
    this.seed = seed;
  }

  begin(): Advance<Position<Grid>> {
    const ra = lowestRayleigh(this.task);
    const lineage: Lineage = { origin: 'onset', standard: true, notes: [] };
    return this.visit({ stop: 0, ra, tracks: [], starts: {}, spareNumber: 3, found: false, lineage }, ra, this.seed);
  }

  advance(position: Position<Grid>): Advance<Position<Grid>> {
    return this.visit(position, this.nextRayleigh(position));
  }

  private visit(position: Position<Grid>, ra: number, seed?: Seed): Advance<Position<Grid>> {
    const { engine, task } = this;
    const isStop = ra === task.rayleighs[position.stop];
    const starts = new FamilyStarts(engine, task.pr, position.starts, seed);
    const update = new TrackUpdate(engine, task, ra);
    const results: Result[] = [];
    if (task.track !== 'second' || Number.isFinite(familyBoundary(ra, task.walls))) {
      for (const track of update.run(position.tracks, starts, position.spareNumber)) {
        if (isStop) results.push(this.resultOn(track));
      }
    }
    const { tracks, events } = update;
    const lineage = this.lineageAfter(position.lineage, starts.lineages, tracks);
    const notes = [...starts.lineages.flatMap((reached) => reached.notes), ...update.notes];
    notes.push(...this.markOptimal(results, starts, update.mayLackHighest));
    const solutions = results.map((result) => ({ ...result, stop: position.stop, folds: 0, lineage }));

    const stop = position.stop + Number(isStop);
    const found = position.found || solutions.length > 0;
    const spareNumber = Math.max(position.spareNumber, ...tracks.map(({ number }) => number + 1));
    const isLast = stop === task.rayleighs.length;
    return {
      solutions: solutions.sort((a, b) => a.alpha - b.alpha),
      events,
      notes: isLast && !found ? [...notes, this.nothingFound()] : notes,
      stopsDone: stop,
      next: isLast ? null : { stop, ra, tracks, starts: starts.points, spareNumber, found, lineage },
    };
  }

  private nextRayleigh({ stop, ra }: Position<Grid>): number {
    const gap = Math.log(this.task.rayleighs[stop] / ra);
    const searches = this.task.track === 'all' ? Math.ceil(gap / SEARCH_INTERVAL) : 1;
    return searches > 1 ? ra * Math.exp(gap / searches) : this.task.rayleighs[stop];
  }

  /** Also passes on to the track what verifying taught about the grid it needs. */
  private resultOn(track: Track<Grid>): Result {
    const refined = refineMaximum(this.engine, track.maximum, this.task.tolerance);
    track.maximum = { ...track.maximum, point: { ...track.maximum.point, resolution: refined.resolution } };
    return { ...resultOf(this.engine, refined, refined.slope), maximum: track.number };
  }

  private lineageAfter(before: Lineage, reached: Lineage[], tracks: Track<Grid>[]): Lineage {
    const isInside = tracks.every(({ maximum }) => isSingleValued(maximum.point.parameters, this.task.walls));
    return {
      origin: reached.some(({ origin }) => origin === 'saved') ? 'saved' : before.origin,
      standard: before.standard && isInside,
      notes: [...before.notes, ...reached.flatMap(({ notes }) => notes)],
    };
  }

  /** Where a search failed, the highest result is left undecided, and the note returned says so. */
  private markOptimal(results: Result[], starts: FamilyStarts<Grid>, mayLackHighest: boolean): string[] {
    const highest = results.toSorted((a, b) => b.nu - a.nu).at(0);
    for (const result of results) if (result !== highest) result.optimal = false;
    if (!highest) return [];
    const family = familyWanted(this.task);
    const other = family === 'wide' ? 'narrow' : 'wide';
    const isBeaten = family ? recoverable(() => starts.hasHigherMaximum(other, highest.ra, highest.nu)) : false;
    if (isBeaten === true || (isBeaten === false && !mayLackHighest)) {
      highest.optimal = !isBeaten;
      return [];
    }
    const reason = isBeaten instanceof SolveError ? isBeaten.message : 'the search was incomplete';
    return [`At ${describeFluid(highest)} it is not known which maximum is the highest: ${reason}.`];
  }

  private nothingFound(): string {
    const { track, pr } = this.task;
    const which = track === 'all' ? '' : `${track} `;
    return `Nu has no ${which}maximum over α at Pr = ${Number.isFinite(pr) ? pr : '∞'} and the Ra asked for.`;
  }
}
