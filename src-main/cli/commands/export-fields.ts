/** The part of `nusselt export` that writes the fields of a solution or an orbit on a grid. */
import type { Option } from 'commander';
import {
  FIELD_LAYOUTS,
  FIELD_UNITS,
  GRID_SPACINGS,
  type FieldFormat,
  type FieldLayout,
  type FieldUnits,
  type GridSpacing,
} from '../../../src-shared/api/exchange.ts';
import { badRequest } from '../../../src-shared/api/errors.ts';
import type { Service } from '../../../src-shared/api/service.ts';
import { DEFAULTS, LIMITS } from '../../../src-shared/requests/limits.ts';
import { between, countingNumber, oneOf } from '../input/quantities.ts';
import { ValueOption } from '../input/value-option.ts';
import { tell } from '../output/terminal.ts';

export interface FieldFlags {
  solution?: number;
  orbit?: number;
  phase?: number;
  nx?: number;
  ny?: number;
  spacing?: GridSpacing;
  units?: FieldUnits;
  layout?: FieldLayout;
  pairs?: number;
  mode?: number;
  amplitude?: number;
}

type FieldWriter = (
  service: Service,
  flags: FieldFlags,
) => Promise<Uint8Array | { contents: Uint8Array; about: { notes: string[] } }>;

export function fieldOptions(): Option[] {
  return [
    new ValueOption('--nx <n>', 'for HDF5 and VTK, points over the period', countingNumber, 'chosen to fit'),
    new ValueOption('--ny <n>', 'points over the height', countingNumber, 'chosen to fit'),
    new ValueOption('--spacing <kind>', 'of the points in y', oneOf(...GRID_SPACINGS), 'chebyshev'),
    new ValueOption('--units <kind>', 'of the fields', oneOf(...FIELD_UNITS), 'half-height'),
    new ValueOption('--layout <kind>', 'of an HDF5 file', oneOf(...FIELD_LAYOUTS), 'nusselt'),
    new ValueOption('--pairs <n>', 'for Dedalus, pairs of rolls in the box', countingNumber, 1),
    new ValueOption(
      '--amplitude <size>',
      'of the --mode that is added to the fields',
      between(LIMITS.minAmplitude, LIMITS.maxAmplitude),
      DEFAULTS.amplitude,
    ),
  ];
}

function writerOf(format: FieldFormat): FieldWriter {
  return async (service, { solution, orbit, phase, nx, ny, spacing, units, layout, pairs, mode, amplitude }) => {
    if ((solution ?? orbit) === undefined) {
      throw badRequest(
        'HDF5 and VTK files hold the fields of one solution; give --solution, or --orbit for an instant',
      );
    }
    const file = await service.exchange.exportFields({
      solution,
      orbit,
      phase,
      format,
      nx,
      ny,
      spacing,
      units,
      layout,
      pairs,
      mode,
      amplitude,
    });
    tell(
      `On the ${file.nx} × ${file.ny} grid, Nu is within ${file.nuError.toExponential(1)} of the ${orbit ? 'instant' : 'solution'}'s.`,
    );
    const contents = Buffer.from(file.base64, 'base64');
    return file.notes ? { contents, about: { notes: file.notes } } : contents;
  };
}

/** By the file's extension. */
export const fieldWriters = new Map<string, FieldWriter>([
  ['h5', writerOf('h5')],
  ['hdf5', writerOf('h5')],
  ['vtk', writerOf('vtk')],
  ['vtr', writerOf('vtr')],
]);
