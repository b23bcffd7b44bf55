import { Command, CommanderError } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { evolve } from './commands/evolve.ts';
import { exportCommand } from './commands/export.ts';
import { extend } from './commands/extend.ts';
import { fit } from './commands/fit.ts';
import { importCommand } from './commands/import.ts';
import { list } from './commands/list.ts';
import { merge } from './commands/merge.ts';
import { onset } from './commands/onset.ts';
import { optimize } from './commands/optimize.ts';
import { paper } from './commands/paper.ts';
import { resume } from './commands/resume.ts';
import { runs } from './commands/runs.ts';
import { serve } from './commands/serve.ts';
import { slurm } from './commands/slurm.ts';
import { solve } from './commands/solve.ts';
import { stability } from './commands/stability.ts';
import { sweep } from './commands/sweep.ts';
import { addCommand, examplesSection } from './input/command.ts';
import { rewordMistake } from './input/mistakes.ts';
import { libraryOptions } from './input/options.ts';

const EXAMPLES = [
  'solve --ra 1e8 --pr 1 --alpha 9.5',
  'optimize --ra 2e6 --pr 10',
  'sweep --pr 1,7 --ra 1e4:1e9',
  'stability 12',
  'sweep --help',
];

const CONVENTIONS = `
Ra is on the full height. The width of a cell is given as the wavenumber α on
the half-height, as k = 2α, or as the aspect ratio Γ = π/α. Numbers may be
written 1e8, 1d8, 10^8 or 3x10^5. Results are kept, and never computed twice.

Exit status: 0 for success, 1 for a failed computation or file, 2 for a bad request.`;

export async function runProgram(args: string[]): Promise<void> {
  const program = createProgram();
  try {
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    // Commander throws after printing the help or the version too. What is left is a bare `nusselt`.
    if (error.exitCode === 0) return;
    const { openWorkbench } = await import('./workbench.ts');
    await openWorkbench(program.opts());
  }
}

function createProgram(): Command {
  const program = new Command('nusselt')
    .description('Steady rolls of two-dimensional Rayleigh-Bénard convection.\nWith no command, opens the workbench.')
    .configureHelp({ showGlobalOptions: true })
    // Mistakes are reported by entry.ts.
    .configureOutput({ writeErr: () => {} })
    .addHelpText('after', examplesSection(EXAMPLES))
    .addHelpText('after', CONVENTIONS);
  for (const option of libraryOptions()) program.addOption(option);
  program.version(manifest.version, '-V, --version', 'print the version');
  program.helpOption('-h, --help', 'print this help').helpCommand('help [command]', 'print the help of a command');

  for (const spec of [
    solve,
    optimize,
    sweep,
    stability,
    evolve,
    runs,
    resume,
    extend,
    list,
    onset,
    fit,
    exportCommand,
    importCommand,
    merge,
    slurm,
    paper,
    serve,
  ])
    addCommand(program, spec);
  for (const command of [program, ...program.commands])
    command.exitOverride((error) => {
      throw rewordMistake(error, command) ?? error;
    });
  return program;
}
