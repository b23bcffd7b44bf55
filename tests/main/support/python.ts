/** Debian's Python, as the other program that writes and reads our files. */
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect } from 'vitest';

const run = (script, ...args) => spawnSync('/usr/bin/python3', ['-c', script, ...args], { encoding: 'utf8' });

export const has = (modules) => run(`import ${modules}`).status === 0;

export function python(script, ...args) {
  const { status, stdout, stderr } = run(script, ...args);
  expect(status, stderr).toBe(0);
  return stdout;
}

/** The Python example of a page of the manual that imports this module. */
export function documented(page, module) {
  const text = readFileSync(new URL(`../../../docs/${page}`, import.meta.url), 'utf8');
  return [...text.matchAll(/```python\n(.*?)```/gs)].find(([, code]) => code.includes(`import ${module}`))[1];
}
