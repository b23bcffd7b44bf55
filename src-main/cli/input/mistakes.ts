import type { Command, CommanderError } from 'commander';
import { badRequest, type ServiceError } from '../../../src-shared/api/errors.ts';
import { ValueOption } from './value-option.ts';

/** Commander's complaint in one line, with what would have been valid. Undefined if the user made no mistake. */
export function rewordMistake({ code, message, exitCode }: CommanderError, command: Command): ServiceError | undefined {
  if (exitCode === 0) return undefined;
  const complaint = message
    .replace(/^error: (.)/, (_, first: string) => first.toUpperCase())
    .replace('\n(Did you mean', ' (did you mean');
  const commands = command.commands.map((each) => each.name()).join(', ');
  const options = [...command.options, ...(command.parent?.options ?? [])];

  switch (code) {
    // No command was given, or `help` was asked about an unknown one.
    case 'commander.help': {
      const isBare = command.args.length === 0 && !command.getOptionValue('json');
      return isBare ? undefined : badRequest(`Name one of the commands: ${commands}`);
    }
    case 'commander.unknownCommand':
      return badRequest(`${complaint}; the commands are ${commands}`);
    case 'commander.unknownOption':
      return badRequest(`${complaint}; ${command.name()} takes ${options.map(({ long }) => long).join(', ')}`);
    case 'commander.excessArguments':
      return badRequest(`Unexpected "${command.args.at(-1) ?? ''}"; see "nusselt ${command.name()} --help"`);
    case 'commander.optionMissingArgument': {
      const option = options.find(({ flags }) => message.includes(flags));
      return option instanceof ValueOption ? option.missingValue() : badRequest(complaint);
    }
    default:
      return badRequest(complaint);
  }
}
