import type { LogLine, Run } from '../../../src-shared/results/records.ts';
import type { Service } from '../../../src-shared/api/service.ts';
import type { CommandSpec } from '../input/command.ts';
import type { LibraryFlags } from '../input/options.ts';
import { requireLibraryFor } from '../input/references.ts';
import { runArgument } from '../input/value-option.ts';
import { branchTable } from '../output/branch-table.ts';
import { grid, table } from '../output/table.ts';
import { print, printBlocks, printJson, tell } from '../output/terminal.ts';
import { resumeCommand } from '../output/words.ts';
import { withService } from '../with-service.ts';

export const runs: CommandSpec<LibraryFlags> = {
  name: 'runs',
  summary: 'list the runs, or show one with its branches and log',
  description: 'List the runs in the library and how far each has come, or show one with its branches and log.',
  argument: runArgument('the id of one run'),
  options: [],
  examples: ['', '3'],

  async run(flags, id) {
    requireLibraryFor({ run: id }, flags);
    await withService(flags, (service) => (id === undefined ? showAll(service, flags) : showOne(service, id, flags)));
  },
};

async function showAll(service: Service, { db, json }: LibraryFlags): Promise<void> {
  const all = await service.runs.list({});
  if (json) {
    printJson({ runs: all });
    return;
  }
  print(runTable(all));
  if (all.length === 0) tell('The library has no runs.');
  if (all.some(({ state }) => state === 'interrupted')) {
    tell(`To finish what was interrupted: ${resumeCommand(undefined, db)}`);
  }
}

async function showOne(service: Service, id: number, { json }: LibraryFlags): Promise<void> {
  const run = await service.runs.get({ id });
  const branches = await service.branches.list({ run: id });
  const log = await service.runs.log({ id });
  if (json) printJson({ runs: [run], branches, log });
  else printBlocks(runTable([run]), branchTable(branches), logLines(log));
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
