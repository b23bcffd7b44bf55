import { Command, CommanderError } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { addCommand, examplesSection, type CommandSpec } from './input/command.ts';
import { rewordMistake } from './input/mistakes.ts';
import { libraryOptions } from './input/options.ts';

/** In the order of the help. Loading them all would take a tenth of a small solve's time. */
const COMMANDS: Record<string, () => Promise<CommandSpec<never, never>>> = {
  solve: async () => (await import('./commands/solve.ts')).solve,
  optimize: async () => (await import('./commands/optimize.ts')).optimize,
  sweep: async () => (await import('./commands/sweep.ts')).sweep,
  stability: async () => (await import('./commands/stability.ts')).stability,
  balloon: async () => (await import('./commands/balloon.ts')).balloon,
  evolve: async () => (await import('./commands/evolve.ts')).evolve,
  switch: async () => (await import('./commands/switch.ts')).switchCommand,
  follow: async () => (await import('./commands/follow.ts')).follow,
  diagram: async () => (await import('./commands/diagram.ts')).diagram,
  runs: async () => (await import('./commands/runs.ts')).runs,
  resume: async () => (await import('./commands/resume.ts')).resume,
  extend: async () => (await import('./commands/extend.ts')).extend,
  list: async () => (await import('./commands/list.ts')).list,
  onset: async () => (await import('./commands/onset.ts')).onset,
  fit: async () => (await import('./commands/fit.ts')).fit,
  export: async () => (await import('./commands/export.ts')).exportCommand,
  import: async () => (await import('./commands/import.ts')).importCommand,
  merge: async () => (await import('./commands/merge.ts')).merge,
  slurm: async () => (await import('./commands/slurm.ts')).slurm,
  paper: async () => (await import('./commands/paper.ts')).paper,
  serve: async () => (await import('./commands/serve.ts')).serve,
};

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
  const needed = Object.hasOwn(COMMANDS, args[0]) ? [COMMANDS[args[0]]] : Object.values(COMMANDS);
  const program = createProgram(await Promise.all(needed.map((load) => load())));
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

function createProgram(specs: CommandSpec<never, never>[]): Command {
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

  for (const spec of specs) addCommand(program, spec);
  for (const command of [program, ...program.commands])
    command.exitOverride((error) => {
      throw rewordMistake(error, command) ?? error;
    });
  return program;
}
