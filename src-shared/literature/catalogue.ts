import { badRequest } from '../api/errors.ts';
import { ATLAS } from './atlas.ts';
import { LAWS } from './laws.ts';
import type { Citation, KnownPoint, Overlay, Table } from './overlay.ts';
import { PUBLISHED } from './published.ts';

export const CATALOGUE: readonly (Overlay & Citation)[] = [...LAWS, ...PUBLISHED, ...ATLAS];

interface NamedPoints {
  id: number;
  name: string;
  points: readonly KnownPoint[];
}

export function datasetOverlay({ id, name, points }: NamedPoints): Table {
  return { id: `dataset:${id}`, name, points };
}

/** The overlays with these ids, each once. An imported table is `dataset:ID`. Throws a bad request. */
export function findOverlays(ids: readonly string[], datasets: readonly NamedPoints[] = []): Overlay[] {
  const all = [...CATALOGUE, ...datasets.map(datasetOverlay)];
  return [...new Set(ids)].map((id) => {
    const overlay = all.find((each) => each.id === id);
    if (overlay) return overlay;
    throw badRequest(`There is no overlay "${id}". There are: ${all.map((each) => each.id).join(', ')}.`);
  });
}
