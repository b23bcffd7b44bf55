import { defineConfig } from 'electron-vite';

export default defineConfig({
  main: {
    build: {
      target: 'node24',
      // One bundle loads several times faster than a package's many files, so only binaries stay outside.
      externalizeDeps: false,
      rolldownOptions: {
        input: { cli: 'src-main/cli/entry.ts', solver: 'src-solver/process/entry.ts' },
        external: ['better-sqlite3', /^#kernels\//],
      },
    },
  },
});
