import { defineConfig } from 'vitest/config';

/** Each has an npm script of its own. */
const LONG_CHECKS = {
  install: 'tests/install/*.test.ts',
  kills: 'tests/faults/kills.test.ts',
  paper: 'tests/e2e/paper.test.ts',
  slurm: 'tests/cluster/slurm.test.ts',
  survey: 'tests/solver/analysis/survey.test.ts',
};

export default defineConfig({
  test: {
    projects: [
      { extends: true, test: { name: 'main', include: ['tests/**/*.test.ts'], exclude: Object.values(LONG_CHECKS) } },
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
