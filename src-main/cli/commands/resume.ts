import { type Run, isActive } from '../../../src-shared/results/records.ts';
import { resumeAndFinish } from '../compute.ts';
import type { CommandSpec } from '../input/command.ts';
import { jobsOption, type LibraryFlags } from '../input/options.ts';
import { requireLibraryFor } from '../input/references.ts';
import { runArgument } from '../input/value-option.ts';
import { printReport } from '../output/results.ts';
import { tell } from '../output/terminal.ts';
import { resumeCommand } from '../output/words.ts';
import { withService } from '../with-service.ts';

export const resume: CommandSpec<LibraryFlags & { jobs?: number }> = {
  name: 'resume',
  summary: 'finish interrupted runs',
  description:
    'Finish every interrupted run, or the one named, and list all their points. ' +
    'A run goes on from its last saved point, to the same results as if it had never stopped.',
  argument: runArgument('the id of one run, which may also be paused or have failed'),
  options: [jobsOption()],
  examples: ['', '3 --jobs 4'],

  async run(flags, id) {
    requireLibraryFor({ run: id }, flags);
    await withService(flags, async (service) => {
      if (id !== undefined) return resumeAndFinish(service, [id], flags);
      const runs = await service.runs.list({});
      const interrupted = runs.filter(({ state }) => state === 'interrupted').map((run) => run.id);
      if (interrupted.length > 0) return resumeAndFinish(service, interrupted, flags);
      explainIdleness(runs, flags);
    });
  },
};

function explainIdleness(runs: Run[], { db, json }: LibraryFlags): void {
  tell('Nothing to resume: no run is interrupted.');
  for (const { id, state } of runs) {
    if (isActive({ state })) tell(`Run ${id} is ${state} in another process.`);
    if (state === 'paused') tell(`Run ${id} is paused; to go on: ${resumeCommand(id, db)}`);
  }
  if (json) printReport({ solutions: [], events: [] }, 'json');
}
