/** Branches of orbits to their ends, which takes a minute. */
import { expect, test } from 'vitest';
import { OrbitEngine } from '../../../src-solver/orbits/engine.ts';
import { leadingRatios } from '../../../src-solver/orbits/multipliers.ts';
import { decodeOrbit } from '../../../src-solver/orbits/state.ts';
import { batchesOf } from '../support.ts';
import { hopfOfTiltedRolls, originsOf, stopsAlong, switchAt } from './support.ts';

test('the orbits of tilted rolls turn back at a fold, where a multiplier is 1', () => {
  const { events, orbits, notes } = switchAt(hopfOfTiltedRolls(), 'ra', [2.04e4, 2.1e4], { orbitTolerance: 1e-3 });
  expect(events.map(({ type }) => type)).toEqual(['period-doubling', 'period-doubling', 'fold']);
  expect(orbits).toMatchObject([0, 1].map((folds) => ({ ra: 2.04e4, folds })));
  expect(notes).toEqual(['The new branch was not found at Ra = 21000.']);
  const fold = { ...decodeOrbit(events[2].fields), parameters: events[2] };
  const { values } = leadingRatios(new OrbitEngine(() => undefined), fold, {
    isPlanar: true,
    count: 2,
    tolerance: 1e-5,
  });
  // It goes from −26 to 108 between the two orbits, which differ from the fold by 0.6% in Ra.
  expect(Math.min(...values.map(({ re }) => Math.abs(re - 1)))).toBeLessThan(0.02);
}, 300_000);

test('orbits that join two Hopf points are followed from one only', () => {
  const stops = stopsAlong('pr', { ra: 5.2e4, alpha: 1.5585 }, [2.5, 5.5, 8]);
  const batches = batchesOf({ kind: 'diagram', along: 'pr', stops, depth: 1, orbitTolerance: 1e-3 });
  expect(batches.flatMap(({ events }) => events)).toMatchObject([{ type: 'hopf' }, { type: 'hopf' }]);
  expect(originsOf(batches)).toHaveLength(1);
  expect(batches.flatMap(({ orbits = [] }) => orbits)).toMatchObject([{ pr: 5.5 }]);
  expect(batches.at(-1).notes).toEqual([expect.stringMatching(/shrinks to a steady state.*Pr = 7\.2/)]);
});
