/** The events of Nu(α), as curves in Ra and Pr. As in maxima/, g = d ln Nu/d ln α and c = dg/d ln α. */
import { least } from 'd3-array';
import { TRACK_OF, familyOf, searchRange } from '../analysis/families.ts';
import { stateAt } from '../bifurcations/parent.ts';
import { ALONG_ALPHA, ALONG_RA, moved } from '../continuation/coordinates.ts';
import { atResolution } from '../continuation/grids.ts';
import { continueAlongLine } from '../continuation/line.ts';
import type { DirectEngine } from '../elements/engine.ts';
import type { ElementGrid } from '../elements/grid.ts';
import {
  type AlphaPoint,
  MAX_ITERATIONS,
  alphaOf,
  alphaPointAt,
  logNuAtMaximum,
  newtonToMaximum,
  shiftToMaximum,
} from '../maxima/alpha-point.ts';
import { EVENT_RESOLUTION } from '../maxima/follow.ts';
import { maximumAt } from '../maxima/maximum.ts';
import { maximumInBracket, scan } from '../maxima/scan.ts';
import type { Parameters } from '../parameters.ts';
import { COARSE_RESOLUTION } from '../rolls/engine.ts';
import { eventAt } from '../rolls/results.ts';
import { firstDerivative } from '../rolls/sensitivity.ts';
import { type Roll, solvedOn } from '../stability/spectrum.ts';
import { type BranchEvent, SolveError } from '../task.ts';
import { type Axis, type Locator, type Measured, zeroAlong } from './locator.ts';

type OnTrack = AlphaPoint<ElementGrid>;

/** About d ln α/d ln Ra, for either maximum. */
const DRIFT = 0.22;
/** In ln α. */
const REACH = 0.2;
const ACCURACY = 1e-7;
/** In ln Ra. The meshes' error in Nu over the slow change of the lead leaves about this much. */
const TOLERANCE = 1e-5;

function rollAt(engine: DirectEngine, from: Roll, parameters: Parameters): OnTrack {
  const { point } = continueAlongLine(engine, from, parameters);
  return alphaPointAt(engine, solvedOn(engine, point, point.grid), ACCURACY);
}

/** At another Ra and Pr, and the α at which the same feature of Nu(α) is likely to be. */
function carriedTo(engine: DirectEngine, from: Roll, { ra, pr }: Parameters): OnTrack {
  return rollAt(engine, from, { ra, pr, alpha: from.parameters.alpha * (ra / from.parameters.ra) ** DRIFT });
}

interface Crossover extends Measured {
  /** The one that takes the lead at the first event, and the other. `value` is the first's lead in ln Nu. */
  maxima: Roll[];
  tracks: number[];
}

export class Crossovers implements Locator<Crossover> {
  private readonly engine: DirectEngine;

  constructor(engine: DirectEngine) {
    this.engine = engine;
  }

  /** The event holds only the maximum that takes the lead. The other is the one with the same Nu. */
  start(event: BranchEvent): Crossover {
    const { engine } = this;
    const rising = stateAt(engine, event);
    const range: [number, number] = [
      searchRange('wide', event.ra, engine.walls)[0],
      searchRange('narrow', event.ra, engine.walls)[1],
    ];
    const others = scan(engine, alphaPointAt(engine, atResolution(engine, rising, COARSE_RESOLUTION)), range, [
      true,
      true,
    ])
      .brackets.flatMap((bracket) => maximumInBracket(engine, bracket) ?? [])
      .filter((top) => Math.abs(Math.log(alphaOf(top) / event.alpha)) > REACH / 4);
    const falling = least(others, (top) => Math.abs(logNuAtMaximum(top) - Math.log(event.nu)));
    if (!falling) throw new SolveError('the maximum that loses the lead is not found');
    const maxima = [rising, atResolution(engine, falling.point, EVENT_RESOLUTION)];
    const [own, other] = maxima.map(({ parameters }) => TRACK_OF[familyOf(event.ra, parameters.alpha, engine.walls)]);
    return this.measured({ maxima, tracks: [event.maximum ?? own, other], slopes: {} }, rising.parameters);
  }

  locate(from: Crossover, guess: Parameters, free: Axis): Crossover {
    return zeroAlong((last, parameters) => this.measured(last, parameters), from, guess, free, TOLERANCE);
  }

