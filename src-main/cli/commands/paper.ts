import { join } from 'node:path';
import { ServiceError } from '../../../src-shared/api/errors.ts';
import { makeFolder, writeAtomically } from '../../exchange/write-file.ts';
import { awaitRuns, describeFailure } from '../compute.ts';
import type { CommandSpec } from '../input/command.ts';
import { type LibraryFlags, jobsOption } from '../input/options.ts';
import { nonEmpty } from '../input/quantities.ts';
import { required, ValueOption } from '../input/value-option.ts';
import { nextStopSignal } from '../interruption.ts';
import { printBlocks, printJson, tell } from '../output/terminal.ts';
import { withService } from '../with-service.ts';

interface PaperFlags extends LibraryFlags {
  out?: string;
  jobs?: number;
}

const folder = nonEmpty('the path of a folder');

export const paper: CommandSpec<PaperFlags> = {
  name: 'paper',
  summary: 'reproduce Sondak, Smith & Waleffe 2015',
  description:
    'Compute everything in Sondak, Smith & Waleffe 2015, and write each figure as PDF, SVG, PNG and CSV, with a ' +
    "report that sets the paper's numbers beside the computed ones. What the library holds is not computed again.",
  options: [new ValueOption('--out <folder>', 'where to write; it is made if need be', folder), jobsOption()],
  examples: ['--out paper'],

  async run(flags) {
    const out = required(flags.out, '--out', folder);
    await makeFolder(out);
    const { REPORT_FILE, tally } = await import('../../../src-shared/api/paper.ts');
    await withService(flags, async (service) => {
      const stopSignal = nextStopSignal();
      const started = await service.paper.start({});
      const unfinished = started.filter(({ state }) => state !== 'done').length;
      tell(
        unfinished > 0
          ? `Computing ${unfinished} of the paper's ${started.length} runs.`
          : 'Every run is in the library.',
      );
      const runs = await awaitRuns(service, started, flags, stopSignal);
      const failed = runs.find(({ state }) => state !== 'done');
      if (failed) throw new ServiceError('computation', describeFailure(failed));

      tell('Drawing the figures.');
      const ids = runs.map(({ id }) => id);
      const { claims, files } = await service.paper.report({ runs: ids });
      for (const { name, base64 } of files) await writeAtomically(join(out, name), Buffer.from(base64, 'base64'));
      const report = join(out, REPORT_FILE);
      if (flags.json) printJson({ report, files: files.map(({ name }) => join(out, name)), runs: ids, claims });
      else
        printBlocks([
          `${report}, and ${files.length - 1} more files.`,
          `Of ${claims.length} numbers and claims, ${tally(claims)}.`,
        ]);
    });
  },
};
