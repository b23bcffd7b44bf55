import type { Additions } from '../api/transfer.ts';

const SINGULAR: Record<keyof Additions, string> = {
  runs: 'run',
  branches: 'branch',
  solutions: 'solution',
  events: 'event',
  spectra: 'spectrum',
  datasets: 'dataset',
  orbits: 'orbit',
};

/** As in "added 1 run, 12 solutions". */
export function describeAdditions(additions: Additions): string {
  const parts = (Object.entries(additions) as [keyof Additions, number][])
    .filter(([, count]) => count > 0)
    .map(([kind, count]) => `${count} ${count === 1 ? SINGULAR[kind] : kind}`);
  return parts.length > 0 ? `added ${parts.join(', ')}` : 'no new results';
}
