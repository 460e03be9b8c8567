#!/usr/bin/env bash
# Runs an experiment as a Slurm job array, one shard a task, and then merges the shards.
set -euo pipefail

# Slurm runs this same file in each job, in the results folder.
case ${1:-} in
  --shard-job)
    # A job that was given a whole node, or no number of CPUs, has no CPUs per task.
    exec "$2" run "$3" --shard "$SLURM_ARRAY_TASK_ID/$4" \
      --threads "${SLURM_CPUS_PER_TASK:-${SLURM_CPUS_ON_NODE:-1}}" \
      --output "shard-$SLURM_ARRAY_TASK_ID-of-$4.json"
    ;;
  --merge-job)
    exec "$2" merge shard-*-of-"$3".json --format json --output results.json
    ;;
esac

refuse() {
  printf '%s\n' "$*" >&2
  exit 2
}

absolute() { [[ $1 == /* ]] && echo "$1" || echo "$PWD/$1"; }

[ $# -ge 3 ] || refuse "Usage: eonlab-slurm EXPERIMENT SHARDS FOLDER [SBATCH OPTION...]

Submits SHARDS tasks, and a job that merges them into FOLDER/results.json.
With --array=%4, at most 4 tasks run at once.
After a failure, run the same command again: only what is missing is simulated.
It uses the command named by EONLAB, or else the eonlab beside this script or on PATH."

experiment=$(absolute "$1") shards=$2 folder=$(absolute "$3")
shift 3
[ -f "$experiment" ] || refuse "There is no experiment file $experiment."
[[ $shards =~ ^[1-9][0-9]*$ ]] || refuse "SHARDS is '$shards'. Give a whole number from 1 up."
command -v sbatch >/dev/null || refuse "sbatch is not on PATH. Run this on a Slurm cluster."
eonlab=$(PATH=$(dirname "$0"):$PATH command -v "${EONLAB:-eonlab}") ||
  refuse "Cannot find ${EONLAB:-eonlab}. Put it on PATH, or set EONLAB to its path."
eonlab=$(absolute "$eonlab")

# The script makes the array itself, and takes from --array only a limit on tasks at once.
options=() tasks=0-$((shards - 1)) asked=${SBATCH_ARRAY_INX:-}
unset SBATCH_ARRAY_INX
while [ $# -gt 0 ]; do
  case $1 in
    -a | --ar | --arr | --arra | --array)
      [ $# -ge 2 ] || refuse "$1 needs a value, such as %4."
      asked=$2
      shift
      ;;
    --ar=* | --arr=* | --arra=* | --array=*) asked=${1#*=} ;;
    -a?*) asked=${1#-a} ;;
    *) options+=("$1") ;;
  esac
  shift
done
# Every bash reads a pattern alike if it is in a variable.
allowed="^($tasks)?(%[1-9][0-9]*)?\$" names_clusters=' (-M|--clusters)'
[[ $asked =~ $allowed ]] ||
  refuse "--array is '$asked', but the tasks are $tasks. Give only a limit, as in --array=%4."
at_once=${BASH_REMATCH[2]}

most=$(scontrol show config 2>/dev/null | sed -n 's/^MaxArraySize *= *//p' || true)
[ "$shards" -le "${most:-$shards}" ] ||
  refuse "SHARDS is $shards, but this cluster's MaxArraySize is $most. Use fewer shards."

# The jobs run a copy with the content of the experiment's files in it, so later edits cannot
# reach them. All that the folder already holds must be of that same experiment.
study=$("$eonlab" check --runnable "$experiment")
copy=$folder/logs/study.json known=''
for file in "$copy" "$folder"/results.json "$folder"/shard-*-of-*.json{,.partial}; do
  [ -e "$file" ] || continue
  [ "$("$eonlab" check "$file" 2>/dev/null)" = "$study" ] ||
    refuse "$folder was used for another experiment, or for other files: see $file. Choose a new folder."
  known=yes
done
# Release 1.0.0 kept a plain copy under this name.
! cmp -s "$experiment" "$folder/logs/experiment.json" || known=yes
for file in "$folder"/logs/{merge,shard-[0-9]*}.log; do
  [ -n "$known" ] || [ ! -e "$file" ] ||
    refuse "$file is not a log of this study, and would be replaced. Choose a new folder."
done
mkdir -p "$folder/logs"
[ -e "$copy" ] || printf '%s\n' "$study" >"$copy"

# submit NAME OPTION... SCRIPT ARGUMENT...: prints "ID", or "ID;CLUSTER".
submit() { sbatch --parsable --job-name="$1" ${options[@]+"${options[@]}"} --chdir="$folder" "${@:2}"; }

array=$(submit eonlab --array="$tasks$at_once" --output=logs/shard-%a.log \
  "$0" --shard-job "$eonlab" "$copy" "$shards")
# A dependency holds only within one cluster, so the merge goes where the array went.
if [[ $array == *\;* && " ${options[*]-} ${SBATCH_CLUSTERS:+-M}" =~ $names_clusters ]]; then
  options+=("--clusters=${array#*;}")
fi
array=${array%%;*}
# It runs however the tasks end, so that its log names the shards that are missing.
merge=$(submit eonlab-merge --dependency="afterany:$array" --output=logs/merge.log \
  "$0" --merge-job "$eonlab" "$shards")
echo "Submitted array $array ($shards shards) and job ${merge%%;*}, which writes $folder/results.json"
