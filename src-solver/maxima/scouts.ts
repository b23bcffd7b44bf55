/** Cheap solutions that keep pace with a sweep, one in each family's range of α, for searches to start from. */
import { type Family, familyBoundary, searchRange, typicalAlpha } from '../analysis/families.ts';
import type { Engine, Point } from '../continuation/problem.ts';
import { TRAVEL_RESOLUTION, atResolution, reach, travel } from '../continuation/travel.ts';
import { type Seed, SolveError } from '../task.ts';
import { heightOf, probeAt } from './probe.ts';
import { ascend, summit } from './scan.ts';

export type ScoutPoints<Grid> = Partial<Record<Family, Point<Grid>>>;

/** A family's maximum is less than this far above its scout, in ln Nu. Empirical, with a wide margin. */
const SCOUT_MARGIN = 0.12;

export class Scouts<Grid> {
  readonly points: ScoutPoints<Grid>;
  private readonly engine: Engine<Grid>;
  private readonly pr: number;
  private readonly seed?: Seed;

  constructor(engine: Engine<Grid>, pr: number, points: ScoutPoints<Grid>, seed?: Seed) {
    this.engine = engine;
    this.pr = pr;
    this.points = { ...points };
    this.seed = seed;
  }

  at(family: Family, ra: number): Point<Grid> {
    const { engine } = this;
    const target = { ra, pr: this.pr, alpha: typicalAlpha(family, ra, engine.walls) };
    const last = this.points[family];
    let point: Point<Grid> | undefined;
    try {
      point = last && travel(engine, last, target);
    } catch (error) {
      if (!(error instanceof SolveError)) throw error;
    }
    return (this.points[family] = point ?? reach(engine, target, this.seed));
  }

  /** Whether the family has a maximum higher than `nu`. It looks no closer than the answer needs. */
  beats(family: Family, ra: number, nu: number): boolean {
    const { engine } = this;
    if (!Number.isFinite(familyBoundary(ra, engine.walls))) return false;
    const scout = this.at(family, ra);
    const lead = Math.log(engine.on(scout.grid).nusselt(scout.state, scout.parameters) / nu);
    if (lead < -SCOUT_MARGIN) return false;
    if (lead > 30 * TRAVEL_RESOLUTION) return true;
    const bracket = ascend(engine, probeAt(engine, scout), searchRange(family, ra, engine.walls));
    let top = bracket && summit(engine, bracket);
    if (top && Math.abs(heightOf(top) - Math.log(nu)) < 30 * TRAVEL_RESOLUTION) {
      top = probeAt(engine, atResolution(engine, top.point, 1e-8));
    }
    return top !== null && heightOf(top) > Math.log(nu) + 1e-7;
  }
}
