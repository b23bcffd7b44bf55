import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { nusselt, useFolders } from './harness.ts';

const newFolder = useFolders();

test.each([
  ['solve --ra 1500 --pr 1 --alpha 1.5585', /below onset.*1707\.76/],
  ['solve --ra 1e4 --pr 1 --alpha 9', /below onset.*α must be between/],
  ['solve --ra -1e5 --pr 1 --alpha 3', /Ra must be above onset.*1e18/],
  ['solve --ra NaN --pr 1 --alpha 3', /--ra cannot be "NaN".*onset.*1e18/],
  ['solve --ra inf --pr 1 --alpha 3', /--ra cannot be "inf"/],
  ['solve --ra 0x1000 --pr 1 --alpha 3', /--ra cannot be "0x1000"/],
  ['solve --ra= --pr 1 --alpha 3', /--ra cannot be ""/],
  ['solve --ra 1e30 --pr 1 --alpha 3', /at most 1e18/],
  ['solve --ra 1e5 --pr 0 --alpha 3', /Pr must be at least/],
  ['solve --ra 1e5 --pr 1 --gamma -2', /--gamma cannot be "-2".*31\.4159/],
  ['solve --ra 1e5 --pr 1 --k 0', /--k cannot be "0"/],
  ['solve --ra 1e5 --pr 1 --alpha 3 --tol 1e-20', /1e-10 to 1e-3/],
  ['solve --ra 1e5 --pr 1 --alpha 3 --walls sticky', /no-slip or free-slip/],
  ['solve --ra 1e5 --pr 1 --alpha 3 --from 7', /solution 7/],
  ['solve --ra 1e5 --pr 1 --alpha 3 --gamma 2', /--alpha and --gamma.*only one/],
  ['solve --ra 1e5 --ra 1e6 --pr 1 --alpha 3', /--ra is given twice/],
  ['solve --ra 1e5 --pr 1', /--alpha \(or --k or --gamma\) is missing/],
  ['solve --ra --pr 1 --alpha 3', /--ra needs a value/],
  ['solve --pr 1 --alpha 3 --ra', /--ra needs a value/],
  ['solve --rayleigh 1e5 --pr 1 --alpha 3', /Unknown option '--rayleigh'.*--ra, --pr/],
  ['solve --ra 1e5 --pr 1 --alpha 3 4', /Unexpected "4"/],
  ['optimize --ra 1000 --pr 1', /below onset.*1707\.76/],
  ['sweep --ra 1e4:1e6 --pr 1 --points 1e6', /2 to 10000/],
  ['sweep --ra 1e5 --pr 1 --gamma 1:2 --points 1e12', /2 to 10000/],
  ['sweep --ra 1e4:1e6 --pr 1 --per-decade 500000', /1000001 points.*10000/],
  ['sweep --ra 1e4:1e6 --pr 1 --points 5 --per-decade 2', /not both/],
  ['sweep --ra 1e4:1e5:1e6 --pr 1', /FROM:TO/],
  ['sweep --ra 1e4:1e6 --pr 1:7', /Only one.*range/],
  ['sweep --ra 1e4,1e6 --pr 1 --points 5', /divide a range/],
  ['sweep --ra 1e4:1e6 --pr 1 --alpha 2 --track first', /not both/],
  ['sweep --ra 1e4:1e6 --pr 1 --jobs 0', /--jobs cannot be "0".*from 1/],
  ['resume last', /cannot be "last"/],
  ['resume 7', /run 7/],
  ['runs 7', /run 7/],
  ['list --run 7', /run 7/],
  ['list --id 1 --maxima', /cannot be used with/],
  ['optimise', /did you mean optimize/],
])('%s is refused in one line', async (command, complaint) => {
  const folder = newFolder();
  const { status, stdout, stderr } = await nusselt(folder, command);
  expect(stderr).toMatch(/^nusselt: .*\n$/);
  expect(stderr).toMatch(complaint);
  expect({ status, stdout, files: readdirSync(folder) }).toEqual({ status: 2, stdout: '', files: [] });
});

test.each(['solve --ra 100 --pr 1 --alpha 3 --json', 'solve --bogus --json', '--json'])(
  '%s still prints one object',
  async (command) => {
    const { status, stdout, stderr } = await nusselt(newFolder(), command);
    expect(status).toBe(2);
    expect(JSON.parse(stdout)).toEqual({ error: { code: 'bad-request', message: stderr.slice(9, -1) } });
  },
);

test('a line break in a value does not break the line', async () => {
  const { stderr } = await nusselt(newFolder(), ['solve', '--ra', '1\n\x1b[2J']);
  expect(stderr).toContain(String.raw`"1\u000a\u001b[2J"`);
});

test('a file that is no library fails with status 1, and is left alone', async () => {
  const folder = newFolder();
  const notes = 'These are my notes, not a library. '.repeat(20);
  writeFileSync(join(folder, 'notes.txt'), notes);
  const { status, stdout, stderr } = await nusselt(folder, 'list --db notes.txt --json');
  expect(status).toBe(1);
  expect(stderr).toMatch(/^nusselt: .*notes\.txt.*\n$/);
  expect(JSON.parse(stdout).error.code).toBe('library');
  expect(readFileSync(join(folder, 'notes.txt'), 'utf8')).toBe(notes);
});
