import { expect, test } from 'vitest';
import { tableRowsOf } from '../../../src-main/exchange/tables/rows.ts';
import { writeTable } from '../../../src-main/exchange/tables/writers.ts';
import { admit } from '../../../src-main/runs/admit.ts';
import { loadStart } from '../../../src-main/runs/seeds.ts';
import { judgeOrbit } from '../../../src-shared/results/bifurcations.ts';
import { pack } from '../../../src-solver/packing.ts';
import {
  DIAGRAM,
  DIAGRAM_BATCHES,
  FOLLOW,
  OSCILLATING,
  SAVED,
  TILTED,
  at,
  begin,
  feed,
  followInAlpha,
  madeUpEvent,
  madeUpOrbit,
  openLibrary,
  planIn,
  withDiagram,
} from '../support/made-up-diagram.ts';
import { madeUpRoll } from '../support/made-up.ts';
import { openRig, scratchLibrary } from '../support/rig.ts';

const NOTHING = { runs: 0, branches: 0, solutions: 0, events: 0, spectra: 0, datasets: 0 };

/** What a library's diagram holds, whatever the ids. */
function contentsOf(library) {
  const bare = (records) => records.map(({ id, branch, parent, ...rest }) => rest);
  return library.branches.list(undefined).map(({ id: branch, name, origin }) => ({
    ...{ name, origin, solutions: bare(library.solutions.list({ branch })) },
    ...{ orbits: bare(library.orbits.list({ branch })), events: bare(library.events.list({ branch })) },
  }));
}

test('one task fills several branches, and a junction that two of them meet is one event', async () => {
  const library = scratchLibrary();
  expect(withDiagram(library).orbits.withFields(1).fields).toEqual(expect.objectContaining({ length: SAVED.length }));
  const rig = openRig({ library });
  const { branches } = await rig.catalog.read({});
  expect(branches.map(({ name }) => name.replace('Pr = 1, α = 4', ''))).toEqual([
    '',
    ', tilted rolls from Ra = 1.2e4',
    ', mixed modes from Ra = 1.3e4',
    ', orbits from Ra = 1.4e4',
  ]);
  expect(branches.map(({ events }) => events.map(({ id }) => id))).toEqual([[1, 2, 3], [4], [4], [5]]);
  expect(branches[3]).toMatchObject({
    origin: { type: 'hopf', criticality: 'subcritical' },
    orbits: [{ verdict: 'stable' }, { verdict: 'unstable', folds: 1 }],
  });
  const { solutions, events } = await rig.solutions.list({ run: 1 });
  expect(events).toMatchObject([{}, {}, {}, { repeats: 2 }, { period: 11 }]);
  expect(solutions[2]).toMatchObject({ meanFlow: 4, lineage: { origin: 'bifurcation', standard: false } });
  expect(await rig.orbits.list({ run: 1 })).toEqual(branches[3].orbits);
  await expect(rig.orbits.get({ id: 3 })).rejects.toThrow('There is no orbit 3');

  await rig.runs.rename({ id: 1, name: 'Narrow' });
  expect((await rig.branches.list({}))[3].name).toBe('Narrow: Pr = 1, α = 4, orbits from Ra = 1.4e4');
});

test.each([
  [0.99, 'stable'],
  [0.9995, 'undecided'],
  [1.0005, 'undecided'],
  [1.01, 'unstable'],
])('an orbit with a multiplier of modulus %f ± 0.001 is %s', (modulus, verdict) => {
  expect(judgeOrbit([{ re: -0.6 * modulus, im: 0.8 * modulus, error: 1e-3 }])).toBe(verdict);
});

test('an event of orbits is shared only if those were as accurate', () => {
  const library = withDiagram();
  const ids = [1e-4, 1e-8].map((orbitTolerance) => {
    const [task] = begin(library, { kind: 'switch', event: 3, ra: [3e4], orbitTolerance });
    feed(library, task, [{ branch: OSCILLATING, events: [madeUpEvent('fold', at(21_001), { period: 11 })] }]);
    return library.events.list({ run: task.run })[0].id;
  });
  expect(ids).toEqual([5, 6]);
});

