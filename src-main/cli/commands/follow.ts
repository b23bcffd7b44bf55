import { type BifurcationJob, requestOf } from '../../../src-shared/requests/bifurcations.ts';
import { DEFAULTS } from '../../../src-shared/requests/limits.ts';
import type { FollowRequest } from '../../../src-shared/requests/schemas.ts';
import { submitAndFinish } from '../compute.ts';
import type { CommandSpec } from '../input/command.ts';
import { type LibraryFlags, jobsOption, nameOption, toleranceOption } from '../input/options.ts';
import { countingNumber, oneOf } from '../input/quantities.ts';
import { requireLibraryFor } from '../input/references.ts';
import { type SpanFlags, spanOptions, spansOf } from '../input/spans.ts';
import { ValueOption, eventArgument, required } from '../input/value-option.ts';
import { withService } from '../with-service.ts';

interface FollowFlags extends LibraryFlags, SpanFlags, Pick<FollowRequest, 'free' | 'name'> {
  tol?: number;
}

export const follow: CommandSpec<FollowFlags> = {
  name: 'follow',
  summary: 'trace an event as a curve in two parameters',
  description:
    'Trace a saved fold, Hopf point or branch point to a value, a list A,B,C or a range FROM:TO of one of Ra, Pr and ' +
    'the width, while a second parameter is solved for. The event is listed at each value, and so is each place ' +
    'where its curve turns back.\n\n' +
    'Where a maximum of Nu appears, vanishes or takes the lead is traced in Ra and Pr.',
  argument: eventArgument(),
  options: [
    ...spanOptions(),
    new ValueOption(
      '--free <parameter>',
      'the one to solve for',
      oneOf('ra', 'pr', 'alpha'),
      'the one that located the event',
    ),
    toleranceOption(DEFAULTS.tolerance),
    nameOption(),
    jobsOption(),
  ],
  examples: ['1 --alpha 4.5', '1 --pr 0.5:2 --points 7', '1 --ra 1.4e4 --free pr --json'],

  async run(flags, id) {
    const event = required(id, "The event's id", countingNumber);
    const { free, tol: tolerance, name } = flags;
    const job: BifurcationJob = { kind: 'follow', event, ...spansOf(flags), free, tolerance, name };
    requireLibraryFor({ event }, flags);
    await withService(flags, (service) => submitAndFinish(service, requestOf(job), flags));
  },
};
