import { readdirSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import manifest from '../../../package.json' with { type: 'json' };
import { json, nusselt, useFolders } from './harness.ts';

const newFolder = useFolders();

describe('a library of two runs', () => {
  const folder = newFolder();
  const name = 'red\x1b[31m\x9b2J\nline';
  const listed = async (filters) => (await json(folder, `list ${filters}`)).solutions.map(({ ra, pr }) => [ra, pr]);

  beforeAll(async () => {
    await json(folder, `sweep --pr 1,inf --ra 1e4:1e5 --per-decade 2 --alpha 2 --jobs 1 --name ${name}`);
    await json(folder, 'optimize --ra 2e4 --pr 7');
  });

  test('list filters by run, branch, Pr, Ra and maxima', async () => {
    expect((await json(folder, 'list')).solutions).toHaveLength(7);
    expect(await listed('--run 2')).toEqual([[2e4, 7]]);
    expect(await listed('--maxima')).toEqual([[2e4, 7]]);
    expect(await listed('--optimal --pr 1')).toEqual([]);
    expect(await listed('--pr inf --ra 5e4:1e6')).toEqual([[1e5, 'inf']]);
    expect(await listed('--ra 3.16228e4'), 'as a table shows it').toHaveLength(2);
    const { branches } = await json(folder, 'runs 1');
    expect(await listed(`--branch ${branches[0].id} --ra 1e4`)).toEqual([[1e4, 1]]);
  });

  test('list shows one solution in full', async () => {
    expect((await json(folder, 'list --id 2')).solutions).toMatchObject([{ id: 2, profile: expect.anything() }]);
  });

  test('the table has a line for each solution, under its headings', async () => {
    const [headings, , ...rows] = (await nusselt(folder, 'list --run 1')).stdout.trimEnd().split('\n');
    expect(headings.trim().split(/ +/)).toEqual(['ID', 'Ra', 'Pr', 'α', 'k', 'Γ', 'Nu', 'Error', 'Pe', 'Re']);
    expect(rows).toHaveLength(6);
    expect(new Set(rows.map((row) => row.indexOf('1.5708'))).size).toBe(1);
  });

  test('runs tells how far each has come', async () => {
    expect((await json(folder, 'runs')).runs).toMatchObject([
      { id: 1, name, state: 'done', points: 6, pointsDone: 6 },
      { id: 2, state: 'done', points: 1, pointsDone: 1 },
    ]);
  });

  test.each(['runs', 'runs 1', 'runs --json'])('%s keeps control characters from the terminal', async (command) => {
    const { stdout } = await nusselt(folder, command);
    expect(stdout).toContain(String.raw`red\u001b[31m\u009b2J`);
    expect(stdout.replaceAll('\n', '')).not.toMatch(/\p{Cc}/u);
  });

  test('resume has nothing to do', async () => {
    const { status, stdout, stderr } = await nusselt(folder, 'resume --json');
    expect([status, JSON.parse(stdout)]).toEqual([0, { solutions: [], events: [] }]);
    expect(stderr).toContain('Nothing to resume');
  });
});

describe('onset', () => {
  test('gives the classical critical point, and creates no library', async () => {
    const folder = newFolder();
    const { critical } = await json(folder, 'onset');
    expect(critical).toMatchObject({ ra: expect.closeTo(1707.762, 3), k: expect.closeTo(3.116, 3) });
    expect(readdirSync(folder)).toEqual([]);
  });

  test('gives the neutral Ra of a width, which has that width as a limit', async () => {
    const { neutral } = await json(newFolder(), 'onset --gamma 2 --walls free-slip');
    expect(neutral.ra).toBeCloseTo(8 * Math.PI ** 4, 9);
    const { upper } = await json(newFolder(), `onset --ra ${neutral.ra} --walls free-slip`);
    expect(upper.gamma).toBeCloseTo(2, 9);
  });

  test('says when conduction is stable', async () => {
    expect((await nusselt(newFolder(), 'onset --ra 1000')).stdout).toContain('stable to every α');
  });
});

describe('help', () => {
  test('lists the commands', async () => {
    expect(await nusselt(newFolder(), '--help')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('Commands:'),
    });
  });

  test.each(['solve', 'optimize', 'sweep', 'runs', 'resume', 'list', 'onset', 'serve'])(
    'of %s has examples',
    async (command) => {
      const { status, stdout } = await nusselt(newFolder(), `${command} --help`);
      expect(status).toBe(0);
      expect(stdout).toMatch(new RegExp(`--db.*--json.*Examples:\n  nusselt ${command}`, 's'));
    },
  );

  test('--version is that of the package', async () => {
    expect((await nusselt(newFolder(), '--version')).stdout).toBe(`${manifest.version}\n`);
  });
});
