import { spawnSync } from 'node:child_process';
import { chmod } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';
import { Option } from 'commander';
import { counted } from '../../../src-shared/notation/numbers.ts';
import { ServiceError } from '../../../src-shared/api/errors.ts';
import { makeFolder, writeAtomically } from '../../exchange/write-file.ts';
import { BUILT } from '../../hosting/built.ts';
import { defaultLibraryPath } from '../../store/location.ts';
import type { CommandSpec } from '../input/command.ts';
import { type LibraryFlags, studyOption } from '../input/options.ts';
import { type Quantity, countingNumber, nonEmpty } from '../input/quantities.ts';
import { required, ValueOption } from '../input/value-option.ts';
import { print, printJson, tell } from '../output/terminal.ts';
import { quoteForShell } from '../output/words.ts';
import { withService } from '../with-service.ts';

interface SlurmFlags extends LibraryFlags {
  study?: string;
  out?: string;
  time?: string;
  cpus?: number;
  mem?: string;
  partition?: string;
  account?: string;
  submit?: true;
}

const DEFAULT_TIME = '4:00:00';

function matching(pattern: RegExp, expected: string): Quantity<string> {
  return { read: (text) => (pattern.test(text) ? text : undefined), expected };
}

const time = matching(/^(\d+-)?\d+(:\d\d){0,2}$/, "a time in Slurm's form, such as 90, 4:00:00 or 2-00");
const memory = matching(/^\d+[KMGT]?$/i, 'a size such as 4G');

export const slurm: CommandSpec<SlurmFlags> = {
  name: 'slurm',
  summary: 'turn a study into a Slurm job array',
  description:
    'Write the scripts that compute a study on a Slurm cluster: one task for each curve, with a library of its own, ' +
    'then a job that merges them into --db. A task that reaches its time limit requeues itself and goes on.',
  options: [
    studyOption(),
    new ValueOption('--out <folder>', 'for the scripts, logs and libraries', nonEmpty('a folder'), 'STUDY-slurm'),
    new ValueOption('--time <limit>', 'time limit of a task', time, DEFAULT_TIME),
    new ValueOption('--cpus <n>', 'cores for a task', countingNumber, 1),
    new ValueOption('--mem <size>', 'memory for a task', memory, "the cluster's"),
    new ValueOption('--partition <name>', 'the partition', nonEmpty('a name')),
    new ValueOption('--account <name>', 'the account to charge', nonEmpty('a name')),
    new Option('--submit', 'submit them too'),
  ],
  examples: ['--study optima.toml --db optima.nusselt --time 2:00:00 --mem 4G --submit'],

  async run(flags) {
    const study = required(flags.study, '--study', nonEmpty('a TOML file'));
    const [{ readStudy }, { SUBMIT_SCRIPT, USUAL_LONGEST_ARRAY, slurmFiles }, { handOutEvents }] = await Promise.all([
      import('../input/study.ts'),
      import('../../cluster/slurm.ts'),
      import('../../cluster/starting-events.ts'),
    ]);
    const curves = await withService(flags, (service) => readStudy(service, study, flags));
    const stem = study.replace(/\.toml$/i, '');
    const folder = resolve(flags.out ?? `${stem}-slurm`);
    const library = resolve(flags.db ?? defaultLibraryPath());
    const { time = DEFAULT_TIME, cpus = 1, mem: memory, partition, account } = flags;
    const cluster = { command: [process.execPath, BUILT.launcher], name: basename(stem), library };

    await makeFolder(folder);
    const jobs = handOutEvents(curves, library, folder);
    const files = slurmFiles(jobs, { ...cluster, time, cpus, memory, partition, account });
    for (const [name, text] of files) await writeAtomically(join(folder, name), text);
    const script = join(folder, SUBMIT_SCRIPT);
    await chmod(script, 0o755);
    if (curves.length > USUAL_LONGEST_ARRAY) {
      tell(
        `A job array usually holds ${USUAL_LONGEST_ARRAY} tasks (MaxArraySize), so these may be submitted as several.`,
      );
    }
    const submitted = flags.submit && submit(script);
    if (flags.json) printJson({ folder, script, tasks: curves.length, library, submitted: Boolean(submitted) });
    else
      print([
        `Wrote ${counted(curves.length, 'task')} to ${folder}.`,
        ...(submitted?.split('\n') ?? [`To submit them: ${quoteForShell(script)}`]),
      ]);
  },
};

function submit(script: string): string {
  const { status, stdout, stderr, error } = spawnSync('bash', [script], { encoding: 'utf8' });
  if (status === 0) return stdout.trim();
  throw new ServiceError(
    'computation',
    `The scripts are written, but sbatch failed: ${error?.message ?? `${stderr.trim()} ${stdout.replaceAll('\n', ' ')}`.trim()}`,
  );
}
