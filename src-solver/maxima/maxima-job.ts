/** Finds and tracks the maxima of Nu over α through a task's Rayleigh numbers. */
import { familyBoundary } from '../analysis/families.ts';
import type { Advance, Job } from '../continuation/job.ts';
import type { Engine } from '../continuation/problem.ts';
import { resultOf } from '../continuation/results.ts';
import type { MaximaTask, Seed, SolvedRoll } from '../task.ts';
import { polish } from './polish.ts';
import { type ScoutPoints, Scouts } from './scouts.ts';
import { Survey, type Track, familyWanted, lowestRayleigh } from './survey.ts';

interface Position<Grid> {
  /** The stop that lies ahead, and the Ra reached. */
  stop: number;
  ra: number;
  tracks: Track<Grid>[];
  scouts: ScoutPoints<Grid>;
  /** The lowest number that no track beyond the first two has had. */
  spareNumber: number;
  found: boolean;
}

/** When all maxima are wanted, α is searched at least every half decade of Ra. */
const SEARCH_INTERVAL = 1.01 * Math.log(Math.sqrt(10));

export class MaximaJob<Grid> implements Job<Position<Grid>> {
  private readonly engine: Engine<Grid>;
  private readonly task: MaximaTask;
  private readonly seed?: Seed;

  constructor(engine: Engine<Grid>, task: MaximaTask, seed?: Seed) {
    this.engine = engine;
    this.task = task;
    this.seed = seed;
  }

  begin(): Advance<Position<Grid>> {
    const ra = lowestRayleigh(this.task);
    return this.visit({ stop: 0, ra, tracks: [], scouts: {}, spareNumber: 3, found: false }, ra, this.seed);
  }

  advance(position: Position<Grid>): Advance<Position<Grid>> {
    return this.visit(position, this.nextRayleigh(position));
  }

  private visit(position: Position<Grid>, ra: number, seed?: Seed): Advance<Position<Grid>> {
    const { engine, task } = this;
    const isStop = ra === task.rayleighs[position.stop];
    const scouts = new Scouts(engine, task.pr, position.scouts, seed);
    const survey = new Survey(engine, task, ra);
    const solutions: SolvedRoll[] = [];
    if (task.track !== 'second' || Number.isFinite(familyBoundary(ra, task.walls))) {
      for (const track of survey.run(position.tracks, scouts, position.spareNumber)) {
        if (isStop) solutions.push(this.solutionOn(track, position.stop));
      }
    }
    this.markOptimal(solutions, scouts);

    const { tracks, events } = survey;
    const stop = position.stop + Number(isStop);
    const found = position.found || solutions.length > 0;
    const spareNumber = Math.max(position.spareNumber, ...tracks.map(({ number }) => number + 1));
    const isLast = stop === task.rayleighs.length;
    return {
      solutions: solutions.sort((a, b) => a.alpha - b.alpha),
      events,
      notes: isLast && !found ? [this.nothingFound()] : [],
      stopsDone: stop,
      next: isLast ? null : { stop, ra, tracks, scouts: scouts.points, spareNumber, found },
    };
  }

  private nextRayleigh({ stop, ra }: Position<Grid>): number {
    const gap = Math.log(this.task.rayleighs[stop] / ra);
    const searches = this.task.track === 'all' ? Math.ceil(gap / SEARCH_INTERVAL) : 1;
    return searches > 1 ? ra * Math.exp(gap / searches) : this.task.rayleighs[stop];
  }

  /** Also passes on to the track what verifying taught about the grid it needs. */
  private solutionOn(track: Track<Grid>, stop: number): SolvedRoll {
    const polished = polish(this.engine, track.peak, this.task.tolerance);
    track.peak = { ...track.peak, point: { ...track.peak.point, resolution: polished.resolution } };
    return { ...resultOf(this.engine, polished, polished.slope), stop, folds: 0, maximum: track.number };
  }

  private markOptimal(solutions: SolvedRoll[], scouts: Scouts<Grid>): void {
    const family = familyWanted(this.task);
    const highest = Math.max(...solutions.map(({ nu }) => nu));
    for (const solution of solutions) {
      const isBeaten = family && scouts.beats(family === 'wide' ? 'narrow' : 'wide', solution.ra, solution.nu);
      solution.optimal = solution.nu === highest && !isBeaten;
    }
  }

  private nothingFound(): string {
    const { track, pr } = this.task;
    const which = track === 'all' ? '' : `${track} `;
    return `Nu has no ${which}maximum over α at Pr = ${Number.isFinite(pr) ? pr : '∞'} and the Ra asked for.`;
  }
}
