import { expect, test } from 'vitest';
import { ServiceError } from '../../src-shared/api/errors.ts';
import { requestSchema } from '../../src-shared/requests/schemas.ts';
import { validate } from '../../src-shared/requests/validate.ts';

const solve = { kind: 'solve', ra: 1e5, pr: 1, alpha: 2 };
const sweep = { kind: 'sweep', ra: [1e5], pr: [1] };

test('fills in the defaults, and survives JSON with Pr = ∞', () => {
  const request = validate(requestSchema, { ...solve, pr: 'inf' });
  expect(request).toEqual({ ...solve, pr: 'inf', walls: 'no-slip', method: 'direct', tolerance: 1e-8 });
  expect(validate(requestSchema, JSON.parse(JSON.stringify(request)))).toEqual(request);
});

test.each([
  [{ ...solve, ra: -5 }, /^Ra must be above onset .* at most 1e18, not -5\.$/],
  [{ ...solve, ra: NaN }, /^Ra must .* not NaN\.$/],
  [{ ...solve, ra: 2e18 }, /at most 1e18, not 2e18\.$/],
  [{ ...solve, ra: Infinity }, /at most 1e18, not Infinity\.$/],
  [{ ...solve, pr: 0.001 }, /^Pr must be at least 0.005, or inf, not 0.001\.$/],
  [{ ...solve, pr: NaN }, /^Pr must be at least 0.005, or inf, not NaN\.$/],
  [{ ...solve, alpha: 0.05 }, /^α must be from 0.1 to 16000, not 0.05\.$/],
  [{ ...solve, alpha: undefined }, /^α must .* is missing\.$/],
  [{ ...solve, tolerance: 1e-12 }, /^The tolerance must be from 1e-10 to 1e-3, not 1e-12\.$/],
  [{ ...solve, walls: 'sticky' }, /^The walls must be no-slip or free-slip, not "sticky"\.$/],
  [{ ...solve, from: 0 }, /^An id must/],
  [{ ...solve, name: '' }, /^A name must/],
  [{ ...solve, grid: 64 }, /grid/],
  [{ ...sweep, pr: [1, -7] }, /^Pr must .* not -7\.$/],
  [{ ...sweep, pr: [1, NaN] }, /^Pr must .* not NaN\.$/],
  [{ ...sweep, ra: [] }, /^A list of Ra must have 1 to 10000 values\.$/],
  [{ ...sweep, ra: 1e5 }, /^A sweep needs a list or a range of Ra\.$/],
  [{ ...sweep, ra: { from: NaN, to: 1e6 } }, /^Ra must .* not NaN\.$/],
  [{ ...sweep, ra: { from: 1e4, to: 1e6, points: 1e6 } }, /^A range must have 2 to 10000 points, not 1e6\.$/],
  [{ ...sweep, ra: { from: 1e4, to: 1e6, points: 2.5 } }, /^A range must have 2 to 10000 points, not 2.5\.$/],
  [{ ...sweep, ra: { from: 1e4, to: 1e6, perDecade: 0 } }, /^Points per decade must/],
])('names what is wrong with %j', (request, message) => {
  expect(() => validate(requestSchema, request)).toThrow(message);
});

test('an error keeps its code through JSON', () => {
  const sent = JSON.stringify(new ServiceError('bad-request', 'No.'));
  expect(JSON.parse(sent)).toEqual({ code: 'bad-request', message: 'No.' });
});
