import { extname, resolve } from 'node:path';
import { badRequest } from '../../../src-shared/errors.ts';
import { FIGURE_FORMATS, rowCount, type FigureFormat } from '../../../src-shared/figures/page.ts';
import type { Service } from '../../../src-shared/service.ts';
import { EXPORT_OPTIONS, fileName, pageOf, type ExportFlags } from '../export/flags.ts';
import type { CommandSpec } from '../input/command.ts';
import { requireLibraryFor } from '../input/references.ts';
import { required } from '../input/value-option.ts';
import { print, printJson } from '../output/terminal.ts';
import { withService } from '../with-service.ts';

type Writer = (service: Service, flags: ExportFlags) => Promise<Uint8Array>;

/** By the extension of --out. */
const WRITERS = new Map<string, Writer>(FIGURE_FORMATS.map((format) => [format, figureWriter(format)]));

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
  summary: 'write a figure, or its numbers, to a file',
  description:
    'Write a plot of branches or runs, the contours of a solution, or a saved fit, with no need of a display. ' +
    'The extension of --out chooses the format.',
  options: EXPORT_OPTIONS,
  examples: [
    '--run 1 --out nu-ra.pdf',
    '--branch 1,2 --y alpha --y-scale log --preset aps --out alpha.svg',
    '--run 1 --compensate 0.115,0.31 --out compensated.csv',
    '--solution 12 --streamlines --dpi 300 --out rolls.png',
    '--fit 1 --plot law --out law.pdf',
  ],

  async run(flags) {
    const out = required(flags.out, '--out', fileName);
    const format = extname(out).slice(1).toLowerCase();
    const write = WRITERS.get(format);
    if (!write) throw badRequest(`--out cannot be "${out}"; it must be ${fileName.expected}`);
    const subjects = { run: flags.run?.[0], branch: flags.branch?.[0], solution: flags.solution, fit: flags.fit };
    if (!Object.values(subjects).some(Boolean)) {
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
