/** The branch along which a view of one solution steps. */
import { computed, type ComputedRef, watchEffect } from 'vue';
import type { ViewName } from '../../src-shared/transport/host.ts';
import type { Point, Solution } from '../../src-shared/results/records.ts';
import { type LibraryBranch, useLibrary } from '../stores/library.ts';
import { useWorkbench } from '../stores/workbench.ts';

export interface Track {
  /** Undefined among the solutions that lie on no branch. */
  branch: ComputedRef<LibraryBranch | undefined>;
  solutions: ComputedRef<Solution[]>;
  index: ComputedRef<number>;
  goTo: (index: number) => void;
  /** Changes branch, to its point nearest the one shown. */
  switchTo: (branch: number | null) => void;
}

function distance(a: Point, b: Point): number {
  const logPr = ({ pr }: Point): number => (pr === 'inf' ? 20 : Math.log(pr));
  // α differs between branches of maxima, so it only breaks ties.
  return Math.hypot(Math.log(a.ra / b.ra), logPr(a) - logPr(b), 0.1 * Math.log(a.alpha / b.alpha));
}

export function useTrack(): Track {
  const [workbench, library] = [useWorkbench(), useLibrary()];
  const branch = computed(() =>
    [library.branch(workbench.branch), ...library.branches].find(
      (each) =>
        each?.solutions.some((id) => id === workbench.solution) ||
        each?.orbits?.some(({ id }) => id === workbench.orbit),
    ),
  );
  const solutionsOn = (id: number | null): Solution[] =>
    id === null ? library.looseSolutions : library.solutionsOf(id);
  const solutions = computed(() => solutionsOn(branch.value?.id ?? null));
  const index = computed(() => solutions.value.findIndex(({ id }) => id === workbench.solution));

  function goTo(place: number): void {
    const target = solutions.value.at(Math.min(Math.max(place, 0), solutions.value.length - 1));
    if (target) workbench.select(target.id, branch.value?.id);
  }

  function switchTo(id: number | null): void {
    const shown = library.solution(workbench.solution) ?? library.orbit(workbench.orbit);
    const nearest = <T extends Point>(candidates: T[]): T | undefined =>
      shown ? candidates.toSorted((a, b) => distance(a, shown) - distance(b, shown)).at(0) : candidates.at(-1);
    const [solution, orbit] = [nearest(solutionsOn(id)), nearest(library.branch(id)?.orbits ?? [])];
    if (solution) workbench.select(solution.id, id);
    else if (orbit) workbench.selectOrbit(orbit);
  }

  return { branch, solutions, index, goTo, switchTo };
}

/** With nothing selected, the view shows the end of the selected or the newest branch. */
export function useDefaultSelection(view: ViewName): void {
  const [workbench, library, { switchTo }] = [useWorkbench(), useLibrary(), useTrack()];
  watchEffect(() => {
    if (workbench.view !== view || workbench.solution !== null) return;
    // Only the viewer can show an orbit.
    if (view === 'viewer' && library.orbit(workbench.orbit)) return;
    const candidates = [...library.branches, library.branch(workbench.branch)];
    switchTo(candidates.findLast((branch) => branch?.solutions.length)?.id ?? null);
  });
}
