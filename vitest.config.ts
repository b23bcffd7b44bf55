import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['tests/**/*.test.ts'],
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
