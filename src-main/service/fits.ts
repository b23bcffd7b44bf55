import type { FitRequest } from '../../src-shared/api/fits.ts';
import { badRequest } from '../../src-shared/errors.ts';
import { fitSolutions, type Fit, type SavedFit } from '../../src-shared/fitting/fit.ts';
import { nameFit } from '../../src-shared/fitting/wording.ts';
import type { Handlers } from '../../src-shared/service.ts';
import type { Workspace } from './workspace.ts';

export function fitsHandlers(workspace: Workspace): Handlers<'fits'> {
  const removed = new Map<number, SavedFit>();
  return {
    compute: ({ request }) => computeFit(workspace, request),
    save({ request, name }): SavedFit {
      const fit = computeFit(workspace, request);
      const { fits } = workspace.library;
      return fits.get(fits.findCopy(fit, name) ?? fits.add(fit, name ?? nameFit(fit)));
    },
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

function computeFit({ library }: Workspace, request: FitRequest): Fit {
  const { source } = request;
  const filter = source.kind === 'branch' ? { branch: source.branch } : { run: source.run };
  // A mistyped id is an error of its own, not a lack of points.
  if (filter.branch !== undefined) library.branches.get(filter.branch);
  if (filter.run !== undefined) library.runs.get(filter.run);
  return fitSolutions(library.solutions.list(filter), request);
}
