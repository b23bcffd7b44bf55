import { Argument } from 'commander';
import { describeAdditions } from '../../../src-shared/results/additions.ts';
import type { Additions } from '../../../src-shared/api/transfer.ts';
import { ServiceError } from '../../../src-shared/api/errors.ts';
import type { Library } from '../../store/library.ts';
import { defaultLibraryPath } from '../../store/location.ts';
import type { CommandSpec } from '../input/command.ts';
import type { LibraryFlags } from '../input/options.ts';
import { isSameFile } from '../input/references.ts';
import { print, printJson, tell } from '../output/terminal.ts';

export const merge: CommandSpec<LibraryFlags, string[]> = {
  name: 'merge',
  summary: 'take other libraries into this one',
  description:
    'Add the runs, branches, solutions, orbits, events, curves, spectra and datasets of other libraries, with no duplicates. ' +
    'Each file is merged whole or not at all, and is never changed.',
  argument: new Argument('<files...>', 'the libraries to take in'),
  options: [],
  examples: ['colleague.nusselt', 'jobs/*.nusselt --db all.nusselt'],

  // Not through the service, whose methods take no paths: a cluster's library may be too large to pass as bytes.
  async run({ db = defaultLibraryPath(), json }, files) {
    const [store, { withLibraryFile }] = await Promise.all([
      import('../../store/library.ts'),
      import('../../exchange/library/source.ts'),
    ]);
    const merged: { file: string; added: Additions }[] = [];
    const refusals: string[] = [];
    let library: Library | undefined;
    for (const file of files) {
      if (isSameFile(file, db)) {
        tell(`${file}: skipped, as it is this library`);
        continue;
      }
      try {
        const added = withLibraryFile(file, (source) => (library ??= new store.Library(db)).merge(source));
        merged.push({ file, added });
        if (!json) print([`${file}: ${describeAdditions(added)}`]);
      } catch (error) {
        if (!(error instanceof ServiceError)) throw error;
        refusals.push(error.message);
      }
    }
    library?.close();
    if (refusals.length > 0) {
      const tally = files.length > 1 ? [`Merged ${merged.length} of ${files.length} files.`] : [];
      throw new ServiceError('library', [...refusals, ...tally].join('\n'));
    }
    if (json) printJson({ merged });
  },
};
