/** A main process for tests to kill. It submits one request, and prints its solver's pid once a point is stored. */
import { subscribe } from 'node:diagnostics_channel';
import type { ChildProcess } from 'node:child_process';
import { forkLauncher } from '../../../src-main/runs/fork-launcher.ts';
import { openService } from '../../../src-main/service.ts';
import type { RequestInput } from '../../../src-shared/requests/schemas.ts';

let solver: ChildProcess;
subscribe('child_process', (message) => (solver = (message as { process: ChildProcess }).process));

const [library, request] = process.argv.slice(2);
const launcher = forkLauncher(new URL('scripted-solver.ts', import.meta.url));
const service = openService({ library, launcher, version: '1.2.3' });
service.subscribe(({ type }) => type === 'solutions-added' && console.log(String(solver.pid)));
await service.runs.submit({ request: JSON.parse(request) as RequestInput });
