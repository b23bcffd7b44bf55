import { existsSync } from 'node:fs';
import { extname, resolve } from 'node:path';
import { badRequest } from '../../../src-shared/api/errors.ts';
import { FIGURE_FORMATS, MOVIE_FORMATS } from '../../../src-shared/figures/page.ts';
import { defaultLibraryPath } from '../../store/location.ts';
import { libraryWriter, tableWriter, type Writer } from '../export/data.ts';
import {
  EXPORT_OPTIONS,
  fileName,
  OPTIONS,
  refuseOptions,
  type ExportFlags,
  type OptionGroup,
} from '../export/flags.ts';
import type { CommandSpec } from '../input/command.ts';
import { isSameFile, requireLibraryFor } from '../input/references.ts';
import { required } from '../input/value-option.ts';
import { print, printJson, tell } from '../output/terminal.ts';
import { withService } from '../with-service.ts';
import { fieldWriters } from './export-fields.ts';

const OPTION_GROUPS = {
  figure: ['figure', 'branches', 'contours', 'mode', 'orbit', 'fit', 'overlays'],
  movie: ['figure', 'branches', 'contours', 'mode', 'fit', 'overlays', 'movie'],
  table: ['table'],
  fields: ['fields', 'mode', 'orbit'],
  library: [],
} satisfies Record<string, OptionGroup[]>;

type Kind = keyof typeof OPTION_GROUPS;

/** By the extension of --out. */
function writerFor(format: string, { table, events }: ExportFlags): { kind: Kind; write: Writer } | undefined {
  if (format === 'json' || format === 'tex' || (format === 'csv' && (table ?? events))) {
    return { kind: 'table', write: tableWriter(format) };
  }
  if (['nusselt', 'sqlite', 'db'].includes(format)) return { kind: 'library', write: libraryWriter };
  const figure = [...FIGURE_FORMATS, 'toml' as const].find((each) => each === format);
  if (figure)
    return {
      kind: 'figure',
      write: async (...call) => (await import('../export/figure.ts')).writeFigure(...call, figure),
    };
  const movie = MOVIE_FORMATS.find((each) => each === format);
  if (movie)
    return {
      kind: 'movie',
      write: async (...call) => (await import('../export/figure.ts')).writeMovie(...call, movie),
    };
  const write = fieldWriters.get(format);
  return write && { kind: 'fields', write };
}

export const exportCommand: CommandSpec<ExportFlags> = {
  name: 'export',
  summary: 'write a figure, a movie, a table, fields or branches to a file',
  description:
    'Write a plot of branches or runs, the contours of a solution or an orbit, a saved fit or figure, or a movie, with no need of a display. ' +
    'Or write a table of solutions, the fields of one on a grid, or branches as a library to merge. ' +
    'The extension of --out chooses the format.',
  options: EXPORT_OPTIONS,
  examples: [
    '--run 1 --out nu-ra.pdf',
    '--branch 1,2 --y alpha --y-scale log --preset aps --out alpha.svg',
    '--run 1 --compensate 0.115,0.31 --out compensated.csv',
    '--solution 12 --streamlines --dpi 300 --out rolls.png',
    '--fit 1 --plot law --out law.pdf',
    '--run 1 --overlay grossmann-lohse,dataset:1 --out compared.pdf',
    "--run 1 --x-range 1e5:1e8 --y-label '$N_1$' --save 'Figure 2' --out figure-2.pdf",
    '--figure 1 --out figure.pdf',
    '--run 3 --out evolution.mp4',
    '--orbit 2 --out orbit.gif',
    '--run 4,5,6 --out regimes.pdf',
    '--branch 1,2 --table --out rolls.csv',
    '--solution 12 --out roll.h5',
    '--solution 12 --layout dedalus --mode 1 --out start.h5',
    '--branch 1,2 --out rolls.nusselt',
  ],

  async run(flags) {
    const out = required(flags.out, '--out', fileName);
    const format = extname(out).slice(1).toLowerCase();
    const writer = writerFor(format, flags);
    if (!writer) throw badRequest(`--out cannot be "${out}"; it must be ${fileName.expected}`);
    const { kind, write } = writer;
    const others = (Object.keys(OPTIONS) as OptionGroup[]).filter(
      (group) => !OPTION_GROUPS[kind].some((own) => own === group),
    );
    refuseOptions(flags, others, `the ${kind} that ${out} would hold`);
    const { db = defaultLibraryPath() } = flags;
    if (isSameFile(out, db)) throw badRequest(`--out cannot be "${out}": that is the library itself`);
    const { solution, orbit, fit, figure } = flags;
    if (!orbit) refuseOptions(flags, ['orbit'], 'anything but an --orbit');
    if (orbit && kind === 'table')
      throw badRequest('A table lists the orbits of a --run or a --branch, not one --orbit');
    const subjects = { run: flags.run?.[0], branch: flags.branch?.[0], solution, orbit, fit, figure };
    const isWholeLibrary = kind === 'table' && existsSync(db);
    if (!Object.values(subjects).some(Boolean) && !isWholeLibrary) {
      throw badRequest('Say what to export, with --run, --branch, --solution, --orbit, --fit or --figure');
    }
    requireLibraryFor(subjects, flags);

    const written = await withService(flags, (service) => write(service, flags));
    const { contents, about } = 'contents' in written ? written : { contents: written };
    const { writeAtomically } = await import('../../exchange/write-file.ts');
    await writeAtomically(out, contents);
    for (const note of about?.notes ?? []) tell(note);
    if (flags.json) printJson({ file: resolve(out), format, bytes: contents.length, ...about });
    else print([`Wrote ${out}`, ...(about?.figure ? [`Saved it as figure ${about.figure}`] : [])]);
  },
};