test('a NaN in an orbit, in its saved instant or in a curve is refused', () => {
  const library = openLibrary();
  const [task] = begin(library, DIAGRAM);
  for (const flaw of [{ multipliers: [{ re: NaN, im: 0, error: 0 }] }, { fields: pack([Float64Array.of(NaN)]) }]) {
    const batch = { branch: OSCILLATING, orbits: [madeUpOrbit(at(2e4), flaw)] };
    expect(() => feed(library, task, [batch])).toThrow('An orbit is not finite');
  }
  expect(() => feed(library, task, [{ curve: [{ ...at(2e4), nu: Infinity }] }])).toThrow('A curve is not finite');
  expect(library.branches.list(undefined)).toEqual([]);
});

test('a curve runs from end to end, and is hidden and restored with its run', async () => {
  const library = scratchLibrary();
  const run = followInAlpha(withDiagram(library));
  const rig = openRig({ library });
  const curve = await rig.curves.get({ run });
  expect(curve).toMatchObject({ event: { id: 1 }, along: 'alpha', free: 'ra' });
  expect(curve.points.map(({ alpha }) => alpha)).toEqual([3.5, 3.75, 4, 4.25, 4.5]);
  expect(curve.points.filter(({ isTurn }) => isTurn)).toMatchObject([{ alpha: 4.25 }]);
  expect((await rig.solutions.list({ run })).events).toMatchObject([{ alpha: 3.5 }, { id: 1 }, { alpha: 4.5 }]);
  await rig.runs.delete({ ids: [run] });
  expect(await rig.curves.list({})).toEqual([]);
  await rig.runs.restore({ ids: [run] });
  expect(await rig.curves.list({})).toEqual([curve]);
  await expect(rig.curves.get({ run: 1 })).rejects.toThrow('does not follow an event');
});

test('a less symmetric state neither answers nor seeds a plain request, even if it claims to be standard', () => {
  const library = openLibrary();
  const tilted = madeUpRoll(at(2e4), { symmetry: 'half-turn', fields: SAVED });
  feed(library, begin(library, DIAGRAM)[0], [{ branch: TILTED, solutions: [tilted] }]);
  const [chosen] = begin(library, { kind: 'solve', ...at(2e4), from: 1 });
  expect(loadStart(library, chosen).seed).toMatchObject({ chosen: true, lineage: { standard: false } });
  feed(library, chosen, [{ solutions: [tilted] }]);
  expect(begin(library, { kind: 'solve', ...at(2e4) })).toMatchObject([{ done: false, seed: null }]);
  expect(begin(library, { kind: 'optimize', ra: 2e4, pr: 1 })).toMatchObject([{ seed: null }]);
});

test('the spectrum of a state without a mirror is planar, whatever its task said', () => {
  const library = withDiagram();
  const [task] = begin(library, { kind: 'switch', event: 1, ra: [3e4], stability: true });
  const spectrum = {
    eigenvalues: [{ re: -1, im: 0, symmetry: 'keeps', error: 0 }],
    timeUnit: 'free-fall',
    notes: [],
    mayHideGrowth: false,
  };
  feed(library, task, [{ branch: TILTED, solutions: [madeUpRoll(at(3e4), { symmetry: 'half-turn', spectrum })] }]);
  expect(library.solutions.list({ run: task.run })).toMatchObject([
    { stability: { verdict: 'stable', perturbations: 'planar' } },
  ]);
});

