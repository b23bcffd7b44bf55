/** The part of `nusselt import` that solves from the fields in an HDF5 file. */
import type { Option } from 'commander';
import { badRequest } from '../../../src-shared/api/errors.ts';
import type { Prandtl } from '../../../src-shared/notation/prandtl.ts';
import type { Walls } from '../../../src-shared/requests/schemas.ts';
import type { Service } from '../../../src-shared/api/service.ts';
import { describeValues } from '../../runs/names.ts';
import { finish } from '../compute.ts';
import { wallsOption, type LibraryFlags } from '../input/options.ts';
import { countingNumber, tolerance } from '../input/quantities.ts';
import { TABLE_OPTIONS } from '../input/table-options.ts';
import { ValueOption } from '../input/value-option.ts';
import { givenAlpha, type WidthFlags, widthOptions } from '../input/width.ts';
import { nextStopSignal } from '../interruption.ts';
import { print, printJson } from '../output/terminal.ts';

export interface StartFlags extends LibraryFlags, WidthFlags<number> {
  ra?: number | undefined;
  pr?: Prandtl | undefined;
  walls?: Walls;
  write?: number;
  tol?: number;
  name?: string;
  dryRun?: true;
}

export const START_OPTIONS = [
  ...widthOptions(),
  wallsOption(),
  new ValueOption('--write <n>', "the number of one of Dedalus's writes", countingNumber, 'the last'),
  new ValueOption('--tol <error>', 'relative error allowed in Nu', tolerance),
];

/** Throws if a flag is given that belongs to the other kind of file. */
export function refuseOptions(options: Option[], flags: object, reason: string): void {
  const given = options.find((option) => option.attributeName() in flags);
  if (given) throw badRequest(`--${given.name()} ${reason}`);
}

export async function importStart(service: Service, bytes: Buffer, file: string, flags: StartFlags): Promise<void> {
  const forTables = TABLE_OPTIONS.filter((option) => !['ra', 'pr'].includes(option.name()));
  refuseOptions(forTables, flags, `is for tables, and ${file} is an HDF5 file`);
  const { ra, pr, walls, write, tol, name } = flags;
  const contents = { base64: bytes.toString('base64'), file, ra, pr, walls, write };
  if (flags.dryRun) {
    const start = await service.exchange.previewStart(contents);
    const grid = `${start.nx} × ${start.ny} points${start.layout === 'dedalus' ? '' : ` in ${start.units} units`}`;
    if (flags.json) printJson({ start });
    else print([`${describeValues(start, start.walls)}, on ${grid}; nothing was stored.`, ...start.notes]);
    return;
  }
  const stopSignal = nextStopSignal();
  const asked = { alpha: givenAlpha(flags), tolerance: tol, name };
  const { run } = await service.exchange.importStart({ ...contents, ...asked });
  await finish(service, [run], flags, stopSignal);
}
