/** The library as the page knows it, for drawing documents. A view adds what it has fetched for itself. */
import { shallowReactive } from 'vue';
import { badRequest } from '../../src-shared/api/errors.ts';
import type { OnsetPoint } from '../../src-shared/api/service.ts';
import type { BranchData, Sources } from '../../src-shared/figures/layers/part.ts';
import { remember } from '../../src-shared/figures/layers/remember.ts';
import { findOverlays } from '../../src-shared/literature/catalogue.ts';
import { WHOLE_NEUTRAL_CURVE } from '../../src-shared/requests/limits.ts';
import type { Walls } from '../../src-shared/requests/schemas.ts';
import { host } from '../host/index.ts';
import { useDatasets } from '../stores/datasets.ts';
import { useFollowed } from '../stores/followed.ts';
import { useLibrary } from '../stores/library.ts';

const neutralCurves = shallowReactive(new Map<Walls, OnsetPoint[]>());
const requested = new Set<Walls>();

/** Empty until it arrives. */
function neutralCurve(walls: Walls): OnsetPoint[] {
  if (!requested.has(walls)) {
    requested.add(walls);
    host.api.onset.curve({ walls, ...WHOLE_NEUTRAL_CURVE }).then(
      (points) => neutralCurves.set(walls, points),
      () => requested.delete(walls),
    );
  }
  return neutralCurves.get(walls) ?? [];
}

function missing(what: string): never {
  throw badRequest(`This page does not have ${what}.`);
}

/** For one drawing. */
export function pageSources(): Sources {
  const [library, datasets, followed] = [useLibrary(), useDatasets(), useFollowed()];
  return {
    branch: remember((id: number): BranchData => {
      const branch = library.branch(id, { evenDeleted: true }) ?? missing(`branch ${id}`);
      return { ...branch, solutions: library.solutionsOf(id) };
    }),
    solution: (id) => library.solution(id) ?? missing(`solution ${id}`),
    overlay: (id) => findOverlays([id], datasets.all)[0],
    neutralCurve,
    fit: () => missing('the fit'),
    evolution: () => missing('the evolution'),
    spectrum: () => missing('the spectrum'),
    curve: (run) => followed.all.find((curve) => curve.run === run) ?? missing(`the curve of run ${run}`),
    cycle: () => missing('the orbit'),
    balloon: () => missing('the balloon'),
    samples: () => missing('the field'),
    cut: () => missing('the cut'),
  };
}
