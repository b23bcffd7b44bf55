import { resolve } from 'node:path';
import { Option } from 'commander';
import type { CommandSpec } from '../input/command.ts';
import { jobsOption, type LibraryFlags } from '../input/options.ts';
import type { Quantity } from '../input/quantities.ts';
import { ValueOption } from '../input/value-option.ts';
import { nextStopSignal, releaseStopSignals } from '../interruption.ts';
import { print, printJson, tell } from '../output/terminal.ts';
import { withService } from '../with-service.ts';

interface ServeFlags extends LibraryFlags {
  port?: number;
  jobs?: number;
  newToken?: true;
}

const USUAL_PORTS = Array.from({ length: 20 }, (_, index) => 17080 + index);

const portNumber: Quantity<number> = {
  expected: 'a whole number up to 65535, or 0 for any free port',
  read: (text) => (/^\d+$/.test(text) && Number(text) <= 65535 ? Number(text) : undefined),
};

export const serve: CommandSpec<ServeFlags> = {
  name: 'serve',
  summary: 'serve the workbench to a browser',
  description:
    'Serve the workbench on this machine only, and print its link. From another machine, forward the port with ' +
    'ssh -L. Runs go on when the tab closes, for as long as this command does.',
  options: [
    new ValueOption('--port <n>', 'the port, or 0 for any', portNumber, `the first free one from ${USUAL_PORTS[0]}`),
    new Option('--new-token', 'make the links printed before useless'),
    jobsOption(),
  ],
  examples: ['', '--port 8000 --db rolls.nusselt'],
  run: serveUntilStopped,
};

async function serveUntilStopped(flags: ServeFlags): Promise<void> {
  const [{ startServer }, { loadSecret, secretPath }, { readAssets }, { BUILT }, { defaultLibraryPath }] =
    await Promise.all([
      import('../../server/server.ts'),
      import('../../server/token.ts'),
      import('../../hosting/page.ts'),
      import('../../hosting/built.ts'),
      import('../../store/location.ts'),
    ]);
  const library = resolve(flags.db ?? defaultLibraryPath());
  const stopped = nextStopSignal();

  await withService({ db: library, jobs: flags.jobs }, async (service) => {
    // Opens the library, so that a bad file is reported here and not in the page.
    await service.runs.list({});
    const server = await startServer({
      service,
      library,
      assets: readAssets(BUILT.renderer),
      secret: loadSecret(secretPath(), flags.newToken ?? false, tell),
      ports: flags.port === undefined ? USUAL_PORTS : [flags.port],
    });
    const { url, port } = server;
    if (flags.json) printJson({ url, port });
    else print([url]);
    tell(`Open this link in a browser; from elsewhere, first "ssh -L ${port}:127.0.0.1:${port} HOST". Ctrl-C stops.`);
    await stopped;
    await server.close();
  }).finally(releaseStopSignals);
}
