import { basename } from 'node:path';
import { Argument, Option } from 'commander';
import { counted } from '../../../src-shared/notation/numbers.ts';
import type { DatasetsReturns } from '../../../src-shared/api/datasets.ts';
import { badRequest, ServiceError } from '../../../src-shared/api/errors.ts';
import { kindOf } from '../../../src-shared/tables/files.ts';
import { MAX_TABLE_BYTES, MAX_TABLE_ROWS } from '../../../src-shared/tables/table.ts';
import type { Service } from '../../../src-shared/api/service.ts';
import type { CommandSpec } from '../input/command.ts';
import { readImportedFile } from '../input/imported-file.ts';
import { countingNumber, nonEmpty } from '../input/quantities.ts';
import { TABLE_OPTIONS, toTableOptions, type TableFlags } from '../input/table-options.ts';
import { ValueOption } from '../input/value-option.ts';
import { datasetTable, pointTable, remarksOn } from '../output/datasets.ts';
import { print, printBlocks, printJson, tell } from '../output/terminal.ts';
import { withService } from '../with-service.ts';
import { importStart, refuseOptions, START_OPTIONS, type StartFlags } from './import-start.ts';

interface ImportFlags extends StartFlags, Omit<TableFlags, 'ra' | 'pr'> {
  list?: true;
  id?: number;
  delete?: number;
  restore?: number;
}

const READING = [...TABLE_OPTIONS, ...START_OPTIONS].map((option) => option.attributeName()).concat('dryRun');

export const importCommand: CommandSpec<ImportFlags, string | undefined> = {
  name: 'import',
  summary: 'import a table of Nu against Ra, or a starting state',
  description:
    'Import a table of Nu, from text, LaTeX, JSON, .xlsx or .npz, to overlay and to fit. ' +
    `The limit is ${MAX_TABLE_BYTES / 1e6} MB and ${MAX_TABLE_ROWS} rows. ` +
    'An HDF5 file of fields, from Nusselt or Dedalus, starts a solve at its own parameters or at those given.',
  argument: new Argument('[file]', 'the file, or - for standard input'),
  options: [
    ...TABLE_OPTIONS,
    ...START_OPTIONS,
    new ValueOption('--name <text>', 'a name for the dataset; with --id, its new name', nonEmpty('some text')),
    new Option('--dry-run', 'show the points, and store nothing'),
    new Option('--list', 'list the datasets').conflicts([...READING, 'name', 'id', 'delete', 'restore']),
    new ValueOption('--id <id>', 'show a dataset', countingNumber).conflicts([...READING, 'delete', 'restore']),
    new ValueOption('--delete <id>', 'delete a dataset', countingNumber).conflicts([...READING, 'name', 'restore']),
    new ValueOption('--restore <id>', 'undo --delete', countingNumber).conflicts([...READING, 'name']),
  ],
  examples: [
    'water.csv --pr 4.38 --name "Water cell"',
    'runs.dat --ra-column 1 --nu-column 3 --log ra --dry-run',
    'rotating.xlsx --where Ek=inf',
    'roll.h5 --ra 2e8 --pr 7',
    '--list',
  ],

  async run(flags, file) {
    const isManaging = (flags.list ?? flags.id ?? flags.delete ?? flags.restore) !== undefined;
    if (isManaging === (file !== undefined)) {
      throw badRequest('Give either a file to import, or one of --list, --id, --delete and --restore');
    }
    await withService(flags, (service) =>
      file === undefined ? manage(service, flags) : importFile(service, file, flags),
    );
  },
};

async function importFile(service: Service, path: string, flags: ImportFlags): Promise<void> {
  const options = toTableOptions(flags);
  const bytes = await readImportedFile(path);
  const file = path === '-' ? 'Standard input' : basename(path);
  if (kindOf(bytes) === 'hdf5') return importStart(service, bytes, file, flags);
  refuseOptions(START_OPTIONS, flags, `is for HDF5 fields, and ${file} is not an HDF5 file`);
  const table = { contents: bytes.toString('base64'), options };
  const reading = await service.datasets.preview(table);
  const { points, columns, splits, skipped, notes, problem } = reading;
  if (problem) throw new ServiceError('library', `${file}: ${problem.message} ${problem.flags ?? ''}`.trim());
  const stored = flags.dryRun ? [] : await store(service, { ...table, file, name: flags.name }, flags.groupBy);

  remarksOn(reading, flags).forEach(tell);
  const datasets = stored.map(({ dataset: { id, name }, isNew }) => ({ id, name, isNew }));
  if (flags.json) {
    printJson({
      points,
      ...(flags.groupBy ? { datasets } : { dataset: datasets.at(0) }),
      columns,
      splits,
      skipped,
      notes,
    });
    return;
  }
  const outcomes = stored.map(({ dataset, isNew }) => {
    const outcome = isNew
      ? `Imported ${counted(dataset.points.length, 'point')} as`
      : 'The library already has these points as';
    return `${outcome} dataset ${dataset.id}: ${dataset.name}`;
  });
  printBlocks(
    pointTable(points),
    flags.dryRun ? [`Read ${counted(points.length, 'point')}; nothing was stored.`] : outcomes,
  );
}

async function store(
  { datasets }: Service,
  table: Parameters<Service['datasets']['import']>[0],
  column: string | undefined,
): Promise<DatasetsReturns['importSeries']> {
  return column === undefined ? [await datasets.import(table)] : datasets.importSeries({ ...table, column });
}

async function manage({ datasets }: Service, flags: ImportFlags): Promise<void> {
  const { id, name, json } = flags;
  if (flags.delete !== undefined) {
    const deleted = await datasets.remove({ id: flags.delete });
    if (json) printJson({ deleted });
    else print([`Deleted dataset ${deleted.id}: ${deleted.name}`, `To undo: import --restore ${deleted.id}`]);
  } else if (id !== undefined) {
    const dataset = await (name === undefined ? datasets.get({ id }) : datasets.rename({ id, name }));
    if (json) printJson(dataset);
    else printBlocks([`Dataset ${id}: ${dataset.name}`], pointTable(dataset.points));
  } else {
    if (flags.restore !== undefined) await datasets.restore({ id: flags.restore });
    const all = await datasets.list({});
    if (json) printJson({ datasets: all });
    else if (all.length > 0) print(datasetTable(all));
    else tell('The library has no datasets.');
  }
}
