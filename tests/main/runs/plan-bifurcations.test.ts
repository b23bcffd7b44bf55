import { expect, test } from 'vitest';
import { admit } from '../../../src-main/runs/admit.ts';
import { toLocated } from '../../../src-main/store/events.ts';
import { at, begin, feed, madeUpEvent, planIn, withDiagram } from '../support/made-up-diagram.ts';

/** To the diagram's events it adds 6, a crossover; 7, a Hopf point at Pr = ∞; 8, a fold in α; and 9, with no state. */
function openWithEvents() {
  const library = withDiagram();
  const sweep = (axes, event) => feed(library, begin(library, { kind: 'sweep', ...axes })[0], [{ events: [event] }]);
  sweep({ ra: [1e5, 1e6], pr: [1] }, madeUpEvent('crossover', at(2e5), { maximum: 2 }));
  sweep({ ra: [1e5, 1e6], pr: ['inf'], alpha: [4] }, madeUpEvent('hopf', { ...at(2e5), pr: Infinity }));
  sweep({ ra: [1e4], pr: [1], alpha: [2, 0.5] }, madeUpEvent('fold', at(1e4, 0.6)));
  library.events.findOrAdd({ ...toLocated(library.events.get(1)), ra: 5e4 }, library.events.search(1));
  return library;
}

const tasksOf = (request) => planIn(openWithEvents(), request).families.flatMap(({ tasks }) => tasks);
const DIAGRAM = { kind: 'diagram', pr: [1], alpha: [4] };

test('a switch ascends from the event, and passes on only what was asked', () => {
  const settings = { kind: 'switch', method: 'direct', walls: 'no-slip', tolerance: 1e-8, along: 'ra' };
  expect(tasksOf({ kind: 'switch', event: 1, ra: [3e4, 1e3, 1e4], tolerance: 1e-8 })).toEqual([
    { ...settings, stops: [at(1e4), at(3e4)] },
  ]);
  expect(tasksOf({ kind: 'switch', event: 1, alpha: [5], stopAt: 'hopf' })).toMatchObject([
    { along: 'alpha', stops: [at(12_000, 5)], stability: true, stopAt: 'hopf' },
  ]);
  expect(tasksOf({ kind: 'switch', event: 3, ra: [2e4], orbitTolerance: 1e-5 })).toMatchObject([
    { orbitTolerance: 1e-5 },
  ]);
  expect(planIn(openWithEvents(), { kind: 'switch', event: 4, ra: [2e4] }).families[0].name).toBe('Pr = 1, α = 8');
});

test.each([
  [3, 'period-doubling', undefined],
  [3, 'hopf', [expect.stringMatching(/^Orbits have no hopf event/)]],
  [1, 'torus', [expect.stringMatching(/^Steady states have no torus event/)]],
])('a switch at event %i is told to stop at a %s, and says if it cannot meet one', (event, stopAt, notes) => {
  const plan = planIn(openWithEvents(), { kind: 'switch', event, ra: [2e4], stopAt });
  expect([plan.families[0].tasks[0].stopAt, plan.notes]).toEqual([stopAt, notes]);
});

test('a range from an event may begin at onset', () => {
  const [{ stops }] = tasksOf({ kind: 'switch', event: 1, ra: { from: 0, to: 1e5, perDecade: 1 } });
  expect(stops.map(({ ra }) => ra)).toEqual([1725, 1e4, 1e5]);
});

test('a follow has a task for each side, nearest first', () => {
  const tasks = tasksOf({ kind: 'follow', event: 1, pr: [0.5, 'inf', 0.8, 2] });
  expect(tasks.map(({ stops }) => stops.map(({ pr }) => pr))).toEqual([
    [0.8, 0.5],
    [2, Infinity],
  ]);
});

test("a follow to the event's own value needs no solver", () => {
  const library = openWithEvents();
  const { id, outcome } = admit(library, planIn(library, { kind: 'follow', event: 1, alpha: [4] }));
  expect([outcome, library.runs.get(id).state]).toEqual(['library', 'done']);
  expect(library.events.list({ run: id })).toMatchObject([{ id: 1 }]);
});

test.each([
  [{ event: 1, alpha: [5] }, 'ra'],
  [{ event: 1, ra: [2e4] }, 'alpha'],
  [{ event: 1, ra: [2e4], free: 'pr' }, 'pr'],
  [{ event: 8, pr: [2] }, 'alpha'],
  [{ event: 8, alpha: [0.7] }, 'ra'],
  [{ event: 6, pr: [7] }, 'ra'],
  [{ event: 6, ra: [1e6] }, 'pr'],
])('a follow of %j solves for %s', (request, free) => {
  expect(tasksOf({ kind: 'follow', ...request })).toMatchObject([{ free }]);
});

