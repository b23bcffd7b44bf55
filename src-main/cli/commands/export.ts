import { existsSync } from 'node:fs';
import { extname, resolve } from 'node:path';
import { badRequest } from '../../../src-shared/api/errors.ts';
import { FIGURE_FORMATS, rowCount, type FigureFormat } from '../../../src-shared/figures/page.ts';
import { defaultLibraryPath } from '../../store/location.ts';
import { libraryWriter, tableWriter, type Writer } from '../export/data.ts';
import { EXPORT_OPTIONS, fileName, pageOf, type ExportFlags } from '../export/flags.ts';
import type { CommandSpec } from '../input/command.ts';
import { isSameFile, requireLibraryFor } from '../input/references.ts';
import { required } from '../input/value-option.ts';
import { print, printJson } from '../output/terminal.ts';
import { withService } from '../with-service.ts';
import { fieldOptions, fieldWriters } from './export-fields.ts';

type Kind = 'figure' | 'table' | 'fields' | 'library';

/** By the extension of --out. */
function writerFor(format: string, { table }: ExportFlags): { kind: Kind; write: Writer } | undefined {
  if (format === 'json' || format === 'tex' || (format === 'csv' && table)) {
    return { kind: 'table', write: tableWriter(format) };
  }
  if (['nusselt', 'sqlite', 'db'].includes(format)) return { kind: 'library', write: libraryWriter };
  const figure = FIGURE_FORMATS.find((each) => each === format);
  if (figure) return { kind: 'figure', write: figureWriter(figure) };
  const write = fieldWriters.get(format);
  return write && { kind: 'fields', write };
}

/** An option that the format cannot honour is refused, not ignored. */
function refuseOtherOptions(kind: Kind, flags: ExportFlags): void {
  const ofFields = fieldOptions().map((option) => option.attributeName());
  for (const option of EXPORT_OPTIONS) {
    const name = option.attributeName();
    const value = flags[name as keyof ExportFlags];
    const isGiven = option.negate ? value === false : value !== undefined;
    if (!isGiven || ['out', 'run', 'branch', 'solution', 'fit'].includes(name)) continue;
    const owner = ofFields.includes(name) ? 'fields' : name === 'table' ? 'table' : 'figure';
    if (owner !== kind) throw badRequest(`${option.long} does not apply to the ${kind} that ${flags.out} would hold`);
  }
}

function figureWriter(format: FigureFormat): Writer {
  return async (service, flags) => {
    const { figureOf } = await import('../export/subjects.ts');
    const figure = await figureOf(service, flags, pageOf(flags));
    const { base64 } = await service.figures.render({ figure, format, ...pageOf(flags, rowCount(figure)) });
    return Buffer.from(base64, 'base64');
  };
}

export const exportCommand: CommandSpec<ExportFlags> = {
  name: 'export',
  summary: 'write a figure, a table, fields or branches to a file',
  description:
    'Write a plot of branches or runs, the contours of a solution, or a saved fit, with no need of a display. ' +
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
    '--branch 1,2 --table --out rolls.csv',
    '--solution 12 --out roll.h5',
    '--branch 1,2 --out rolls.nusselt',
  ],

  async run(flags) {
    const out = required(flags.out, '--out', fileName);
    const format = extname(out).slice(1).toLowerCase();
    const writer = writerFor(format, flags);
    if (!writer) throw badRequest(`--out cannot be "${out}"; it must be ${fileName.expected}`);
    const { kind, write } = writer;
    refuseOtherOptions(kind, flags);
    const { db = defaultLibraryPath() } = flags;
    if (isSameFile(out, db)) throw badRequest(`--out cannot be "${out}": that is the library itself`);
    const subjects = { run: flags.run?.[0], branch: flags.branch?.[0], solution: flags.solution, fit: flags.fit };
    const isWholeLibrary = kind === 'table' && existsSync(db);
    if (!Object.values(subjects).some(Boolean) && !isWholeLibrary) {
      throw badRequest('Say what to export, with --run, --branch, --solution or --fit');
    }
    requireLibraryFor(subjects, flags);

    const contents = await withService(flags, (service) => write(service, flags));
    const { writeAtomically } = await import('../../exchange/write-file.ts');
    await writeAtomically(out, contents);
    if (flags.json) printJson({ file: resolve(out), format, bytes: contents.length });
    else print([`Wrote ${out}`]);
  },
};
