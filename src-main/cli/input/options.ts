/** The options that several commands share. */
import { Option } from 'commander';
import { parseWalls, WALLS_EXPECTED } from '../../../src-shared/notation/walls.ts';
import type { Grid } from '../../../src-shared/requests/flow-map.ts';
import { DEFAULTS } from '../../../src-shared/requests/limits.ts';
import type { Method, SteadyRequestInput, Walls } from '../../../src-shared/requests/schemas.ts';
import { pathOf } from '../../store/location.ts';
import { type Quantity, countingNumber, grid, mapTime, nonEmpty, oneOf, stencil, tolerance } from './quantities.ts';
import { ValueOption } from './value-option.ts';

export interface LibraryFlags {
  db?: string;
  json?: true;
}

const libraryFile: Quantity<string> = {
  expected: 'a file name',
  read: (text) => (text.trim() ? pathOf(text) : undefined),
};

export function libraryOptions(): Option[] {
  return [
    new ValueOption('--db <file>', 'the library', libraryFile, '$NUSSELT_DB, or in your data folder'),
    new Option('--json', 'print one JSON object on stdout'),
  ];
}

export function wallsOption(byDefault?: Walls): Option {
  return new ValueOption(
    '--walls <kind>',
    'the plates',
    { read: parseWalls, expected: WALLS_EXPECTED, range: WALLS_EXPECTED },
    byDefault,
  );
}

export function methodOption(byDefault?: Method): Option {
  return new ValueOption('--method <name>', 'the engine', oneOf<Method>('direct', 'flowmap'), byDefault);
}

export function nameOption(): Option {
  return new ValueOption('--name <text>', 'a name for the run', nonEmpty('some text'));
}

export interface GridFlags {
  grid?: Grid;
  stencil?: number;
}

export function gridOptions(): Option[] {
  return [
    new ValueOption('--grid <NXxNY>', "the flow map's points over the period and the height", grid, 'chosen to fit'),
    new ValueOption('--stencil <n>', 'points in its differences in y, 3 in the paper', stencil, DEFAULTS.stencil),
  ];
}

export function fromOption(): Option {
  return new ValueOption('--from <id>', 'the saved solution to start from', countingNumber, 'as from onset');
}

export function toleranceOption(byDefault: string | number): Option {
  return new ValueOption('--tol <error>', 'relative error allowed in Nu', tolerance, byDefault);
}

export function planeOption(description: string, byDefault = 'mirror'): Option {
  return new ValueOption('--perturbations <kind>', description, oneOf('mirror', 'planar'), byDefault);
}

export function stopAtOption(kinds: readonly string[]): Option {
  return new ValueOption(
    '--stop-at <event>',
    'end at the first event of this kind, which implies --stability',
    oneOf(...kinds),
  );
}

export function orbitToleranceOption(): Option {
  const byDefault = `--tol, or ${DEFAULTS.flowMapTolerance.toExponential()}`;
  return new ValueOption('--orbit-tol <error>', "the same for an orbit's mean Nu", tolerance, byDefault);
}

export function studyOption(): Option {
  return new ValueOption('--study <file>', 'a TOML file of sweeps and other runs', nonEmpty('a file name'));
}

export function jobsOption(): Option {
  return new ValueOption('--jobs <n>', 'cores to use', countingNumber, 'all');
}

export interface SettingFlags extends LibraryFlags, GridFlags {
  mapTime?: number;
  walls?: Walls;
  tol?: number;
  method?: Method;
  name?: string;
  jobs?: number;
}

export function settingOptions(): Option[] {
  const tolerances = `${DEFAULTS.tolerance}, or ${DEFAULTS.flowMapTolerance.toExponential()} for the flow map`;
  return [
    wallsOption(DEFAULTS.walls),
    toleranceOption(tolerances),
    methodOption(DEFAULTS.method),
    ...gridOptions(),
    new ValueOption('--map-time <time>', 'the time that the flow map spans', mapTime),
    nameOption(),
    jobsOption(),
  ];
}

/** The part that all requests have in common. The service fills in what is undefined. */
export function settingsOf({ walls, tol, method, grid, stencil, mapTime, name }: SettingFlags): Settings {
  return { walls, tolerance: tol, method, grid, stencil, mapTime, name };
}

type Settings = Pick<SteadyRequestInput, 'walls' | 'tolerance' | 'method' | 'grid' | 'stencil' | 'mapTime' | 'name'>;
