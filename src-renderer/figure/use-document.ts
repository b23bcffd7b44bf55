/** A view's plot. It is a document like any other, so what is exported is what shows, as far as it is zoomed in. */
import { computed, proxyRefs, shallowRef, toRef } from 'vue';
import { ServiceError } from '../../src-shared/api/errors.ts';
import type { FigureDocument } from '../../src-shared/figures/document/document.ts';
import { resolveFigure } from '../../src-shared/figures/document/resolve.ts';
import { withZoom } from '../../src-shared/figures/document/templates.ts';
import type { Figure, Zoom } from '../../src-shared/figures/figure.ts';
import type { Sources } from '../../src-shared/figures/layers/part.ts';
import { pageSources } from './sources.ts';

export interface Drawn {
  figure?: Figure;
  notes: string[];
  problem?: string;
}

export interface ShownDocument extends Readonly<Drawn> {
  zoom: Zoom;
  readonly document: FigureDocument | undefined;
  /** With the zoom as its limits. */
  zoomed: () => FigureDocument | undefined;
}

export function draw(document: FigureDocument | undefined, own: Partial<Sources> = {}): Drawn {
  try {
    return document ? resolveFigure(document, { ...pageSources(), ...own }) : { notes: [] };
  } catch (error) {
    if (error instanceof ServiceError) return { notes: [], problem: error.message };
    throw error;
  }
}

export function useDocument(make: () => FigureDocument | undefined, own?: () => Partial<Sources>): ShownDocument {
  const document = computed(make);
  const drawn = computed(() => draw(document.value, own?.()));
  const zoom = shallowRef<Zoom>(new Map());
  return proxyRefs({
    document,
    zoom,
    figure: toRef(() => drawn.value.figure),
    notes: toRef(() => drawn.value.notes),
    problem: toRef(() => drawn.value.problem),
    zoomed: () => document.value && withZoom(document.value, zoom.value),
  });
}
