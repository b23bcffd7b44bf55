import vue from '@vitejs/plugin-vue';
import { defineConfig } from 'electron-vite';

const UNBUNDLED = ['electron', /^#kernels\//];
/** ws uses these if they are there, and works without. */
const OPTIONAL = ['bufferutil', 'utf-8-validate'];

export default defineConfig({
  main: {
    // Its build for Node declares `require`, which the bundle declares too.
    resolve: { alias: { fflate: 'fflate/browser' } },
    build: {
      target: 'node24',
      // One bundle loads several times faster than a package's many files, so only binaries stay outside.
      externalizeDeps: false,
      rolldownOptions: {
        input: {
          cli: 'src-main/cli/entry.ts',
          solver: 'src-solver/process/entry.ts',
          desktop: 'src-main/desktop/entry.ts',
          download: 'src-main/desktop/download.ts',
        },
        external: [...UNBUNDLED, ...OPTIONAL],
        // No subfolder, so that a path relative to a module is the same whichever chunk it lands in.
        output: { chunkFileNames: '[name]-[hash].js' },
      },
    },
  },
  preload: {
    build: {
      externalizeDeps: false,
      rolldownOptions: {
        input: { preload: 'src-main/desktop/preload.ts' },
        external: ['electron'],
        // A sandboxed preload cannot be an ES module.
        output: { format: 'cjs', entryFileNames: '[name].cjs' },
      },
    },
  },
  renderer: {
    root: 'src-renderer',
    plugins: [vue({ features: { optionsAPI: false } })],
    build: {
      // The same pages go to browsers, which may be older than Electron's.
      target: 'es2024',
      minify: true,
      assetsInlineLimit: 0,
      chunkSizeWarningLimit: 1000,
      rolldownOptions: { input: 'src-renderer/index.html' },
    },
  },
});
