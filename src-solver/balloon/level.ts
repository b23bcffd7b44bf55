/** The rolls at one Ra. A roll's place runs from −1 to 1 across the neutral band, evenly in ln α. */
import { typicalAlpha } from '../analysis/families.ts';
import { unstableBand } from '../analysis/onset.ts';
import { continueAlongLine } from '../continuation/line.ts';
import type { DirectEngine } from '../elements/engine.ts';
import { alphaOf, alphaPointAt, newtonToMaximum, shiftToMaximum } from '../maxima/alpha-point.ts';
import type { Parameters } from '../parameters.ts';
import { reach } from '../rolls/routes.ts';
import type { Roll } from '../stability/spectrum.ts';
import { SolveError } from '../task.ts';
import { finer } from '../waves/fourier-roll.ts';
import { type Expanded, Expansions } from '../waves/rolls.ts';

/** Within this of the last roll of the direct engine, Newton's method on its expansion is enough. */
const NEAR = 0.04;
/** In ln α, from where the first maximum usually lies. */
const OPTIMUM_REACH = 0.5;

export class Level {
  readonly ra: number;
  private readonly engine: DirectEngine;
  private readonly pr: number;
  private readonly centre: number;
  private readonly halfWidth: number;
  private last?: { place: number; expansions: Expansions };

  constructor(engine: DirectEngine, ra: number, pr: number) {
    const band = unstableBand(ra, engine.walls);
    if (!band) throw new SolveError(`Ra = ${ra} is below onset`);
    [this.engine, this.ra, this.pr] = [engine, ra, pr];
    this.centre = Math.sqrt(band.lower * band.upper);
    this.halfWidth = Math.log(band.upper / this.centre);
  }

  alphaAt(place: number): number {
    return this.centre * Math.exp(place * this.halfWidth);
  }

  rollAt(place: number, truncation: 'rough' | 'usual' | 'finer' = 'usual'): Expanded {
    const parameters = { ra: this.ra, pr: this.pr, alpha: this.alphaAt(place) };
    if (!this.last || Math.abs(place - this.last.place) > NEAR) {
      this.last = { place, expansions: new Expansions(this.engine, this.solve(parameters), 'ordinary') };
    }
    const { expansions } = this.last;
    return expansions.at(truncation === 'finer' ? finer(expansions.usual) : expansions[truncation], parameters);
  }

  /** The α of the first maximum of Nu, if there is one. */
  optimum(): number | undefined {
    const { engine, ra, pr } = this;
    const alpha = Math.min(typicalAlpha('wide', ra, engine.walls), this.alphaAt(0.5));
    const top = newtonToMaximum(engine, alphaPointAt(engine, reach(engine, { ra, pr, alpha }).point), OPTIMUM_REACH);
    return top ? alphaOf(top) * Math.exp(shiftToMaximum(top)) : undefined;
  }

  private solve(parameters: Parameters): Roll {
    const { engine, last } = this;
    return (last ? continueAlongLine(engine, last.expansions.point, parameters) : reach(engine, parameters)).point;
  }
}
