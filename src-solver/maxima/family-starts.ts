/** Coarse rolls that keep pace with a sweep, one in each family's range of α, for searches to start from. */
import { type Family, familyBoundary, typicalAlpha } from '../analysis/families.ts';
import { atResolution } from '../continuation/grids.ts';
import { continueAlongLine } from '../continuation/line.ts';
import type { Point } from '../continuation/problem.ts';
import { COARSE_RESOLUTION, type RollEngine } from '../rolls/engine.ts';
import { reach } from '../rolls/routes.ts';
import { type Lineage, type Seed, SolveError, recoverable } from '../task.ts';
import { alphaPointAt, logNuAtMaximum } from './alpha-point.ts';
import { EVENT_RESOLUTION } from './follow.ts';
import { bracketUphill, maximumInBracket } from './scan.ts';

export type StartPoints<Grid> = Partial<Record<Family, Point<Grid>>>;

/** A family's maximum is less than this far above its start, in ln Nu. Empirical, with a wide margin. */
const START_MARGIN = 0.12;
/** In ln Nu: a lead that the error of a coarse grid, or of a fine one, cannot explain. */
const CLEAR_LEAD = { coarse: 30 * COARSE_RESOLUTION, fine: 10 * EVENT_RESOLUTION };

export class FamilyStarts<Grid> {
  readonly points: StartPoints<Grid>;
  /** Of those that had to be reached anew. */
  readonly lineages: Lineage[] = [];
  private readonly engine: RollEngine<Grid>;
  private readonly pr: number;
  private readonly seed?: Seed;

  constructor(engine: RollEngine<Grid>, pr: number, points: StartPoints<Grid>, seed?: Seed) {
    this.engine = engine;
    this.pr = pr;
    this.points = { ...points };
    this.seed = seed;
  }

  at(family: Family, ra: number): Point<Grid> {
    const { engine } = this;
    const target = { ra, pr: this.pr, alpha: typicalAlpha(family, ra, engine.walls) };
    const last = this.points[family];
    const path = last && recoverable(() => continueAlongLine(engine, last, target));
    if (path && !(path instanceof SolveError)) return (this.points[family] = path.point);
    const { point, lineage } = reach(engine, target, this.seed);
    this.lineages.push(lineage);
    return (this.points[family] = point);
  }

  /** Whether the family has a maximum higher than `nu`. It looks no closer than the answer needs, and throws if it cannot tell. */
  hasHigherMaximum(family: Family, ra: number, nu: number): boolean {
    const { engine } = this;
    const boundary = familyBoundary(ra, engine.walls);
    if (!Number.isFinite(boundary)) return false;
    const start = this.at(family, ra);
    const lead = Math.log(engine.nusselt(start) / nu);
    if (lead < -START_MARGIN) return false;
    if (lead > CLEAR_LEAD.coarse) return true;
    const range: [number, number] = family === 'wide' ? [0, boundary] : [boundary, Infinity];
    const bracket = bracketUphill(engine, alphaPointAt(engine, start), range);
    if (bracket === 'none') return false;
    let top = bracket === 'lost' ? null : maximumInBracket(engine, bracket);
    if (!top) throw new SolveError(`the search for a maximum among the ${family} rolls lost its branch`);
    if (Math.abs(logNuAtMaximum(top) - Math.log(nu)) < CLEAR_LEAD.coarse) {
      top = alphaPointAt(engine, atResolution(engine, top.point, EVENT_RESOLUTION));
    }
    return logNuAtMaximum(top) > Math.log(nu) + CLEAR_LEAD.fine;
  }
}
