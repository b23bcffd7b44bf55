import { expect, test } from 'vitest';
import { matches } from '../../src-renderer/explorer/listing.ts';
import { labelBranches } from '../../src-shared/results/branch-names.ts';

const curve = (name, pr) => ({ name, solutions: [1e4, 1e5].map((ra) => ({ ra, pr, alpha: 2 })) });
const curves = [
  curve('Pr = 1, α = 2', 1),
  curve('Pr = 10, α = 2', 10),
  curve('Pr = 1.5, α = 2', 1.5),
  curve('Air (1e4)', 1),
];

test.each([
  ['Pr = 1', [0, 3]],
  ['pr=10, alpha = 2', [1]],
  ['Pr = 1.5', [2]],
  ['1', [0]],
  ['air (', [3]],
  ['', [0, 1, 2, 3]],
])('the filter %j finds %j', (filter, found) => {
  expect(curves.flatMap((each, index) => (matches(each, filter) ? index : []))).toEqual(found);
});

test('the parameters come before a run’s name, and no two labels read the same', () => {
  const names = ['Long name: Pr = 1', 'Long name: Pr = 7', 'Pr = 1', 'Mine', 'Mine'];
  const branches = names.map((name, k) => ({ id: k + 1, run: k < 2 ? 1 : 2, name }));
  const labels = [...labelBranches(branches, (run) => (run === 1 ? 'Long name' : undefined)).values()];
  expect(labels.map(({ label }) => label)).toEqual([
    'Pr = 1 (run 1)',
    'Pr = 7',
    'Pr = 1 (run 2)',
    'Mine (branch 4)',
    'Mine (branch 5)',
  ]);
});