test('a merge carries everything once, and its runs answer requests under the new id of their event', () => {
  const source = withDiagram();
  const run = followInAlpha(source);
  const target = openLibrary();
  const [other] = begin(target, { kind: 'sweep', ra: [1e4, 2e4], pr: [7], alpha: [2] });
  feed(target, other, [{ events: [madeUpEvent('fold', { ra: 1.5e4, pr: 7, alpha: 2 })] }]);
  expect(target.merge(source)).toEqual({ ...NOTHING, runs: 2, branches: 4, solutions: 4, events: 7, orbits: 2 });
  expect(target.merge(source)).toEqual(NOTHING);
  expect(contentsOf(target)).toEqual(contentsOf(source));
  const { id, outcome } = admit(target, planIn(target, { ...FOLLOW, event: 2 }));
  expect(outcome).toBe('library');
  expect(target.curves.get(target.runs.get(id))).toMatchObject({
    name: expect.stringContaining('event 2'),
    points: source.curves.get(source.runs.get(run)).points,
  });
});

test('a run that is exported alone brings the event that it starts from, and merges back without a copy', () => {
  const source = withDiagram();
  const [{ run }] = begin(source, { kind: 'switch', event: 3, ra: [3e4] });
  const part = openLibrary();
  expect(part.merge(source, { runs: [run], branches: [] })).toEqual({ ...NOTHING, runs: 1, events: 1 });
  const [task] = part.tasks.ofRun(1);
  expect(loadStart(part, task).event).toMatchObject({ type: 'hopf', ra: 14_000, frequency: 0.6, mode: { re: {} } });
  part.runs.claim(1);
  feed(part, task, [{ branch: OSCILLATING, orbits: [madeUpOrbit(at(3e4))] }]);
  source.runs.settle(run, 'paused');
  expect(source.merge(part)).toEqual({ ...NOTHING, branches: 1, orbits: 1 });
  expect(source.runs.get(run).state).toBe('done');
});

test('a diagram that has got further elsewhere gives its checkpoint, though it has settled no more stops', () => {
  const [behind, ahead] = [2, 4].map((count) => {
    const library = openLibrary();
    feed(library, begin(library, DIAGRAM)[0], DIAGRAM_BATCHES.slice(0, count), true);
    library.runs.settle(1, 'paused');
    return library;
  });
  ahead.merge(behind);
  behind.merge(ahead);
  for (const library of [behind, ahead]) expect([...library.tasks.checkpoint(1)]).toEqual([4]);
  expect(contentsOf(behind)).toEqual(contentsOf(ahead));
});

test('one branch of a diagram is exported with only its own records, and finishing that run repeats none', () => {
  const source = withDiagram();
  const part = openLibrary();
  expect(part.merge(source, { runs: [], branches: [4] })).toEqual({
    ...NOTHING,
    runs: 1,
    branches: 1,
    events: 1,
    orbits: 2,
  });
  expect(part.runs.get(1).state).toBe('cancelled');
  part.runs.claim(1);
  feed(part, part.tasks.ofRun(1)[0], DIAGRAM_BATCHES);
  expect(contentsOf(part)).toEqual(contentsOf(source));
});

test('tables carry orbits, curves and mean flows after their old columns', () => {
  const library = withDiagram();
  const rows = tableRowsOf(library, { runs: [1, followInAlpha(library)], branches: [], solutions: [] });
  const [head, ...lines] = writeTable('csv', rows, false).trim().split('\r\n');
  expect(head.replaceAll('"', '')).toMatch(
    /,standard,perturbations,meanFlow,drift,record,period,periodError,minNu,maxNu,multiplier,isTurn$/,
  );
  expect(
    lines
      .map((line) => line.split(',').at(-7))
      .join(' ')
      .replaceAll('"', ''),
  ).toBe('solution solution solution solution orbit orbit curve curve curve curve curve');
  expect(lines[4]).toMatch(/,10,0.00001,2.9,3.1,0.5,$/);
  expect(writeTable('csv', rows, true).trim().split('\r\n')).toHaveLength(1 + 7);
  const { solutions, orbits, curves } = JSON.parse(writeTable('json', rows, false));
  expect([solutions[2].meanFlow, orbits.length, curves[0].points.length]).toEqual([4, 2, 5]);
  expect(writeTable('tex', rows, false)).toMatch(/Mean flow[^]*half-turn & \$4\$[^]*Period[^]*\\omega/);
});
