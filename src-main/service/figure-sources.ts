/** The library as one drawing sees it. Each thing is read once, so all of a figure shows the same moment. */
import { badRequest } from '../../src-shared/api/errors.ts';
import type { Sources } from '../../src-shared/figures/layers/part.ts';
import { remember } from '../../src-shared/figures/layers/remember.ts';
import { findOverlays } from '../../src-shared/literature/catalogue.ts';
import { WHOLE_NEUTRAL_CURVE } from '../../src-shared/requests/limits.ts';
import { balloonOf, evolutionOf } from './dynamics.ts';
import { computeFit } from './fits.ts';
import { FlowReader } from './flows.ts';
import { neutralCurve } from './onset.ts';
import { cutFlows, sampleFlow } from './sample-flows.ts';
import type { Workspace } from './workspace.ts';

export function librarySources(workspace: Workspace): Sources {
  const { library } = workspace;
  const flows = new FlowReader(workspace);
  const datasets = remember(() => library.datasets.list());
  return {
    branch: remember((branch: number) => ({
      ...library.branches.get(branch),
      solutions: library.solutions.list({ branch }),
      orbits: library.orbits.list({ branch }),
      events: library.events.list({ branch }),
    })),
    solution: (id) => library.solutions.get(id),
    overlay: (id) => findOverlays([id], datasets())[0],
    fit: remember((fit) => (typeof fit === 'number' ? library.fits.get(fit) : computeFit(workspace, fit))),
    neutralCurve: (walls) => neutralCurve({ walls, ...WHOLE_NEUTRAL_CURVE }),
    evolution: remember((run: number) => evolutionOf(library, run)),
    curve: remember((run: number) => library.curves.get(library.runs.get(run))),
    cycle: remember((orbit: number) => flows.orbits.cycle(orbit)),
    balloon: (run) => balloonOf(library, run),
    spectrum(solution, run): ReturnType<Sources['spectrum']> {
      const spectrum = library.spectra.find(library.solutions.get(solution).id, run);
      if (!spectrum) throw badRequest(`Solution ${solution} has no spectrum yet; compute its stability first.`);
      return spectrum;
    },
    samples: (view) => sampleFlow(flows.read(view.flow), view),
    cut: (view) => cutFlows(flows.read(view.flow), view),
  };
}
