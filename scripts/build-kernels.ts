// Compiles the dense kernels once for each precision, with and without fused multiply-add (relaxed SIMD).
import { mkdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import asc from 'assemblyscript/asc';

const root = path.resolve(import.meta.dirname, '..');

async function compile(precision: 'f32' | 'f64', simd: 'plain' | 'relaxed'): Promise<void> {
  const features = simd === 'relaxed' ? 'simd,threads,relaxed-simd' : 'simd,threads';
  const { error } = await asc.main(
    [
      ...['src-solver/linalg/assembly/index.ts', '--baseDir', root],
      ...['--outFile', `out/kernels/${precision}-${simd}.wasm`, '--enable', features],
      ...['-O3', '--noAssert', '--disableWarning', '112,201', '--runtime', 'stub', '--use', 'abort='],
      ...['--importMemory', '--sharedMemory', '--initialMemory', '1', '--maximumMemory', '65536'],
    ],
    {
      stderr: process.stderr,
      readFile: (name: string, directory: string): string | null => {
        if (path.basename(name) === 'real.ts') return `export type Real = ${precision};`;
        try {
          return readFileSync(path.resolve(directory, name), 'utf8');
        } catch {
          return null;
        }
      },
    },
  );
  if (error) throw new Error('The kernels do not compile', { cause: error });
}

mkdirSync(path.join(root, 'out/kernels'), { recursive: true });
for (const precision of ['f32', 'f64'] as const) {
  for (const simd of ['plain', 'relaxed'] as const) await compile(precision, simd);
}
