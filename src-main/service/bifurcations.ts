import type { EventCurve, Orbit } from '../../src-shared/api/bifurcations.ts';
import type { Handlers } from '../../src-shared/api/service.ts';
import type { Workspace } from './workspace.ts';

export function orbitsHandlers(workspace: Workspace): Handlers<'orbits'> {
  return {
    list(filter): Orbit[] {
      const { runs, branches, orbits } = workspace.library;
      // A mistyped id is an error, not an empty list.
      if (filter.run !== undefined) runs.get(filter.run);
      if (filter.branch !== undefined) branches.get(filter.branch);
      return orbits.list(filter);
    },
    get: ({ id }) => workspace.library.orbits.get(id),
  };
}

export function curvesHandlers(workspace: Workspace): Handlers<'curves'> {
  return {
    list(): EventCurve[] {
      const { runs, curves } = workspace.library;
      return runs.list().flatMap((run) => (run.request.kind === 'follow' ? [curves.get(run)] : []));
    },
    get: ({ run }) => workspace.library.curves.get(workspace.library.runs.get(run)),
  };
}
