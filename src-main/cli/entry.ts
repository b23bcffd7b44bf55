/** The command line's process: runs one command and turns its outcome into an exit status. */
import { ServiceError, messageOf } from '../../src-shared/api/errors.ts';
import { Interruption } from './interruption.ts';
import { printJson, tell, tolerateClosedStreams } from './output/terminal.ts';
import { runProgram } from './program.ts';

const args = process.argv.slice(2);

tolerateClosedStreams();
runProgram(args).catch(reportFailure);

function reportFailure(error: unknown): void {
  const message = messageOf(error);
  const code = error instanceof ServiceError || error instanceof Interruption ? error.code : 'internal';
  tell(`nusselt: ${message}`);
  // The arguments may be what failed, so the parsed options cannot be asked.
  if (args.includes('--json')) printJson({ error: { code, message } });
  process.exitCode = code === 'bad-request' ? 2 : 1;
  if (error instanceof Interruption) error.raiseOnExit();
}
