import { parseWidth } from '../../../src-shared/notation/wavenumber.ts';
import { finish } from '../compute.ts';
import type { CommandSpec } from '../input/command.ts';
import { jobsOption, type LibraryFlags } from '../input/options.ts';
import { countingNumber, positiveNumber } from '../input/quantities.ts';
import { requireLibraryFor } from '../input/references.ts';
import { required, runArgument, ValueOption } from '../input/value-option.ts';
import { nextStopSignal } from '../interruption.ts';
import { withService } from '../with-service.ts';

const end = { ...positiveNumber, read: parseWidth };

export const extend: CommandSpec<LibraryFlags & { to?: number; jobs?: number }> = {
  name: 'extend',
  summary: 'lengthen a finished evolution or sweep',
  description: "Go on from the end of a finished evolution, or of a finished sweep's range, and list all its results.",
  argument: runArgument('the id of the run'),
  options: [new ValueOption('--to <value>', 'the new end: a time, or a value of Ra, Pr or α', end), jobsOption()],
  examples: ['7 --to 800', '3 --to 1e12'],

  async run(flags, run) {
    const id = required(run, "The run's id", countingNumber);
    const to = required(flags.to, '--to', end);
    requireLibraryFor({ run: id }, flags);
    await withService(flags, async (service) => {
      const stopSignal = nextStopSignal();
      await finish(service, [await service.runs.extend({ id, to })], flags, stopSignal);
    });
  },
};
