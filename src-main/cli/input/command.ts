import type { Argument, Command, Option } from 'commander';

export interface CommandSpec<Flags> {
  name: string;
  /** One line, for the list of commands. */
  summary: string;
  description: string;
  /** The id of a run or a solution, which is the only kind of argument there is. */
  argument?: Argument;
  options: Option[];
  /** What follows the command's name. */
  examples: string[];
  run(flags: Flags, argument: number | undefined): Promise<void>;
}

export function addCommand(program: Command, spec: CommandSpec<object>): void {
  const command = program.command(spec.name).summary(spec.summary).description(spec.description);
  if (spec.argument) command.addArgument(spec.argument);
  for (const option of spec.options) command.addOption(option);
  command.addHelpText('after', examplesSection(spec.examples.map((rest) => `${spec.name} ${rest}`)));
  command.action(() => spec.run(command.optsWithGlobals(), command.processedArgs[0] as number | undefined));
}

export function examplesSection(commands: string[]): string {
  return ['', 'Examples:', ...commands.map((command) => `  nusselt ${command}`.trimEnd())].join('\n');
}
