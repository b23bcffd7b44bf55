/** A private Slurm of one node on the loopback address, from Debian's packages. It needs root. */
import { execFileSync, spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { chmodSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { availableParallelism, hostname } from 'node:os';
import { join } from 'node:path';
import { expect, vi } from 'vitest';

export const hasSlurm =
  process.getuid?.() === 0 && ['slurmctld', 'slurmd', 'munged'].every((name) => existsSync(`/usr/sbin/${name}`));

export const MAX_ARRAY_SIZE = 4;

async function freePort() {
  const server = createServer();
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

export const slurm = (command, ...args) => execFileSync(command, args, { encoding: 'utf8', stdio: 'pipe' }).trim();

/** Sets SLURM_CONF for this process and its children. Returns the function that stops the cluster. */
export async function startSlurm(folder) {
  const at = (name) => join(folder, name);
  const host = hostname().split('.')[0];
  for (const name of ['state', 'spool']) mkdirSync(at(name));
  chmodSync(folder, 0o755);
  writeFileSync(at('munge.key'), randomBytes(128), { mode: 0o600 });
  process.env.SLURM_CONF = at('slurm.conf');
  writeFileSync(
    at('slurm.conf'),
    `ClusterName=test
SlurmctldHost=${host}(127.0.0.1)
SlurmctldPort=${await freePort()}
SlurmdPort=${await freePort()}
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
AuthInfo=socket=${at('munge.socket')},cred_expire=5
SlurmUser=root
StateSaveLocation=${at('state')}
SlurmdSpoolDir=${at('spool')}
SlurmctldPidFile=${at('slurmctld.pid')}
SlurmdPidFile=${at('slurmd.pid')}
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
MaxArraySize=${MAX_ARRAY_SIZE}
SchedulerParameters=sched_interval=2,batch_sched_delay=1
ReturnToService=2
SlurmdParameters=config_overrides
NodeName=${host} NodeAddr=127.0.0.1 CPUs=${Math.max(3, availableParallelism())} RealMemory=4000
PartitionName=main Nodes=ALL Default=YES State=UP
`,
  );
  const daemon = (name, ...args) => spawn(`/usr/sbin/${name}`, args, { stdio: 'ignore' });
  const files = Object.entries({ socket: 'socket', 'key-file': 'key', 'pid-file': 'pid', 'seed-file': 'seed' });
  const daemons = [
    daemon('munged', '--foreground', '--force', ...files.map(([flag, name]) => `--${flag}=${at(`munge.${name}`)}`)),
  ];
  await vi.waitUntil(() => existsSync(at('munge.socket')), 20_000);
  daemons.push(daemon('slurmctld', '-D'), daemon('slurmd', '-D'));
  const stop = () => daemons.forEach((each) => each.kill('SIGKILL'));
  try {
    await vi.waitFor(() => expect(slurm('sinfo', '-h', '-o', '%t')).toBe('idle'), { timeout: 60_000, interval: 500 });
  } catch (error) {
    stop();
    throw error;
  }
  return stop;
}
