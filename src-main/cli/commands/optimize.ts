import type { Prandtl } from '../../../src-shared/notation/prandtl.ts';
import type { RequestInput } from '../../../src-shared/requests/schemas.ts';
import { submitAndFinish } from '../compute.ts';
import type { CommandSpec } from '../input/command.ts';
import { type SettingFlags, settingOptions, settingsOf } from '../input/options.ts';
import { prandtl, rayleigh } from '../input/quantities.ts';
import { required, ValueOption } from '../input/value-option.ts';
import { withSolver } from '../with-service.ts';

interface OptimizeFlags extends SettingFlags {
  ra?: number;
  pr?: Prandtl;
}

export const optimize: CommandSpec<OptimizeFlags> = {
  name: 'optimize',
  summary: 'find every local maximum of Nu over α',
  description: 'Find every local maximum of Nu over α among steady rolls at one Ra and Pr, and say which is highest.',
  options: [
    new ValueOption('--ra <value>', 'Rayleigh number', rayleigh),
    new ValueOption('--pr <value>', 'Prandtl number', prandtl),
    ...settingOptions(),
  ],
  examples: ['--ra 2e6 --pr 10', '--ra 10^7 --pr inf --json'],

  async run(flags) {
    const request: RequestInput = {
      kind: 'optimize',
      ra: required(flags.ra, '--ra', rayleigh),
      pr: required(flags.pr, '--pr', prandtl),
      ...settingsOf(flags),
    };
    await withSolver(flags, (service) => submitAndFinish(service, request, flags));
  },
};
