/** The library's branches, solutions and orbits. While runs add to it, only what is new is fetched. */
import { defineStore } from 'pinia';
import { computed, ref, shallowRef, triggerRef } from 'vue';
import type { Orbit } from '../../src-shared/api/bifurcations.ts';
import { unpackSolutions, type Catalog, type CatalogBranch } from '../../src-shared/api/catalog.ts';
import { labelBranches, type BranchLabels } from '../../src-shared/results/branch-names.ts';
import { otherStatesAmong, withRole } from '../../src-shared/results/identity.ts';
import type { Solution } from '../../src-shared/results/records.ts';
import { host } from '../host/index.ts';
import { onLibraryChange } from './changes.ts';
import { useWorkbench } from './workbench.ts';

/** It stays the same object until it changes. */
export type LibraryBranch = CatalogBranch & { solutions: number[] };

/** Points that arrive within this time are fetched, and so drawn, together. */
const GATHER_MS = 250;

function isUnchanged(known: LibraryBranch, next: CatalogBranch): boolean {
  const isSameText = known.name === next.name && known.note === next.note && known.runName === next.runName;
  const isSameRoles = JSON.stringify(known.roles) === JSON.stringify(next.roles);
  return (
    isSameText &&
    isSameRoles &&
    !next.solutions &&
    known.isDeleted === next.isDeleted &&
    known.orbits?.length === next.orbits?.length &&
    known.origin?.criticality === next.origin?.criticality &&
    known.events.length === next.events.length
  );
}

export const useLibrary = defineStore('library', () => {
  const workbench = useWorkbench();
  const byId = shallowRef(new Map<number, Solution>());
  const everyBranch = shallowRef<LibraryBranch[]>([]);
  const singles = shallowRef<number[]>([]);
  const isLoaded = ref(false);
  /** Grows as runs add to the library. */
  const revision = ref(0);
  let reading: Promise<unknown> = Promise.resolve();
  let isRefreshDue = false;

  const branches = computed(() => everyBranch.value.filter(({ isDeleted }) => !isDeleted));
  const deletedBranches = computed(() => everyBranch.value.filter(({ isDeleted }) => isDeleted));
  const branchById = computed(() => new Map(everyBranch.value.map((each) => [each.id, each])));
  const labels = computed(() => {
    const runNames = new Map(branches.value.map(({ run, runName }) => [run, runName]));
    return labelBranches(branches.value, (run) => runNames.get(run));
  });
  /** Single solves and optimisations that lie on no branch. */
  const looseSolutions = computed(() => {
    const loose = new Set(singles.value);
    if (loose.size > 0) for (const each of branches.value) for (const id of each.solutions) loose.delete(id);
    return lookUp([...loose]);
  });

  function solution(id: number | null): Solution | undefined {
    return id === null ? undefined : byId.value.get(id);
  }

  function branch(id: number | null, { evenDeleted = false } = {}): LibraryBranch | undefined {
    const found = id === null ? undefined : branchById.value.get(id);
    return found?.isDeleted && !evenDeleted ? undefined : found;
  }

  function orbit(id: number | null): Orbit | undefined {
    return id === null ? undefined : branches.value.flatMap(({ orbits = [] }) => orbits).find((each) => each.id === id);
  }

  function labelsOf({ id, name }: LibraryBranch): BranchLabels {
    return labels.value.get(id) ?? { short: name, label: name };
  }

  function lookUp(ids: number[]): Solution[] {
    const known = byId.value;
    return ids.map((id) => known.get(id)).filter((each) => each !== undefined);
  }

  function solutionsOf(branchId: number | null): Solution[] {
    const { solutions = [], roles = {} } = branch(branchId) ?? {};
    return lookUp(solutions).map((each) => (each.id in roles ? withRole(each, roles[each.id]) : each));
  }

  function otherStates(of: Solution): Solution[] {
    return otherStatesAmong(of, [...byId.value.values()]);
  }

  function absorb(catalog: Catalog, isWhole: boolean): void {
    if (isWhole) byId.value = new Map();
    for (const each of unpackSolutions(catalog.solutions)) byId.value.set(each.id, each);
    if (catalog.solutions.rows.length > 0) triggerRef(byId);
    if (isWhole || catalog.singles.length > 0) singles.value = [...(isWhole ? [] : singles.value), ...catalog.singles];

    const before = everyBranch.value;
    const known = new Map(isWhole ? [] : before.map((each) => [each.id, each]));
    const after = catalog.branches.map((next) => {
      const old = known.get(next.id);
      return old && isUnchanged(old, next) ? old : { ...next, solutions: next.solutions ?? old?.solutions ?? [] };
    });
    if (after.length !== before.length || after.some((each, index) => each !== before[index]))
      everyBranch.value = after;
    revision.value = catalog.revision;
    isLoaded.value = true;
  }

  /** Readings take turns, so that each goes on from the revision where the last one stopped. */
  async function read(isWhole: boolean): Promise<void> {
    const turn = reading.then(async () => {
      const since = isWhole ? 0 : revision.value;
      absorb(await host.api.catalog.read({ since }), since === 0);
    });
    reading = turn.catch(() => undefined);
    await turn;
  }

  /** Fetches what has changed, also by another program's hand. */
  function refresh(): Promise<void> {
    return read(false);
  }

  function refreshSoon(): void {
    if (isRefreshDue) return;
    isRefreshDue = true;
    setTimeout(() => {
      void reading.then(() => {
        isRefreshDue = false;
        // A lost connection is reported elsewhere, and everything is read again when it returns.
        refresh().catch(() => undefined);
      });
    }, GATHER_MS);
  }

  async function update(id: number, changes: { name?: string; note?: string }): Promise<void> {
    await host.api.branches.update({ id, ...changes });
    await refresh();
  }

  async function setDeleted(ids: number[], isDeleted: boolean): Promise<void> {
    await host.api.catalog[isDeleted ? 'delete' : 'restore']({ ids });
    await refresh();
  }

  host.subscribe(({ type }) => {
    if (type === 'solutions-added' || type === 'orbits-added' || type === 'events-added' || type === 'run-changed')
      refreshSoon();
  });
  host.onConnection((isConnected) => {
    if (isConnected) void workbench.attempt(read(true));
  });
  onLibraryChange(['runs', 'branches'], refreshSoon);
  // A run that is deleted takes its single solutions with it.
  onLibraryChange(['deletedRuns'], () => read(true));

  return {
    ...{ everyBranch, branches, deletedBranches, looseSolutions, isLoaded, revision },
    ...{
      solution,
      orbit,
      branch,
      labelsOf,
      lookUp,
      solutionsOf,
      otherStates,
      refresh,
      refreshSoon,
      update,
      setDeleted,
    },
  };
});
