/** A study as a Slurm job array, one task and one library for each curve, and a job that merges them. */
import { formatStudy } from '../../src-shared/requests/study.ts';
import type { Sweep } from '../../src-shared/requests/sweep.ts';

export interface Cluster {
  /** The words that start `nusselt` on a compute node. */
  command: string[];
  /** The library to merge into, as an absolute path. */
  library: string;
  name: string;
  time: string;
  cpus: number;
  memory?: string | undefined;
  partition?: string | undefined;
  account?: string | undefined;
}

export const SUBMIT_SCRIPT = 'submit.sh';
/** Before the time limit, a task is told to stop and requeue itself. */
const WARNING_SECONDS = 60;
/** Ends a task whose next point takes longer than the time limit. */
const MAX_REQUEUES = 50;

/** Users' text reaches the scripts only through this, and never in an #SBATCH line, which has no quoting. */
const quoted = (word: string): string => `'${word.replaceAll("'", `'\\''`)}'`;
const commandOf = ({ command }: Cluster): string => command.map(quoted).join(' ');

function curveScript(cluster: Cluster): string {
  return `#!/bin/bash
# Computes one curve. Started again, it goes on from its last saved point.
curve="curve-$SLURM_ARRAY_TASK_ID"

requeue() {
  kill -TERM "$nusselt"
  wait "$nusselt"
  [ "\${SLURM_RESTART_COUNT:-0}" -lt ${MAX_REQUEUES} ] && scontrol requeue "$SLURM_JOB_ID"
  exit 1
}
trap requeue USR1

${commandOf(cluster)} sweep --study "$curve.toml" --db "$curve.nusselt" --jobs "\${SLURM_CPUS_PER_TASK:-1}" &
nusselt=$!
wait "$nusselt"
`;
}

function mergeScript(cluster: Cluster): string {
  return `#!/bin/bash
# Takes in whatever the tasks have saved, also those that failed.
exec ${commandOf(cluster)} merge curve-*.nusselt --db ${quoted(cluster.library)}
`;
}

function submitScript(cluster: Cluster, curves: number): string {
  const { name, time, cpus, memory, partition, account } = cluster;
  const options = Object.entries({ time, mem: memory, partition, account }).flatMap(([key, value]) =>
    value === undefined ? [] : [quoted(`--${key}=${value}`)],
  );
  return `#!/bin/bash
# Submits the study. Arguments go to sbatch. Submitting it again finishes what is left.
set -euo pipefail
cd "$(dirname "$0")"
options=(--parsable --open-mode=append ${options.join(' ')})

array=$(sbatch "\${options[@]}" ${quoted(`--job-name=${name}`)} --array=1-${curves} --cpus-per-task=${cpus} \\
  --requeue --signal=B:USR1@${WARNING_SECONDS} --output=curve-%a.log "$@" curve.sbatch)
array=\${array%%;*}
merge=$(sbatch "\${options[@]}" ${quoted(`--job-name=${name} merge`)} --dependency="afterany:$array" \\
  --output=merge.log "$@" merge.sbatch)
echo "Submitted the array $array, and the merge \${merge%%;*} after it."
`;
}

/** By name. They all go into one folder, which the compute nodes must see. */
export function slurmFiles(curves: Sweep[], cluster: Cluster): Map<string, string> {
  return new Map([
    ...curves.map((curve, index): [string, string] => [`curve-${index + 1}.toml`, formatStudy(curve)]),
    ['curve.sbatch', curveScript(cluster)],
    ['merge.sbatch', mergeScript(cluster)],
    [SUBMIT_SCRIPT, submitScript(cluster, curves.length)],
  ]);
}
