/** A job's position as bytes. A run that any release left unfinished must go on, so old forms are brought up to date. */
import { gridFromTensor, isTensorGrid, stateFromTensor } from './elements/tensor.ts';
import { pack, unpack } from './packing.ts';
import { EVOLVE_STOPS, SolveError, type Task, UNKNOWN_LINEAGE } from './task.ts';

type Saved = Record<string, unknown>;

function branchFromVersion1({ walker, ...position }: Saved): Saved {
  const { foothold, ...continuation } = walker as Saved;
  const { bend, ...current } = foothold as Saved;
  const upgraded = { ...continuation, current: { ...current, curvature: bend } };
  return { ...position, continuation: upgraded, lineage: UNKNOWN_LINEAGE };
}

function maximaFromVersion1({ scouts, tracks, ...position }: Saved): Saved {
  const upgraded = (tracks as Saved[]).map(({ number, peak }) => {
    const { growth, bend, twist, tilt, ...rest } = peak as Saved;
    return { number, maximum: { ...rest, raSlope: growth, raCurvature: bend, mixed: { state: twist, logNu: tilt } } };
  });
  return { ...position, starts: scouts, tracks: upgraded, lineage: UNKNOWN_LINEAGE };
}

function fromVersion1(position: Saved, task: Task): Saved {
  if (task.kind === 'evolve') {
    const means = (position.means as number[]).map((nu, k) => ({
      until: ((k + 1) * task.duration) / EVOLVE_STOPS,
      nu,
    }));
    return { ...position, means };
  }
  const upgrade = task.kind === 'maxima' ? maximaFromVersion1 : branchFromVersion1;
  return task.stability ? { inner: upgrade(position.inner as Saved), latest: position.stations } : upgrade(position);
}

/** Every vector lies on the grid of the nearest point at or above it. */
function withLocalGrids(value: unknown, convert?: (state: Float64Array) => Float64Array): unknown {
  if (value instanceof Float64Array) return convert?.(value) ?? value;
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map((item) => withLocalGrids(item, convert));
  if (isTensorGrid(value)) return gridFromTensor(value);
  const { grid, point } = value as { grid?: unknown; point?: { grid?: unknown } };
  const tensor = [grid, point?.grid].find(isTensorGrid);
  const own = tensor
    ? (state: Float64Array): Float64Array => stateFromTensor(state, tensor, gridFromTensor(tensor))
    : convert;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, withLocalGrids(item, own)]));
}

const fromVersion2 = (position: Saved): Saved => withLocalGrids(position) as Saved;

/** Entry n takes a position from version n + 1 to the next. Append one whenever a position changes form. */
const UPGRADES = [fromVersion1, fromVersion2];
const VERSION = UPGRADES.length + 1;

export function checkpointOf(position: unknown): Uint8Array {
  return pack({ version: VERSION, position });
}

export function positionIn(checkpoint: Uint8Array, task: Task): unknown {
  const saved = unpack(checkpoint) as { version: number; position: Saved } | null;
  if (!saved || !(saved.version >= 1 && saved.version <= VERSION))
    throw new SolveError("the run's checkpoint is damaged");
  return UPGRADES.slice(saved.version - 1).reduce((position, upgrade) => upgrade(position, task), saved.position);
}