test('a diagram is dense, planar, and begins no lower than onset', () => {
  const [short] = tasksOf({ ...DIAGRAM, ra: { from: 2e4, to: 1e4 } });
  expect(short).toMatchObject({ along: 'ra', depth: 2, stability: true, perturbations: 'planar' });
  expect([short.stops.length, short.stops[0].ra]).toEqual([9, 2e4]);
  expect(tasksOf({ ...DIAGRAM, ra: { from: 1e4, to: 1e6 } })[0].stops).toHaveLength(17);
  const [low] = tasksOf({ ...DIAGRAM, ra: { from: 1e3, to: 1e4 }, perturbations: 'mirror' });
  expect([low.stops.length, low.perturbations]).toEqual([9, undefined]);
  expect(low.stops[0].ra).toBeCloseTo(1.01 * 7084.5, -1);
});

test('stopping at an event implies stability, and a state without a mirror is analysed in the plane', () => {
  const sweep = { kind: 'sweep', ra: [2e4, 3e4], pr: [1], alpha: [4] };
  expect(tasksOf({ ...sweep, stopAt: 'fold' })).toMatchObject([{ stability: true, stopAt: 'fold' }]);
  for (const request of [
    { ...sweep, stability: true, from: 3 },
    { kind: 'stability', solution: 3 },
    { kind: 'evolve', solution: 3 },
  ]) {
    expect(tasksOf(request)).toMatchObject([{ perturbations: 'planar' }]);
  }
  expect(tasksOf({ kind: 'stability', solution: 4 })[0]).not.toHaveProperty('perturbations');
});

test.each([
  [{ kind: 'switch', event: 99, ra: [2e4] }, /no event 99/],
  [{ kind: 'switch', event: 1 }, /exactly one of Ra, Pr and α/],
  [{ kind: 'follow', event: 1, ra: [2e4], pr: [2] }, /exactly one of Ra, Pr and α/],
  [{ kind: 'switch', event: 1, ra: [100] }, /at or below onset/],
  [{ kind: 'switch', event: 8, ra: [2e4] }, /is a fold, where no new branch is born/],
  [{ kind: 'switch', event: 5, ra: [2e4] }, /a fold of periodic orbits/],
  [{ kind: 'follow', event: 5, pr: [2] }, /Only events of steady states/],
  [{ kind: 'switch', event: 7, ra: [3e5] }, /needs a finite Pr/],
  [{ kind: 'switch', event: 3, pr: ['inf'] }, /needs a finite Pr/],
  [{ kind: 'switch', event: 9, ra: [2e4] }, /did not keep its state. Sweep across Ra = 5e4 again with --stability/],
  [{ kind: 'switch', event: 1, ra: [2e4], perturbations: 'mirror' }, /has no mirror/],
  [{ kind: 'follow', event: 6, alpha: [2] }, /only in Ra and Pr/],
  [{ kind: 'follow', event: 1, pr: [2], free: 'pr' }, /cannot also be/],
  [{ kind: 'follow', event: 7, ra: [3e5], free: 'pr' }, /Pr cannot be solved for/],
  [{ ...DIAGRAM, ra: [1e4] }, /a range or a list of one/],
  [{ ...DIAGRAM, ra: [1e4, 2e4], pr: [1, 2] }, /a range or a list of one/],
  [{ ...DIAGRAM, ra: { from: 2e3, to: 3e3 } }, /at or below onset/],
  [{ ...DIAGRAM, ra: { from: 1e4, to: 1e9, perDecade: 1e9 } }, /may have 1 to/],
  [{ kind: 'solve', ...at(2e4), from: 3, method: 'flowmap' }, /is a tilted roll, and the flow map/],
  [{ kind: 'stability', solution: 4, perturbations: 'all' }, /is a mixed mode, and Bloch/],
  [{ kind: 'stability', solution: 3, bloch: 0.1 }, /is a tilted roll, and Bloch/],
  [{ kind: 'evolve', solution: 3, perturbations: 'mirror' }, /has no mirror/],
])('%j is refused', (request, message) => {
  expect(() => tasksOf(request)).toThrow(
    expect.objectContaining({ code: 'bad-request', message: expect.stringMatching(message) }),
  );
});
