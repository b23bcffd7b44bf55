import type { FitRequest, FitSource } from '../../src-shared/fitting/request.ts';
import { badRequest } from '../../src-shared/api/errors.ts';
import { fitDataset } from '../../src-shared/fitting/fit-dataset.ts';
import { fitSolutions, type Fit, type SavedFit } from '../../src-shared/fitting/fit.ts';
import { nameFit } from '../../src-shared/fitting/wording.ts';
import type { Solution } from '../../src-shared/results/records.ts';
import type { Handlers } from '../../src-shared/api/service.ts';
import type { Library } from '../store/library.ts';
import type { Workspace } from './workspace.ts';

export function fitsHandlers(workspace: Workspace): Handlers<'fits'> {
  const removed = new Map<number, SavedFit>();
  return {
    compute: ({ request }) => computeFit(workspace, request),
    save: ({ request, name }) => saveFit(workspace, request, name),
    list: () => workspace.library.fits.list(),
    get: ({ id }) => workspace.library.fits.get(id),
    rename({ id, name }): SavedFit {
      workspace.library.fits.rename(id, name);
      return workspace.library.fits.get(id);
    },
    remove({ id }): SavedFit {
      const fit = workspace.library.fits.get(id);
      workspace.library.fits.remove(id);
      removed.set(id, fit);
      return fit;
    },
    restore({ id }): SavedFit {
      const fit = removed.get(id);
      if (!fit) throw badRequest(`Fit ${id} cannot be restored: it was not deleted since Nusselt started.`);
      workspace.library.fits.restore(fit);
      removed.delete(id);
      return fit;
    },
  };
}

export function saveFit(workspace: Workspace, request: FitRequest, name?: string): SavedFit {
  const fit = computeFit(workspace, request);
  const { fits } = workspace.library;
  return fits.get(fits.findCopy(fit, name) ?? fits.add(fit, name ?? nameFit(fit)));
}

export function computeFit({ library }: Workspace, request: FitRequest): Fit {
  const { source } = request;
  if (source.kind === 'dataset') return fitDataset(library.datasets.get(source.dataset), request);
  return fitSolutions(candidatesOf(library, source), request);
}

function candidatesOf(library: Library, source: Exclude<FitSource, { kind: 'dataset' }>): Solution[] {
  // A mistyped id is an error of its own, not a lack of points.
  if (source.kind === 'branch') return library.solutions.list({ branch: library.branches.get(source.branch).id });
  if (source.run !== undefined) library.runs.get(source.run);
  const shown = shownSolutions(library);
  return library.solutions.list({ run: source.run }).filter(({ id }) => shown.has(id));
}

/** All but those that lie only on deleted branches, as in the workbench. */
function shownSolutions({ solutions, branches }: Library): Set<number> {
  const everything = { since: 0, revision: solutions.revision() };
  const byBranch = solutions.idsByBranch(everything);
  const onBranches = branches.list(undefined).flatMap(({ id }) => byBranch.get(id) ?? []);
  return new Set([...solutions.singlesIn(everything), ...onBranches]);
}
