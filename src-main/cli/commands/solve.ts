import type { Prandtl } from '../../../src-shared/notation/prandtl.ts';
import type { RequestInput } from '../../../src-shared/requests/schemas.ts';
import { submitAndFinish } from '../compute.ts';
import type { CommandSpec } from '../input/command.ts';
import { fromOption, type SettingFlags, settingOptions, settingsOf } from '../input/options.ts';
import { prandtl, rayleigh, width } from '../input/quantities.ts';
import { requireLibraryFor } from '../input/references.ts';
import { required, ValueOption } from '../input/value-option.ts';
import { givenAlpha, type WidthFlags, widthOptions } from '../input/width.ts';
import { withSolver } from '../with-service.ts';

interface SolveFlags extends SettingFlags, WidthFlags<number> {
  ra?: number;
  pr?: Prandtl;
  from?: number;
}

export const solve: CommandSpec<SolveFlags> = {
  name: 'solve',
  summary: 'compute the steady roll at one Ra, Pr and α',
  description:
    'Compute the steady roll at one Ra, Pr and α. It is continued from onset, on a mesh that adapts until Nu ' +
    'meets the tolerance. What the library holds may save time, but changes the answer only through --from.',
  options: [
    new ValueOption('--ra <value>', 'Rayleigh number', rayleigh),
    new ValueOption('--pr <value>', 'Prandtl number', prandtl),
    ...widthOptions(),
    fromOption(),
    ...settingOptions(),
  ],
  examples: [
    '--ra 1e8 --pr 1 --alpha 9.5',
    '--ra 3x10^5 --pr inf --gamma 2 --walls free-slip',
    '--ra 1e6 --pr 7 --k 6 --tol 1e-10 --json',
    '--ra 1e5 --pr 100 --alpha 1.5585 --method flowmap --grid 64x61 --stencil 3',
  ],

  async run(flags) {
    const request: RequestInput = {
      kind: 'solve',
      ra: required(flags.ra, '--ra', rayleigh),
      pr: required(flags.pr, '--pr', prandtl),
      alpha: required(givenAlpha(flags), '--alpha (or --k or --gamma)', width.alpha),
      from: flags.from,
      ...settingsOf(flags),
    };
    requireLibraryFor({ solution: flags.from }, flags);
    await withSolver(flags, (service) => submitAndFinish(service, request, flags));
  },
};
