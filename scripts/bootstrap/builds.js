/** The steps that fill out/. Each leaves a record of the sources it saw beside its output. */
import { readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inCheckout, packagedNode, readIfPresent, run } from './checkout.js';

const LAYERS = ['src-main', 'src-renderer', 'src-shared', 'src-solver'];

export const kernels = buildStep({
  title: 'Compiling the WebAssembly kernels',
  sources: ['src-solver/linalg/assembly', 'scripts/build-kernels.ts', 'package-lock.json'],
  output: 'out/kernels',
  nodeArgs: ['scripts/build-kernels.ts'],
});

export const bundles = buildStep({
  title: 'Building Nusselt',
  sources: [...LAYERS, 'electron.vite.config.ts', 'package.json', 'package-lock.json'],
  output: 'out/main',
  nodeArgs: ['node_modules/electron-vite/bin/electron-vite.js', 'build', '--logLevel=error'],
});

/**
 * @param {{ title: string, sources: string[], output: string, nodeArgs: string[] }} build
 * @returns {import('./steps.js').Step}
 */
function buildStep({ title, sources, output, nodeArgs }) {
  const record = inCheckout(output, '.sources');
  const describeSources = () => sources.flatMap(describeFiles).join('\n');
  return {
    title,
    isCurrent: () => readIfPresent(record) === describeSources(),
    perform() {
      // Taken first, so that an edit made during the build is noticed next time.
      const description = describeSources();
      rmSync(record, { force: true });
      run(packagedNode, nodeArgs);
      writeFileSync(record, description);
    },
  };
}

/**
 * @param {string} path
 * @returns {string[]} a line for each file at or below `path`
 */
function describeFiles(path) {
  const stats = statSync(inCheckout(path), { throwIfNoEntry: false });
  if (!stats) return [];
  if (!stats.isDirectory()) return [`${path} ${stats.size} ${stats.mtimeMs}`];
  return readdirSync(inCheckout(path)).flatMap((name) => describeFiles(join(path, name)));
}
