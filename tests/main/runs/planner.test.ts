import { describe, expect, test } from 'vitest';
import { spacingOf } from '../../../src-main/runs/axis.ts';
import { plan, type Plan } from '../../../src-main/runs/planner.ts';
import { requestSchema, type SweepRequest } from '../../../src-shared/requests/schemas.ts';

function planSweep(sweep: Partial<SweepRequest>): Plan {
  return plan(requestSchema.parse({ kind: 'sweep', ra: [1e4], pr: [1], ...sweep }));
}

describe('an axis', () => {
  test('hits every round decade exactly, going up or down', () => {
    const decades = [1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16];
    const up = spacingOf('ra', { from: 1e4, to: 1e16, perDecade: 7 }).values();
    expect(up.filter((_, index) => index % 7 === 0)).toEqual(decades);
    expect(spacingOf('ra', { from: 1e16, to: 1e4, perDecade: 7 }).values()).toEqual(up.toReversed());
    expect(spacingOf('ra', { from: 1e4, to: 1e16, points: 13 }).values()).toEqual(decades);
  });

  test('shares its points with a range that overlaps it', () => {
    const inner = spacingOf('ra', { from: 1e6, to: 1e8, perDecade: 2 }).values();
    expect(spacingOf('ra', { from: 1e4, to: 1e9 }).values()).toEqual(expect.arrayContaining(inner));
  });

  test.each([
    ['ra', { from: 3e4, to: 1e6, perDecade: 1 }, [3e4, 3e5, 1e6]],
    ['ra', { from: 1e4, to: 1.0001e5, perDecade: 1 }, [1e4, 1.0001e5]],
    ['ra', { from: 1e4, to: 1e4, points: 5 }, [1e4]],
    ['pr', { from: 0.1, to: 100, points: 4 }, [0.1, 1, 10, 100]],
    ['alpha', { from: 1.5, to: 0.6, points: 4 }, [1.5, 1.2, 0.9, 0.6]],
    ['alpha', { from: 1, to: 100, perDecade: 1 }, [1, 10, 100]],
  ] as const)('of %s over %j is %j', (name, range, values) => {
    expect(spacingOf(name, range).values()).toEqual(values);
    expect(spacingOf(name, range).count).toBe(values.length);
  });
});

describe('a plan', () => {
  test('has a branch for each listed value', () => {
    const { families, points } = planSweep({ ra: { from: 1e4, to: 1e5, points: 2 }, pr: [7, 'inf'], alpha: [2] });
    expect(points).toBe(4);
    expect(families.map(({ name }) => name)).toEqual(['Pr = 7, α = 2', 'Pr = ∞, α = 2']);
    expect(families[1].tasks).toMatchObject([{ stops: [1e4, 1e5].map((ra) => ({ ra, pr: Infinity, alpha: 2 })) }]);
  });

  test('walks an unordered list once, upwards', () => {
    const [{ tasks }] = planSweep({ ra: [1e5, 1e4, 1e6, 1e5], alpha: [2] }).families;
    expect(tasks).toMatchObject([{ stops: [{ ra: 1e4 }, { ra: 1e5 }, { ra: 1e6 }] }]);
  });

  test('tracks maxima upwards in Ra', () => {
    const [{ tasks }] = planSweep({ ra: { from: 1e6, to: 1e4, perDecade: 1 } }).families;
    expect(tasks).toMatchObject([{ kind: 'maxima', rayleighs: [1e4, 1e5, 1e6], track: 'all' }]);
  });

  test('gives a range of Pr a task for each value, in one family', () => {
    const { families } = planSweep({ pr: { from: 1, to: 100, points: 3 }, track: 'first' });
    expect(families).toMatchObject([{ along: 'pr', tasks: [1, 10, 100].map((pr) => ({ pr, rayleighs: [1e4] })) }]);
  });

  const stopsOf = ({ families }) =>
    families.map(({ tasks: [task] }) => task.rayleighs ?? task.stops.map(({ ra }) => ra));

  test('skips the points below onset, branch by branch, and says so', () => {
    const planned = planSweep({ ra: { from: 1e3, to: 1e4, perDecade: 2 }, alpha: [1.5, 3.5, 9] });
    expect(stopsOf(planned)).toEqual([[3162.27766017, 1e4], [1e4]]);
    expect(planned.points).toBe(3);
    expect(planned.notes).toEqual([1, 2, 3].map((count) => expect.stringContaining(`skipped ${count} point`)));
    expect(planSweep({ alpha: { from: 1, to: 9, points: 5 } })).toMatchObject({
      points: 2,
      notes: [expect.stringContaining('α = 5, 7, 9')],
    });
  });

  test("begins at each branch's own onset", () => {
    expect(stopsOf(planSweep({ ra: { from: 0, to: 1e4, perDecade: 2 } }))).toEqual([[1725, 3162.27766017, 1e4]]);
    const planned = planSweep({ ra: { from: 0, to: 1e4, points: 2 }, alpha: [1, 2], walls: 'free-slip' });
    const onset = (k) => (k * k + Math.PI ** 2) ** 3 / (k * k);
    expect(stopsOf(planned)).toEqual([2, 4].map((k) => [expect.closeTo(1.01 * onset(k), 0), 1e4]));
    expect(planned.notes).toBeUndefined();
  });

  test('knows that free-slip rolls set in sooner', () => {
    expect(planSweep({ ra: [1000], alpha: [1.1], walls: 'free-slip' }).points).toBe(1);
  });

  test.each<[Partial<SweepRequest>, RegExp]>([
    [{ ra: [1700], alpha: [1.5582] }, /onset for α = 1.5582, where Ra must exceed 1707.76.*no rolls exist below/],
    [{ ra: [1700] }, /^Ra = 1700 is at or below onset: with no-slip walls no rolls exist below Ra = 1707.762\.$/],
    [{ ra: { from: 1e3, to: 1.5e3 }, alpha: [2] }, /^Ra = 1500 is at or below onset/],
    [{ ra: [1e15], alpha: [5000] }, /exceed 1e16; at this Ra, α must be between 0.1 and 2811\.7\d*\.$/],
    [{ ra: { from: 1e4, to: 1e9, perDecade: 2e5 } }, /1000001 points; a run may have 1 to 10000/],
    [{ ra: { from: 1e4, to: 1e9, perDecade: 1e300 } }, /5e300 points/],
    [{ ra: { from: 1e4, to: 1e9, points: 6000 }, pr: [1, 7] }, /12000 points/],
    [{ ra: { from: 1e4, to: 1e9, points: 6, perDecade: 1 } }, /not both/],
    [{ ra: { from: 1e4, to: 1e5 }, pr: { from: 1, to: 2 } }, /Only one/],
    [{ pr: { from: 1, to: 'inf' } }, /finite ends/],
    [{ alpha: [2], track: 'first' }, /not both/],
    [{ from: 1 }, /Only a sweep with values of α/],
  ])('is refused for %j', (sweep, message) => {
    expect(() => planSweep(sweep)).toThrow(
      expect.objectContaining({ code: 'bad-request', message: expect.stringMatching(message) }),
    );
  });
});
