/** What a layer starts as: it takes what the plot already shows, or else what is selected elsewhere. */
import type { PlotDocument } from '../../src-shared/figures/document/document.ts';
import type { Layer, LayerKind } from '../../src-shared/figures/document/layers.ts';
import { nthStyle } from '../../src-shared/figures/document/styles.ts';
import { fromPrandtl } from '../../src-shared/notation/prandtl.ts';
import { useCurves } from '../explorer/curves.ts';
import { useLibrary } from '../stores/library.ts';
import { useRuns } from '../stores/runs.ts';
import { useWorkbench } from '../stores/workbench.ts';
import { borderOptions, fitOptions, overlayOptions, runOptions } from './layer-settings.ts';

/** Undefined if the library has nothing for it to show. */
export function newLayer(kind: LayerKind, { layers }: PlotDocument): Layer | undefined {
  const [library, workbench] = [useLibrary(), useWorkbench()];
  const shown = layers.flatMap((layer) => (layer.kind === 'branch' ? layer.branch : []));
  const candidates = [library.branch(workbench.branch), ...library.branches].filter((each) => each !== undefined);
  const branch = candidates.find(({ id }) => !shown.includes(id)) ?? candidates.at(0);
  const branches = shown.length > 0 ? shown : candidates.slice(0, 1).map(({ id }) => id);
  const solution = workbench.solution ?? branch?.solutions.at(-1) ?? library.looseSolutions.at(-1)?.id;
  const first = library.branch(branches.at(0) ?? null);
  const last = first && library.solutionsOf(first.id).at(-1);
  // A style of its own, so that it keeps it when other layers come and go.
  const { color, marker } = nthStyle(layers.length);
  const survey = useRuns().all.findLast(
    ({ request }) => request.kind === 'stability' && request.perturbations === 'all',
  );
  const [fit, run, balloon] = [fitOptions(), runOptions('evolve'), runOptions('balloon')].map(
    (options) => options.at(0)?.value as number | undefined,
  );
  const traced = runOptions('follow').map(({ value }) => value);
  const curve =
    traced.find((id) => !layers.some((layer) => layer.kind === 'curve' && layer.run === id)) ?? traced.at(0);
  const borders = borderOptions().map(({ value }) => value);
  const orbit = workbench.orbit ?? candidates.flatMap(({ orbits = [] }) => orbits).at(-1)?.id;
  const start: Record<LayerKind, object | undefined | false | 0> = {
    branch: branch && { branch: branch.id, ...useCurves().ofBranch(branch).style },
    solutions: solution && { solutions: [solution], color, marker },
    envelope: first && { branches, color: 'black', marker: 'none' },
    slice: last && { branches, at: Math.min(fromPrandtl(last[first.along]), Number.MAX_VALUE) },
    maxima: first && { branches },
    ratio: first && { branch: branches[branches.length - 1], over: first.id, color, marker },
    events: first && { branches },
    stability: shown.length > 0 && {},
    curve: curve !== undefined && { run: curve, color },
    regimes: borders.length > 0 && { runs: borders },
    cycle: orbit && { orbit },
    fit: fit && { fit },
    overlay: { overlay: overlayOptions()[0].value },
    law: { exponent: 1 / 3 },
    neutral: {},
    guide: { y: 1, line: 'dashed' },
    note: { text: 'Note', at: [0.5, 0.5] },
    key: { label: 'Entry', color: 'black' },
    field: workbench.orbit ? { orbit } : solution && { solution },
    profile: solution && { solution, color },
    cut: solution && { solution, quantity: 'flux', y: -1, color },
    history: run && { run },
    spectrum: solution && { solution },
    'growth-map': survey && 'solution' in survey.request && { solution: survey.request.solution, run: survey.id },
    balloon: balloon && { run: balloon },
  };
  return start[kind] ? ({ kind, ...start[kind] } as Layer) : undefined;
}
