import { DEFAULTS } from '../../../src-shared/requests/limits.ts';
import { formatRayleigh } from '../../../src-shared/notation/numbers.ts';
import type { Walls } from '../../../src-shared/requests/schemas.ts';
import type { OnsetPoint } from '../../../src-shared/api/service.ts';
import type { CommandSpec } from '../input/command.ts';
import { type LibraryFlags, wallsOption } from '../input/options.ts';
import { rayleigh } from '../input/quantities.ts';
import { ValueOption } from '../input/value-option.ts';
import { givenAlpha, type WidthFlags, widthOptions } from '../input/width.ts';
import { withWavenumbers } from '../output/results.ts';
import { grid } from '../output/table.ts';
import { printBlocks, printJson } from '../output/terminal.ts';
import { describeWidth } from '../output/words.ts';
import { withService } from '../with-service.ts';

interface OnsetFlags extends LibraryFlags, WidthFlags<number> {
  ra?: number;
  walls?: Walls;
}

/** Points on the neutral curve. All but the first depend on what was asked. */
type NeutralPoints = Record<'critical' | 'neutral' | 'lower' | 'upper', OnsetPoint | null>;

export const onset: CommandSpec<OnsetFlags> = {
  name: 'onset',
  summary: 'show where conduction becomes unstable',
  description:
    'Show the critical point of linear stability; for an α, the Ra above which rolls grow; ' +
    'and for a Ra, the α between which they do. None of these depends on Pr.',
  options: [
    new ValueOption('--ra <value>', 'Rayleigh number', rayleigh),
    ...widthOptions(),
    wallsOption(DEFAULTS.walls),
  ],
  examples: ['', '--gamma 2 --walls free-slip', '--ra 1e8'],

  async run(flags) {
    const { ra, walls = DEFAULTS.walls } = flags;
    const alpha = givenAlpha(flags);
    const { critical, neutralRa, band } = await withService(flags, (service) =>
      service.onset.describe({ walls, ra, alpha }),
    );
    const points: NeutralPoints = {
      critical: withWavenumbers(critical),
      neutral: alpha && neutralRa ? withWavenumbers({ ra: neutralRa, alpha }) : null,
      lower: ra && band ? withWavenumbers({ ra, alpha: band.lower }) : null,
      upper: ra && band ? withWavenumbers({ ra, alpha: band.upper }) : null,
    };
    const remark = ra && !band ? [`At Ra = ${formatRayleigh(ra, 9)} conduction is stable to every α.`] : [];
    if (flags.json) printJson({ walls, ...points });
    else printBlocks([`Linear onset between ${walls} plates`], pointLines(points), remark);
  },
};

function pointLines({ critical, neutral, lower, upper }: NeutralPoints): string[] {
  const row = (label: string, point: OnsetPoint | null): string[][] =>
    point ? [[`  ${label}`, `Ra = ${formatRayleigh(point.ra, 9)}`, describeWidth(point.alpha)]] : [];
  return grid([
    ...row('Critical point', critical),
    ...row('Onset at this α', neutral),
    ...row('Lower limit of α', lower),
    ...row('Upper limit of α', upper),
  ]);
}
