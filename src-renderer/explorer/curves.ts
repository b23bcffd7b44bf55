/** The branches, the solutions on none and the curves of events, each with the style and visibility that it was given. */
import { defineStore } from 'pinia';
import { computed, ref } from 'vue';
import type { EventCurve } from '../../src-shared/api/bifurcations.ts';
import { nthStyle, PALETTE } from '../../src-shared/figures/document/styles.ts';
import type { Curve as PlottedCurve } from '../../src-shared/figures/document/templates.ts';
import { heldOn, nameOfCurve } from '../../src-shared/figures/layers/curves.ts';
import { asLabel } from '../../src-shared/figures/text.ts';
import type { BranchLabels } from '../../src-shared/results/branch-names.ts';
import { host } from '../host/index.ts';
import { useFollowed } from '../stores/followed.ts';
import { type LibraryBranch, useLibrary } from '../stores/library.ts';
import { remembered } from '../stores/remembered.ts';
import { useRuns } from '../stores/runs.ts';
import { useWorkbench } from '../stores/workbench.ts';

export interface Curve extends PlottedCurve, BranchLabels {
  /** The branch's id, `followed` and a run's id, `single` or `optimized`. */
  key: string;
  branch?: LibraryBranch;
}

interface Look {
  isHidden?: boolean;
  /** A name, or a place in the palette. */
  color?: string | number;
}

const LOOSE = [
  { key: 'single', name: 'Single solves', isMaximum: false, style: { color: 'black', marker: 'circle' } },
  { key: 'optimized', name: 'Optimisations', isMaximum: true, style: { color: 'grey', marker: 'square' } },
] as const;

export const useCurves = defineStore('curves', () => {
  const [workbench, library, followed, runs] = [useWorkbench(), useLibrary(), useFollowed(), useRuns()];
  /** By library and curve, since ids mean nothing in another library. */
  const looks = remembered<Partial<Record<string, Look>>>('explorer.looks', {});
  const libraryName = ref<string | null>(null);
  const isReady = computed(() => library.isLoaded && libraryName.value !== null);

  /**
   * By the order in which branches began, deleted ones too, so that nothing repaints one. The tracks of one sweep at
   * one Pr share a style, and are told apart by open and filled markers.
   */
  const places = computed(() => {
    const families = new Map<string, number>();
    const entries = library.everyBranch
      .toSorted((a, b) => a.id - b.id)
      .map(({ id, run, maximum, along, solutions }) => {
        const first = library.solution(solutions.at(0) ?? null);
        const family = maximum === undefined ? `${id}` : `${run} ${along === 'pr' ? first?.ra : first?.pr}`;
        if (!families.has(family)) families.set(family, families.size);
        return [id, families.get(family) ?? 0] as const;
      });
    return new Map(entries);
  });

  const lookOf = ({ key }: Pick<Curve, 'key'>): Look => looks.value[`${libraryName.value}/${key}`] ?? {};

  function setLook(curve: Curve, look: Look): void {
    looks.value[`${libraryName.value}/${curve.key}`] = { ...lookOf(curve), ...look };
  }

  function recoloured(curve: Curve): Curve {
    const { color = curve.style.color } = lookOf(curve);
    return { ...curve, style: { ...curve.style, color: typeof color === 'number' ? PALETTE[color] : color } };
  }

  function ofBranch(branch: LibraryBranch): Curve {
    const { id, name } = branch;
    const style = nthStyle(places.value.get(id) ?? 0);
    return recoloured({
      key: `${id}`,
      name,
      ...library.labelsOf(branch),
      branch,
      solutions: library.solutionsOf(id),
      orbits: branch.orbits,
      style,
    });
  }

  function ofFollowed(curve: EventCurve): Curve {
    const given = runs.byId.get(curve.run)?.request.name;
    const name = given ?? [nameOfCurve(curve), ...heldOn(curve)].join(', ');
    // Deleted runs keep their places, as deleted branches do.
    const place = [...runs.all, ...runs.deleted].filter(
      ({ id, request }) => request.kind === 'follow' && id < curve.run,
    ).length;
    const style = { ...nthStyle(place), marker: 'none', ...(given && { label: asLabel(given) }) } as const;
    return recoloured({
      key: `followed ${curve.run}`,
      name,
      short: name,
      label: name,
      followed: curve,
      solutions: [],
      style,
    });
  }

  function all(): Curve[] {
    const loose = LOOSE.map(({ key, name, isMaximum, style }) => {
      const solutions = library.looseSolutions.filter(({ maximum }) => (maximum !== undefined) === isMaximum);
      return recoloured({ key, name, short: name, label: name, solutions, style });
    });
    return [
      ...library.branches.map(ofBranch),
      ...followed.all.map(ofFollowed),
      ...loose.filter(({ solutions }) => solutions.length > 0),
    ];
  }

  const ofRun = (id: number): Curve[] => [
    ...library.branches.filter(({ run }) => run === id).map(ofBranch),
    ...followed.all.filter(({ run }) => run === id).map(ofFollowed),
  ];

  /** A switch is seen beside the branch that it leaves. */
  function aroundRun(id: number): Curve[] {
    const own = ofRun(id);
    const request = runs.byId.get(id)?.request;
    const parent = library.branches.find(
      ({ events }) => request?.kind === 'switch' && events.some((each) => each.id === request.event),
    );
    return parent && own.length > 0 ? [ofBranch(parent), ...own] : own;
  }

  host.onConnection((isConnected) => {
    if (isConnected) void workbench.attempt(async () => (libraryName.value = await host.libraryName()));
  });

  return { looks, libraryName, isReady, lookOf, setLook, ofBranch, all, ofRun, aroundRun };
});
