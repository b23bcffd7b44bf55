import { packSolutions, type Catalog } from '../../src-shared/api/catalog.ts';
import type { Branch } from '../../src-shared/results/records.ts';
import type { Handlers } from '../../src-shared/api/service.ts';
import type { Library } from '../store/library.ts';
import type { Workspace } from './workspace.ts';

export function catalogHandlers(workspace: Workspace): Handlers<'catalog'> {
  return {
    read: ({ since }) => readCatalog(workspace.library, since),
    delete: ({ ids }) => setDeleted(workspace.library, ids, true),
    restore: ({ ids }) => setDeleted(workspace.library, ids, false),
  };
}

/** Takes no lock. What another process adds meanwhile lies beyond `revision`, and comes with the next reading. */
function readCatalog({ solutions, branches, events, orbits }: Library, since: number): Catalog {
  const span = { since, revision: solutions.revision() };
  const members = solutions.idsByBranch(span);
  const eventsOf = events.byBranch();
  const orbitsOf = Map.groupBy(orbits.list({}), ({ branch }) => branch);
  const roles = solutions.differingRoles();
  return {
    revision: span.revision,
    solutions: packSolutions(solutions.linkedIn(span)),
    singles: solutions.singlesIn(span),
    branches: branches.headings().map((branch) => ({
      ...branch,
      events: eventsOf.get(branch.id) ?? [],
      ...(branch.origin?.type === 'hopf' && { orbits: orbitsOf.get(branch.id) ?? [] }),
      ...(roles.has(branch.id) && { roles: roles.get(branch.id) }),
      ...(members.has(branch.id) && { solutions: members.get(branch.id) }),
    })),
  };
}

function setDeleted(library: Library, ids: number[], isDeleted: boolean): Branch[] {
  return library.transaction(() =>
    ids.map((id) => {
      const branch = library.branches.get(id);
      library.branches.setDeleted(id, isDeleted);
      if (!isDeleted) library.runs.setDeleted(branch.run, false);
      return branch;
    }),
  );
}
