/** The study's results, as its figures and its table ask for them. */
import type { Branch, BranchEvent, EventType, Results, Solution } from '../../src-shared/results/records.ts';
import type { Part } from './study.ts';

export interface Finished extends Part, Results {
  branches: Branch[];
}

export class Findings {
  /** The mean temperature of a solution, with y ascending from −1 to 1. */
  readonly profileOf: (solution: Solution) => { y: number[]; temperature: number[] };
  readonly #parts: Finished[];

  constructor(parts: Finished[], profileOf: Findings['profileOf']) {
    this.#parts = parts;
    this.profileOf = profileOf;
  }

  /** One maximum of Nu over α, by ascending Ra. */
  track(pr: number, maximum: number): Solution[] {
    return this.#solutions('tracks').filter((solution) => solution.pr === pr && solution.maximum === maximum);
  }

  /** The highest maximum, by ascending Ra. */
  optima(pr: number): Solution[] {
    return this.#solutions('tracks').filter((solution) => solution.pr === pr && solution.optimal);
  }

  optimum(pr: number, ra: number): Solution {
    return this.#one(this.optima(pr), (solution) => solution.ra === ra, `the optimum at Pr = ${pr}, Ra = ${ra}`);
  }

  maximum(pr: number, ra: number, maximum: number): Solution {
    const what = `maximum ${maximum} at Pr = ${pr}, Ra = ${ra}`;
    return this.#one(this.track(pr, maximum), (solution) => solution.ra === ra, what);
  }

  /** The ids of the branches of the parts that have this role and, if they are given, this Pr and Ra. */
  branches(role: Part['role'], { pr, ra, maximum }: { pr?: number; ra?: number; maximum?: number } = {}): number[] {
    const matches = (solution: Solution): boolean =>
      solution.pr === (pr ?? solution.pr) && solution.ra === (ra ?? solution.ra);
    return this.#parts
      .filter((part) => part.role === role && part.solutions.some(matches))
      .flatMap(({ branches }) => branches.filter((branch) => branch.maximum === (maximum ?? branch.maximum)))
      .map(({ id }) => id);
  }

  /** Nu₂/Nu₁ wherever both exist. */
  ratios(pr: number): { ra: number; ratio: number }[] {
    const first = new Map(this.track(pr, 1).map(({ ra, nu }) => [ra, nu]));
    return this.track(pr, 2).flatMap(({ ra, nu }) =>
      first.has(ra) ? [{ ra, ratio: nu / Number(first.get(ra)) }] : [],
    );
  }

  /** By ascending Ra. */
  events(pr: number, type: EventType): BranchEvent[] {
    const events = this.#parts.filter(({ role }) => role === 'tracks').flatMap((part) => part.events);
    return events.filter((event) => event.pr === pr && event.type === type).sort((a, b) => a.ra - b.ra);
  }

  /** Nu(α), by ascending α. */
  curve(pr: number, ra: number): Solution[] {
    return this.#solutions('curve').filter((solution) => solution.pr === pr && solution.ra === ra);
  }

  roll(wanted: { pr: number; ra: number; alpha: number }): Solution {
    const matches = ({ pr, ra, alpha }: Solution): boolean =>
      pr === wanted.pr && ra === wanted.ra && alpha === wanted.alpha;
    return this.#one(this.#solutions('roll'), matches, `the roll at ${JSON.stringify(wanted)}`);
  }

  /** The optimum at one Ra, by ascending Pr. */
  prandtlScan(): Solution[] {
    return this.#solutions('prandtl-scan').filter(({ optimal }) => optimal);
  }

  #solutions(role: Part['role']): Solution[] {
    return this.#parts.filter((part) => part.role === role).flatMap(({ solutions }) => solutions);
  }

  #one(solutions: Solution[], matches: (solution: Solution) => boolean, what: string): Solution {
    const found = solutions.find(matches);
    if (!found) throw new Error(`The paper's study lacks ${what}.`);
    return found;
  }
}
