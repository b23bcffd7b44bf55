import { describe, expect, test } from 'vitest';
import { expectSameOnResuming, maxima, relativeError, run } from '../support.ts';
import { eventsBetween, followFrom, followTask, once, stopsAlong } from './support.ts';

/** Sweeps across a point of a curve, a fiftieth to either side. */
const acrossIn = (along, point, settings) =>
  eventsBetween(
    along,
    point,
    [0.98, 1.02].map((share) => share * point[along]),
    settings,
  );

describe('the branch point at Pr = 1, α = 4', () => {
  const tilting = once(() => eventsBetween('ra', { pr: 1, alpha: 4 }, [1e4, 1.4e4])[0]);

  test('moves with α as the reference says', () => {
    const { events, curve, notes } = followFrom(tilting(), 'alpha', 'ra', [4, 4.5]);
    expect(events).toMatchObject(
      [4, 4.5].map((alpha) => ({ type: 'branch-point', alpha, symmetry: 'keeps', mirror: 'breaks' })),
    );
    expect(relativeError(events[1].ra, 15135.8)).toBeLessThan(3e-6);
    expect(curve[0].ra).toBe(tilting().ra);
    expect(notes).toEqual([]);
  });

  test('turns back in α, and each point of the curve agrees with a sweep across it', () => {
    const { events, curve, notes } = followFrom(tilting(), 'alpha', 'ra', [3.7, 3]);
    expect(events.map(({ alpha }) => alpha)).toEqual([3.7, 3.7]);
    expect(notes).toEqual([expect.stringMatching(/comes back to α = 4, at Ra = 5975\d.*does not reach α = 3\.$/)]);
    const turns = curve.filter(({ isTurn }) => isTurn);
    expect(turns.map(({ alpha }) => alpha)).toEqual([Math.min(...curve.map(({ alpha }) => alpha))]);
    for (const event of events) expect(relativeError(acrossIn('ra', event)[0].ra, event.ra)).toBeLessThan(3e-6);
    for (const point of [...turns, curve.at(-3)])
      expect(relativeError(acrossIn('alpha', point)[0].alpha, point.alpha)).toBeLessThan(1e-5);
  });

  test('is followed on from a checkpoint alone', () => {
    expectSameOnResuming(followTask(tilting(), 'pr', 'ra', [1.2]), { event: tilting() });
  });
});

test('a Hopf point moves with α as the reference says, and with Pr as a sweep finds it', () => {
  const mirror = { perturbations: undefined };
  const [hopf] = eventsBetween('ra', { pr: 7, alpha: 1.5585 }, [5e4, 6e4], mirror);
  const [wider] = followFrom(hopf, 'alpha', 'ra', [Math.PI / 2]).events;
  expect(relativeError(wider.ra, 52975.2)).toBeLessThan(2e-6);
  expect(wider.frequency).toBeCloseTo(0.581929, 5);
  const [thinner] = followFrom(hopf, 'pr', 'ra', [5]).events;
  expect(relativeError(acrossIn('ra', thinner, mirror)[0].ra, thinner.ra)).toBeLessThan(3e-6);
});

test('a fold and a junction agree with sweeps at another Ra, and the fold ends at onset', () => {
  const sweep = (ra) => run({ kind: 'branch', stops: stopsAlong('alpha', { ra, pr: 7 }, [0.95, 0.7]) }).events;
  const [[fold, junction], expected] = [sweep(3300), sweep(3000)];
  const folds = followFrom(fold, 'ra', 'alpha', [3000, 2000]);
  expect(folds.events).toMatchObject([{ type: 'fold', ra: 3000, alpha: expect.closeTo(expected[0].alpha, 7) }]);
  expect(folds.notes).toEqual([expect.stringMatching(/onset of convection. It does not reach Ra = 2000/)]);
  expect(followFrom(junction, 'ra', 'alpha', [3000]).events).toMatchObject([
    { repeats: 3, alpha: expect.closeTo(expected[1].alpha, 6) },
  ]);
});

describe('the events of the maxima at Pr = 10', () => {
  const sweep = (pr) => maxima(pr, [5e4, 1e5, 5e5], 'all').events;
  const [known, expected] = [once(() => sweep(10)), once(() => sweep(8))];

  test('the second maximum appears at Pr = 8 where a sweep finds it', () => {
    const [event] = followFrom(known()[0], 'pr', 'ra', [8]).events;
    expect(event).toMatchObject({ type: 'maximum-appears', maximum: 2 });
    expect(relativeError(event.ra, expected()[0].ra)).toBeLessThan(1e-5);
    expect(() => followFrom(known()[0], 'alpha', 'ra', [5])).toThrow(/in Ra and Pr/);
  });

  test('it never leads below Pr = 7.196, and the curve comes back to where it loses the lead', () => {
    const { events, curve } = followFrom(known()[1], 'pr', 'ra', [8, 7]);
    expect(events).toMatchObject([2, 1].map((maximum) => ({ type: 'crossover', pr: 8, maximum })));
    expect(relativeError(events[0].ra, expected()[1].ra)).toBeLessThan(2e-5);
    // The reference's second crossover at Pr = 10.
    expect(relativeError(curve.at(-1).ra, 7.0197e8)).toBeLessThan(2e-5);
    const [turn] = curve.filter(({ isTurn }) => isTurn);
    expect(turn.pr).toBeCloseTo(7.196, 3);
    const leads = [-1e-3, 1e-3].map(
      (change) => maxima(turn.pr + change, [turn.ra], 'all').solutions.find(({ optimal }) => optimal).maximum,
    );
    expect(leads).toEqual([1, 2]);
  });
});
