/** The options that several commands share. */
import { Option } from 'commander';
import { DEFAULTS } from '../../../src-shared/limits.ts';
import type { Method, RequestInput, Walls } from '../../../src-shared/requests.ts';
import { countingNumber, nonEmpty, oneOf, tolerance } from './quantities.ts';
import { ValueOption } from './value-option.ts';

export interface LibraryFlags {
  db?: string;
  json?: true;
}

export function libraryOptions(): Option[] {
  return [
    new ValueOption('--db <file>', 'the library', nonEmpty('a file name'), '$NUSSELT_DB, or in your data folder'),
    new Option('--json', 'print one JSON object on stdout'),
  ];
}

export function wallsOption(byDefault?: Walls): Option {
  return new ValueOption('--walls <kind>', 'the plates', oneOf<Walls>('no-slip', 'free-slip'), byDefault);
}

export function fromOption(): Option {
  return new ValueOption('--from <id>', 'the saved solution to start from', countingNumber, 'the nearest');
}

export function jobsOption(): Option {
  return new ValueOption('--jobs <n>', 'solver processes', countingNumber, 'one per core');
}

export interface SettingFlags extends LibraryFlags {
  walls?: Walls;
  tol?: number;
  method?: Method;
  name?: string;
  jobs?: number;
}

export function settingOptions(): Option[] {
  return [
    wallsOption(DEFAULTS.walls),
    new ValueOption('--tol <error>', 'relative error allowed in Nu', tolerance, DEFAULTS.tolerance),
    new ValueOption('--method <name>', 'the engine', oneOf<Method>('direct'), DEFAULTS.method),
    new ValueOption('--name <text>', 'a name for the run', nonEmpty('some text')),
    jobsOption(),
  ];
}

/** The part that all requests have in common. The service fills in what is undefined. */
export function settingsOf({ walls, tol, method, name }: SettingFlags): Settings {
  return { walls, tolerance: tol, method, name };
}

type Settings = Pick<RequestInput, 'walls' | 'tolerance' | 'method' | 'name'>;
