/** The explorer's figure: the plotted branches, overlays, and the neutral curve where Ra is set against a width. */
import { computed, shallowReactive, watchEffect, type ComputedRef } from 'vue';
import { branchFigure, type BranchPlot } from '../../src-shared/figures/branch-figure.ts';
import type { Figure, Series } from '../../src-shared/figures/figure.ts';
import type { QuantityName } from '../../src-shared/figures/quantities.ts';
import { LIMITS } from '../../src-shared/requests/limits.ts';
import type { Walls } from '../../src-shared/requests/schemas.ts';
import type { OnsetPoint } from '../../src-shared/api/service.ts';
import { wavenumbersOf, type Notation } from '../../src-shared/notation/wavenumber.ts';
import { host } from '../host/index.ts';
import { useOverlays } from '../overlays/overlays.ts';
import { useWorkbench } from '../stores/workbench.ts';
import { WIDTHS } from './curves.ts';
import { useExplorer } from './explorer.ts';
import { plotOf } from './settings.ts';

/** Beyond this a legend would crowd out the plot, and the list beside it does its job. */
export const LONGEST_LEGEND = 16;

const NEUTRAL_POINTS = 400;

function neutralSeries(walls: Walls, points: OnsetPoint[], plot: BranchPlot): Series {
  const along = (name: QuantityName): number[] =>
    points.map(({ ra, alpha }) => (name === 'ra' ? ra : wavenumbersOf(alpha)[name as Notation]));
  const { prefactor, exponent } = plot.compensation ?? { prefactor: 1, exponent: 0 };
  const x = along(plot.x);
  return {
    name: walls === 'no-slip' ? 'Neutral curve' : 'Neutral curve, free-slip',
    x,
    y: along(plot.y).map((value, index) => value / (prefactor * x[index] ** exponent)),
    ...{ color: 'muted', line: walls === 'no-slip' ? 'dashed' : 'dotted', guide: true },
  };
}

export function useFigure(): ComputedRef<Figure> {
  const workbench = useWorkbench();
  const explorer = useExplorer();
  const overlays = useOverlays();
  const neutralCurves = shallowReactive(new Map<Walls, OnsetPoint[]>());
  const requested = new Set<Walls>();

  const neutralWalls = computed(() => {
    const axes = [explorer.settings.x, explorer.settings.y];
    if (!axes.includes('ra') || !axes.some((name) => WIDTHS.includes(name))) return [];
    return [...new Set(explorer.plotted.flatMap(({ solutions }) => solutions.map(({ walls }) => walls)))];
  });

  async function fetchNeutralCurve(walls: Walls): Promise<void> {
    requested.add(walls);
    const request = { walls, upTo: LIMITS.maxRayleigh, points: NEUTRAL_POINTS };
    const points = await workbench.attempt(host.api.onset.curve(request));
    if (points) neutralCurves.set(walls, points);
    else requested.delete(walls);
  }

  watchEffect(() => {
    for (const walls of neutralWalls.value) if (!requested.has(walls)) void fetchNeutralCurve(walls);
  });

  return computed(() => {
    const { settings, plotted } = explorer;
    const plot = { ...plotOf(settings), legend: settings.legend && plotted.length <= LONGEST_LEGEND };
    const figure = branchFigure(plotted, { ...plot, overlays: overlays.shownIn('explorer') });
    for (const walls of neutralWalls.value) {
      const points = neutralCurves.get(walls);
      if (points) figure.panels[0].series.push(neutralSeries(walls, points, plot));
    }
    return figure;
  });
}
