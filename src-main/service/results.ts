import type { Branch, Results } from '../../src-shared/records.ts';
import type { Handlers } from '../../src-shared/service.ts';
import type { Workspace } from './workspace.ts';

export function solutionHandlers(workspace: Workspace): Handlers<'solutions'> {
  return {
    list(filter): Results {
      const { runs, branches, solutions, events } = workspace.library;
      // A mistyped id is an error, not an empty list.
      if (filter.run !== undefined) runs.get(filter.run);
      if (filter.branch !== undefined) branches.get(filter.branch);
      return { solutions: solutions.list(filter), events: events.list(filter) };
    },
    get: ({ id }) => workspace.library.solutions.detail(id),
  };
}

export function branchHandlers(workspace: Workspace): Handlers<'branches'> {
  return {
    list: ({ run }) => workspace.library.branches.list(run),
    update({ id, name, note }): Branch {
      const { branches } = workspace.library;
      branches.update(id, name, note);
      return branches.get(id);
    },
  };
}