  /** Beyond a turn of the curve it is the other maximum that takes the lead as Ra rises. */
  eventAt({ maxima, tracks }: Crossover): { event: BranchEvent } {
    const { engine } = this;
    const [first, second] = maxima.map((roll) => firstDerivative(engine, roll, ALONG_RA, ACCURACY).logNu);
    const rising = first > second ? 0 : 1;
    const near = alphaPointAt(engine, maxima[rising], ACCURACY);
    const { point } = rollAt(engine, near.point, moved(near.point.parameters, ALONG_ALPHA, shiftToMaximum(near)));
    return { event: eventAt(engine, 'crossover', point, { maximum: tracks[rising] }) };
  }

  private measured({ maxima, tracks, slopes }: Omit<Crossover, 'sample' | 'value'>, parameters: Parameters): Crossover {
    const [first, second] = maxima.map((roll) => {
      const top = newtonToMaximum(this.engine, carriedTo(this.engine, roll, parameters), REACH);
      if (!top) throw new SolveError('one of the two maxima vanishes');
      return top;
    });
    const sample = {
      ...moved(first.point.parameters, ALONG_ALPHA, shiftToMaximum(first)),
      nu: Math.exp(logNuAtMaximum(first)),
    };
    const value = logNuAtMaximum(first) - logNuAtMaximum(second);
    return { sample, maxima: [first.point, second.point], tracks, slopes, value };
  }
}

/** A maximum meets a minimum where g = 0 at an inflection of Nu(α). `value` is g there. */
interface MaximumEnd extends Measured {
  roll: Roll;
  /** dc/d ln α. */
  bend: number;
  track?: number;
}

/** In ln α. g is stationary at the inflection, so its error is the square of this. */
const INFLECTION = { tolerance: 1e-4, probe: 5e-3 };

export class MaximumEnds implements Locator<MaximumEnd> {
  private readonly engine: DirectEngine;

  constructor(engine: DirectEngine) {
    this.engine = engine;
  }

  start(event: BranchEvent): MaximumEnd {
    const roll = stateAt(this.engine, event);
    const [here, beside] = [0, INFLECTION.probe].map(
      (shift) => rollAt(this.engine, roll, moved(roll.parameters, ALONG_ALPHA, shift)).curvature.logNu,
    );
    return this.measured(
      { roll, bend: (beside - here) / INFLECTION.probe, track: event.maximum, slopes: {} },
      roll.parameters,
    );
  }

  locate(from: MaximumEnd, guess: Parameters, free: Axis): MaximumEnd {
    return zeroAlong((last, parameters) => this.measured(last, parameters), from, guess, free, TOLERANCE);
  }

  /** The pair exists where g at the inflection has the sign opposite to the bend. */
  eventAt({ roll, bend, track }: MaximumEnd): { event: BranchEvent } {
    const { engine } = this;
    const { mixed } = maximumAt(engine, alphaPointAt(engine, roll, ACCURACY), 100 * ACCURACY);
    const type = mixed.logNu * bend < 0 ? 'maximum-appears' : 'maximum-vanishes';
    return { event: eventAt(engine, type, roll, { maximum: track }) };
  }

  private measured(from: Omit<MaximumEnd, 'sample' | 'value'>, parameters: Parameters): MaximumEnd {
    let [at, { bend }] = [carriedTo(this.engine, from.roll, parameters), from];
    for (let iteration = 0; iteration < MAX_ITERATIONS && bend * from.bend > 0; iteration++) {
      const shift = -at.curvature.logNu / bend;
      if (Math.abs(shift) < INFLECTION.tolerance) {
        const sample = { ...at.point.parameters, nu: Math.exp(at.logNu) };
        return { ...from, sample, roll: at.point, bend, value: at.slope.logNu };
      }
      if (Math.abs(shift) > REACH) break;
      const next = rollAt(this.engine, at.point, moved(at.point.parameters, ALONG_ALPHA, shift));
      if (Math.abs(shift) > 10 * INFLECTION.tolerance) bend = (next.curvature.logNu - at.curvature.logNu) / shift;
      at = next;
    }
    throw new SolveError('the inflection of Nu over α is lost, as happens where two such curves meet in a cusp');
  }
}
