import { Option } from 'commander';
import { badRequest } from '../../../src-shared/api/errors.ts';
import type { LogLine, Run } from '../../../src-shared/results/records.ts';
import type { Service } from '../../../src-shared/api/service.ts';
import type { CommandSpec } from '../input/command.ts';
import type { LibraryFlags } from '../input/options.ts';
import { nonEmpty } from '../input/quantities.ts';
import { requireLibraryFor } from '../input/references.ts';
import { runArgument, ValueOption } from '../input/value-option.ts';
import { branchTable } from '../output/branch-table.ts';
import { grid, table } from '../output/table.ts';
import { print, printBlocks, printJson, tell } from '../output/terminal.ts';
import { resumeCommand } from '../output/words.ts';
import { withService } from '../with-service.ts';

interface RunsFlags extends LibraryFlags {
  rename?: string;
  delete?: true;
  restore?: true;
  deleted?: true;
}

export const runs: CommandSpec<RunsFlags> = {
  name: 'runs',
  summary: 'list the runs, or show one with its branches and log',
  description: 'List the runs in the library and how far each has come, or show one with its branches and log.',
  argument: runArgument('the id of one run'),
  options: [
    new ValueOption('--rename <name>', 'name the run, and with it its branches', nonEmpty('a name')),
    new Option('--delete', 'hide the run and its branches; what it computed is kept').conflicts('restore'),
    new Option('--restore', 'show a deleted run again'),
    new Option('--deleted', 'list the deleted runs instead'),
  ],
  examples: ['', '3', "3 --rename 'Water'"],

  async run(flags, id) {
    requireLibraryFor({ run: id }, flags);
    if (id === undefined && (flags.rename ?? flags.delete ?? flags.restore))
      throw badRequest('Say which run, by its id');
    await withService(flags, async (service) => {
      if (id === undefined) return showAll(service, flags);
      if (flags.rename) await service.runs.rename({ id, name: flags.rename });
      if (flags.delete ?? flags.restore) await service.runs[flags.delete ? 'delete' : 'restore']({ ids: [id] });
      if (flags.delete) tell(`Run ${id} is deleted. To undo that: nusselt runs ${id} --restore`);
      return showOne(service, id, flags);
    });
  },
};

async function showAll(service: Service, { db, json, deleted }: RunsFlags): Promise<void> {
  const all = await service.runs.list({ deleted });
  if (json) {
    printJson({ runs: all });
    return;
  }
  print(runTable(all));
  if (all.length === 0) tell(`The library has no ${deleted ? 'deleted ' : ''}runs.`);
  if (all.some(({ state }) => state === 'interrupted')) {
    tell(`To finish what was interrupted: ${resumeCommand(undefined, db)}`);
  }
}

async function showOne(service: Service, id: number, { json }: LibraryFlags): Promise<void> {
  const run = await service.runs.get({ id });
  const branches = await service.branches.list({ run: id });
  const log = await service.runs.log({ id });
  if (json) printJson({ runs: [run], branches, log });
  else printBlocks(runTable([run]), branchTable(branches, await service.orbits.list({ run: id })), logLines(log));
}

function runTable(rows: Run[]): string[] {
  return table(rows, [
    { title: 'Run', cell: ({ id }) => String(id) },
    { title: 'State', cell: ({ state }) => state, align: 'left' },
    { title: 'Points', cell: describeExtent, align: 'right' },
    { title: 'Solutions', cell: ({ solutions }) => String(solutions) },
    { title: 'Submitted', cell: ({ createdAt }) => localTime(createdAt), align: 'left' },
    { title: 'Name', cell: ({ name }) => name, align: 'left' },
  ]);
}

function describeExtent({ request, pointsDone, points }: Run): string {
  return request.kind === 'evolve' ? `${Math.round((100 * pointsDone) / points)}%` : `${pointsDone}/${points}`;
}

function logLines(log: LogLine[]): string[] {
  return grid(log.map(({ time, level, text }) => [localTime(time), level, text]));
}

/** 2026-03-14 15:09, in the user's time zone. */
function localTime(utc: string): string {
  const time = new Date(utc);
  const shifted = new Date(time.getTime() - time.getTimezoneOffset() * 60_000);
  return shifted.toISOString().slice(0, 16).replace('T', ' ');
}
