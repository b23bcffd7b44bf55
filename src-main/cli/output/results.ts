/** Solutions, orbits and events, as tables or as JSON. */
import type { Orbit } from '../../../src-shared/api/bifurcations.ts';
import type { ErrorData } from '../../../src-shared/api/errors.ts';
import type { Results } from '../../../src-shared/results/records.ts';
import { PERTURBATIONS, perturbationsOf } from '../../../src-shared/results/stability.ts';
import { wavenumbersOf } from '../../../src-shared/notation/wavenumber.ts';
import { eventTable, orbitTable, solutionTable } from './record-tables.ts';
import { solutionSheet } from './solution-sheet.ts';
import { printBlocks, printJson } from './terminal.ts';

/** Of a spectrum, an evolution, a balloon, or what lies beyond a bifurcation. */
export interface DynamicsReport {
  json: object;
  blocks: string[][];
  /** Beyond those in the run's log. */
  notes: string[];
}

export interface Report extends Results {
  /** Left out where there can be none. */
  orbits?: Orbit[] | undefined;
  dynamics?: DynamicsReport[];
  notes?: string[];
  error?: ErrorData;
}

export type Layout = 'json' | 'table' | 'sheet';

export function printReport(report: Report, layout: Layout): void {
  const { solutions, orbits, events, dynamics = [], notes = [], error } = report;
  if (layout === 'json') {
    printJson({
      // One result stands at the top level. Only `resume` can have several.
      ...(dynamics.length > 1 ? { dynamics: dynamics.map(({ json }) => json) } : dynamics.at(0)?.json),
      solutions: solutions.map(withWavenumbers),
      orbits: orbits?.map(withWavenumbers),
      events: events.map(withWavenumbers),
      ...(notes.length > 0 && { notes }),
      error,
    });
  } else {
    printBlocks(
      ...(layout === 'sheet' ? solutions.map(solutionSheet) : [solutionTable(solutions)]),
      orbitTable(orbits ?? []),
      eventTable(events),
      stabilityScope(report),
      ...dynamics.flatMap(({ blocks }) => blocks),
      notes.map((note) => `Note: ${note}`),
    );
  }
}

/** Whatever calls a state stable says to what. */
export function stabilityScope({ solutions, orbits = [] }: Pick<Report, 'solutions' | 'orbits'>): string[] {
  const isPlanar = orbits.every(({ perturbations }) => perturbations === 'planar');
  return [
    ...(solutions.some(({ stability }) => stability)
      ? [`Stability is to ${PERTURBATIONS[perturbationsOf(solutions)].full}.`]
      : []),
    ...(orbits.length > 0
      ? [
          `An orbit's period is in free-fall time, and its multipliers are for ${PERTURBATIONS[isPlanar ? 'planar' : 'mirror'].brief}.`,
        ]
      : []),
  ];
}

export function withWavenumbers<T extends { alpha: number }>(point: T): T {
  return { ...point, ...wavenumbersOf(point.alpha) };
}
