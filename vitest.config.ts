import { defineConfig } from 'vitest/config';

/** Each has an npm script of its own. */
const LONG_CHECKS = {
  install: 'tests/install/{desktop,package}.test.ts',
  'old-node': 'tests/install/old-node.test.ts',
  kills: 'tests/faults/kills.test.ts',
  orbits: 'tests/solver/bifurcations/far-orbits.test.ts',
  paper: 'tests/e2e/paper.test.ts',
  slurm: 'tests/cluster/slurm.test.ts',
  survey: 'tests/solver/analysis/survey.test.ts',
};

/** These run on both SQLite drivers. */
const STORE_TESTS = [
  'tests/main/store/*.test.ts',
  'tests/main/runs/{commit-batch,ownership}.test.ts',
  'tests/main/service/{catalog,reuse,service}.test.ts',
  'tests/main/cli/{fitting-datasets,merging}.test.ts',
  'tests/faults/files.test.ts',
];

export default defineConfig({
  test: {
    projects: [
      { extends: true, test: { name: 'main', include: ['tests/**/*.test.ts'], exclude: Object.values(LONG_CHECKS) } },
      { extends: true, test: { name: 'node-sqlite', include: STORE_TESTS, env: { NUSSELT_SQLITE: 'node' } } },
      ...Object.entries(LONG_CHECKS).map(([name, file]) => ({
        extends: true as const,
        test: { name, include: [file] },
      })),
    ],
    globalSetup: ['tests/build-first.ts', 'tests/e2e/support/install.ts'],
    // Many tests start solver processes of their own.
    maxWorkers: 2,
    // Generous: these catch a hang, and no test measures speed.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Node runs the sources as they are. Through Vite's module runner the numerics are several times slower.
    experimental: { viteModuleRunner: false, nodeLoader: false },
  },
});
