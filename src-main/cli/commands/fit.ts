import { Option } from 'commander';
import type { SavedFit } from '../../../src-shared/fitting/fit.ts';
import { LARGEST_EXPONENT, X_VARIABLES, Y_VARIABLES, type YVariable } from '../../../src-shared/fitting/variables.ts';
import { parseExponent } from '../../../src-shared/fitting/wording.ts';
import type { Service } from '../../../src-shared/api/service.ts';
import type { CommandSpec } from '../input/command.ts';
import { chooseData } from '../input/fit-data.ts';
import { ABOUT_SOLUTIONS, chooseDataset, type DatasetFlags } from '../input/fit-dataset.ts';
import { type LibraryFlags, methodOption, wallsOption } from '../input/options.ts';
import {
  countingNumber,
  nonEmpty,
  oneOf,
  prandtl,
  type Quantity,
  rayleighs,
  spanOf,
  width,
} from '../input/quantities.ts';
import { requireLibraryFor } from '../input/references.ts';
import { whereOption } from '../input/table-options.ts';
import { ValueOption } from '../input/value-option.ts';
import { fitSheet, fitTable } from '../output/fit-sheet.ts';
import { print, printBlocks, printJson, tell } from '../output/terminal.ts';
import { withService } from '../with-service.ts';

interface FitFlags extends LibraryFlags, DatasetFlags {
  y?: YVariable;
  exponent?: number;
  weighted?: true;
  name?: string;
  list?: true;
  id?: number;
  delete?: number;
}

const power: Quantity<number> = {
  read: parseExponent,
  expected: `a number or a fraction such as 0.3 or 1/3, from -${LARGEST_EXPONENT} to ${LARGEST_EXPONENT}`,
};

const wholeNumber: Quantity<number> = {
  read: (text) => (text === '0' ? 0 : countingNumber.read(text)),
  expected: 'a whole number from 0 up',
};

const QUESTION = [
  new ValueOption('--y <name>', 'what to fit', oneOf(...Y_VARIABLES), 'nu'),
  new ValueOption('--x <name>', 'against what', oneOf(...X_VARIABLES), 'the one that varies'),
  new ValueOption('--exponent <power>', 'hold the exponent at a number or a fraction', power, 'free'),
  new ValueOption('--branch <id>', 'this branch, as "list --branches" numbers it', countingNumber),
  new ValueOption('--dataset <id>', 'this imported table', countingNumber).conflicts([...ABOUT_SOLUTIONS]),
  whereOption().conflicts([...ABOUT_SOLUTIONS]),
  new Option('--weighted', "weight a table's points by their errors, and give χ²"),
  new ValueOption('--run <id>', 'only this run', countingNumber),
  new ValueOption('--track <which>', 'only these maxima of Nu', oneOf('first', 'second', 'optimal')),
  new ValueOption('--ra <value>', 'the range FROM:TO to fit over, or the one Ra', rayleighs),
  new ValueOption('--pr <value>', 'the one Pr, or the range FROM:TO to fit over', spanOf(prandtl)),
  new ValueOption('--alpha <value>', 'only this α', width.alpha),
  wallsOption(),
  methodOption(),
  new ValueOption('--folds <n>', 'only the part of a branch beyond this many folds', wholeNumber),
];
const ASKING = QUESTION.map((option) => option.attributeName());

export const fit: CommandSpec<FitFlags> = {
  name: 'fit',
  summary: 'fit a scaling law to saved solutions or an imported table',
  description:
    'Fit y = C x^γ by least squares in logarithms, and save the fit. ' +
    'Give just enough of the options to leave one curve; with one branch or table in the library, none.',
  options: [
    ...QUESTION,
    new ValueOption('--name <text>', 'a name for the fit; with --id, its new name', nonEmpty('some text')),
    new Option('--list', 'list the saved fits').conflicts([...ASKING, 'name', 'id', 'delete']),
    new ValueOption('--id <id>', 'show a saved fit', countingNumber).conflicts([...ASKING, 'delete']),
    new ValueOption('--delete <id>', 'delete a saved fit', countingNumber).conflicts([...ASKING, 'name']),
  ],
  examples: [
    '',
    '--pr 7 --track first --ra 1e7:1e9 --y nu-1',
    '--branch 3 --exponent 1/3 --name "Classical scaling"',
    '--ra 1e6 --pr 1:100 --y re',
    '--dataset 1 --ra 1e8:1e11',
    '--list',
  ],

  async run(flags) {
    const named = { run: flags.run, branch: flags.branch, dataset: flags.dataset };
    requireLibraryFor(named, flags);
    await withService(flags, async (service) => {
      if (flags.list) showAll(await service.fits.list({}), flags);
      else if (flags.delete !== undefined) showDeleted(await service.fits.remove({ id: flags.delete }), flags);
      else showOne(await findOrMake(service, flags), flags);
    });
  },
};

async function findOrMake(service: Service, flags: FitFlags): Promise<SavedFit> {
  const { id, name, y, exponent, weighted, folds } = flags;
  if (id !== undefined) return name === undefined ? service.fits.get({ id }) : service.fits.rename({ id, name });
  const data = (await chooseDataset(service, flags)) ?? (await chooseData(service, flags));
  return service.fits.save({ request: { ...data, y, exponent, weighted, folds }, name });
}

function showOne(saved: SavedFit, { json }: LibraryFlags): void {
  if (json) printJson(saved);
  else printBlocks(...fitSheet(saved));
}

function showAll(fits: SavedFit[], { json }: LibraryFlags): void {
  if (json) printJson({ fits });
  else if (fits.length > 0) print(fitTable(fits));
  else tell('The library has no fits.');
}

function showDeleted(deleted: SavedFit, { json }: LibraryFlags): void {
  if (json) printJson({ deleted });
  else print([`Deleted fit ${deleted.id}: ${deleted.name}`]);
}
