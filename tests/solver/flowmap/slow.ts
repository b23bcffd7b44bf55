// node tests/solver/flowmap/slow.ts: the flow-map engine from onset, against the direct one, on cases too slow for npm test.
import assert from 'node:assert';
import { relativeError, solve } from '../support.ts';
import { solveByFlowMap } from './support.ts';

const CASES = [
  { ra: 1e8, pr: 10, alpha: 27.86 },
  { ra: 1e5, pr: 0.1, alpha: 3.095 },
  { ra: 1e7, pr: 1, alpha: 5.797 },
];

for (const parameters of CASES) {
  const { nu, nuError, gridChecks } = solveByFlowMap(parameters);
  const difference = relativeError(nu, solve(parameters).nu);
  console.log(JSON.stringify({ ...parameters, nu, nuError, difference, ...gridChecks }));
  assert.ok(difference < 1e-6, 'the engines differ');
}
