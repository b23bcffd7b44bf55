/** A study as a Slurm job array, one task and one library for each curve, and a job that merges them. */
import type { Job } from '../../src-shared/requests/bifurcations.ts';
import { formatStudy } from '../../src-shared/requests/study.ts';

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
/** Slurm's default MaxArraySize, less the index 0. */
export const USUAL_LONGEST_ARRAY = 1000;
/** Slurm warns a task at least this long before its time limit, and up to a minute sooner. */
const WARNING_SECONDS = 60;
/** A warned task works on until this long before its limit, or else a short limit would leave it no time at all. */
const STOPPING_SECONDS = 15;
/** Ends a task whose next point takes longer than the time limit. */
const MAX_REQUEUES = 50;

/** Users' text reaches the scripts only through this, and never in an #SBATCH line, which has no quoting. */
const quoted = (word: string): string => `'${word.replaceAll("'", `'\\''`)}'`;
const commandOf = ({ command }: Cluster): string => command.map(quoted).join(' ');

function curveScript(cluster: Cluster): string {
  return `#!/bin/bash
# Computes one curve. Started again, it goes on from its last saved point.
warned=
trap 'warned=yes' USR1
export NUSSELT_SHARED_DISK=1
curve="curve-$((SLURM_ARRAY_TASK_ID + \${1:-0}))"
# Not SLURM_JOB_ID, which for one task of an array names the whole array.
task="\${SLURM_ARRAY_JOB_ID}_$SLURM_ARRAY_TASK_ID"

${commandOf(cluster)} sweep --study "$curve.toml" --db "$curve.nusselt" --jobs "\${SLURM_CPUS_PER_TASK:-1}" &
nusselt=$!
[ -n "$warned" ] || wait "$nusselt"
status=$?
[ -n "$warned" ] || exit "$status"

# The time limit is near.
end=$(SLURM_TIME_FORMAT=%s squeue --noheader --jobs="$task" --format=%e)
[[ $end =~ ^[0-9]+$ ]] && ((end - $(date +%s) < ${3 * WARNING_SECONDS})) || end=0
while ((end - $(date +%s) > ${STOPPING_SECONDS})) && kill -0 "$nusselt" 2>/dev/null; do sleep 1; done
kill -TERM "$nusselt" 2>/dev/null
wait "$nusselt"
status=$?
# 143: it was stopped, and had neither finished nor failed.
((status == 143 && \${SLURM_RESTART_COUNT:-0} < ${MAX_REQUEUES})) && scontrol requeue "$task"
exit "$status"
`;
}

function mergeScript(cluster: Cluster): string {
  return `#!/bin/bash
# Takes in whatever the tasks have saved, also those that failed.
export NUSSELT_SHARED_DISK=1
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

# A study with more curves than one array may hold is split.
size=$(scontrol show config 2>/dev/null | awk '$1 == "MaxArraySize" { print $3 }') || true
longest=$((\${size:-${USUAL_LONGEST_ARRAY + 1}} - 1))
((longest > 0)) || { echo "This cluster allows no job arrays (MaxArraySize = $size)." >&2; exit 1; }
arrays=
for ((before = 0; before < ${curves}; before += longest)); do
  count=$((${curves} - before < longest ? ${curves} - before : longest))
  log=curve-%a.log
  ((before == 0)) || log="curve-$before+%a.log"
  array=$(sbatch "\${options[@]}" ${quoted(`--job-name=${name}`)} --array="1-$count" --cpus-per-task=${cpus} \\
    --requeue --signal=B:USR1@${WARNING_SECONDS} --output="$log" "$@" curve.sbatch "$before")
  arrays+=":\${array%%;*}"
  echo "Submitted the array \${array%%;*}, for curves $((before + 1)) to $((before + count))."
done
merge=$(sbatch "\${options[@]}" ${quoted(`--job-name=${name} merge`)} --dependency="afterany$arrays" \\
  --output=merge.log "$@" merge.sbatch)
echo "Submitted the merge \${merge%%;*}, to follow."
`;
}

/** The stem of a task's files. */
export const curveName = (index: number): string => `curve-${index + 1}`;

/** By name. They all go into one folder, which the compute nodes must see. */
export function slurmFiles(curves: Job[], cluster: Cluster): Map<string, string> {
  return new Map([
    ...curves.map((curve, index): [string, string] => [`${curveName(index)}.toml`, formatStudy(curve)]),
    ['curve.sbatch', curveScript(cluster)],
    ['merge.sbatch', mergeScript(cluster)],
    [SUBMIT_SCRIPT, submitScript(cluster, curves.length)],
  ]);
}
