import type { Argument, Command, Option } from 'commander';

export interface CommandSpec<Flags, Value = number | undefined> {
  name: string;
  /** One line, for the list of commands. */
  summary: string;
  description: string;
  /** It parses to a `Value`: by default the id of a run or a solution. */
  argument?: Argument;
  options: Option[];
  /** What follows the command's name. */
  examples: string[];
  run(flags: Flags, argument: Value): Promise<void>;
}

export function addCommand(program: Command, spec: CommandSpec<object, unknown>): void {
  const command = program.command(spec.name).summary(spec.summary).description(spec.description);
  if (spec.argument) command.addArgument(spec.argument);
  for (const option of spec.options) command.addOption(option);
  command.addHelpText('after', examplesSection(spec.examples.map((rest) => `${spec.name} ${rest}`)));
  command.action(() => spec.run(command.optsWithGlobals(), command.processedArgs[0]));
}

export function examplesSection(commands: string[]): string {
  return ['', 'Examples:', ...commands.map((command) => `  nusselt ${command}`.trimEnd())].join('\n');
}
