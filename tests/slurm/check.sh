#!/usr/bin/env bash
# check.sh NATIVE NPM: runs scripts/eonlab-slurm.sh with each of these two commands, on a real Slurm
# of one node, made for the purpose.
set -euo pipefail

if [ $$ -ne 1 ]; then
  as_root=
  [ "$(id -u)" -eq 0 ] || as_root=sudo
  echo "Starting a private Slurm${as_root:+, with sudo}"
  exec $as_root unshare --net --pid --fork --mount-proc --kill-child "$0" "$@"
fi

PATH=$PATH:/usr/sbin
export EONLAB=$1
npm_command=$2
script=$PWD/examples/scripts/first-pair.js
submit=$PWD/scripts/eonlab-slurm.sh
source tests/slurm/cluster.sh

work=$(mktemp -d)
trap 'echo "The logs are in $work"' EXIT
cd "$work"
start_cluster "$work/cluster"

passed=0
expect() {
  "${@:2}" || { echo "Failed: $1" >&2 && exit 1; }
  echo "ok: $1"
  passed=$((passed + 1))
}

# Results as CSV, without the columns of decision time: only they may differ between runs.
numbers() {
  "$EONLAB" "$@" --format csv | awk -F, '
    NR == 1 { for (i = 1; i <= NF; i++) timed[i] = $i ~ /decision_us/ }
    { for (i = 1; i <= NF; i++) if (!timed[i]) printf "%s,", $i; print "" }'
}

merged_equals_one_process() { numbers merge "$1/results.json" | cmp - one-process.csv; }

run_array() {
  "$submit" study.json 3 "$@"
  await 'the jobs to end' queue_is_empty
}

cat >study.json <<END
{"topology": "euro28", "algorithms": ["bb-cost", "mcmf"], "loads": [80, 120],
 "requests": 200000, "runs": 6}
END
numbers run study.json >one-process.csv

run_array 'whole study'
expect 'merged shards equal one process' merged_equals_one_process 'whole study'

# Decision times are in these files, so a shard that was simulated again would differ.
sha256sum whole\ study/shard-[02]-of-3.json >kept.sums
rm whole\ study/{shard-1-of-3,results}.json
run_array 'whole study'
expect 'a lost shard is made again' merged_equals_one_process 'whole study'
expect 'finished shards are left as they were' sha256sum --check --quiet kept.sums

sed s/80/90/ study.json >edited.json
expect 'an edited experiment is refused the same folder' \
  grep 'another experiment' <("$submit" edited.json 3 'whole study' 2>&1)

# A shard has eight long runs, and is killed once it has saved the first.
saved_a_run() { grep -qs '"mean": *[0-9]' killed/shard-0-of-3.json.partial; }
"$submit" study.json 3 killed --time=10 | tee submitted
array=$(grep -om1 '[0-9]\+' submitted | head -n 1)
await 'a run to be saved' saved_a_run
scancel --signal=KILL "${array}_0"
await 'the jobs to end' queue_is_empty
expect 'the merge names a killed shard' grep 'shard 0' killed/logs/merge.log
expect 'and writes no results' test ! -e killed/results.json
run_array killed
expect 'a killed shard keeps its finished runs' grep 'Already done' killed/logs/shard-0.log
expect 'and ends equal to one process' merged_equals_one_process killed

cp "$script" mine.js
cat >study.json <<END
{"topology": "nsfnet", "algorithms": ["bb-cost", {"id": "script", "file": "mine.js"}],
 "loads": [300], "requests": 20000, "runs": 3}
END
expect 'the native command is not submitted with a script' \
  grep 'npm package' <("$submit" study.json 3 script 2>&1)
EONLAB=$npm_command numbers run study.json >one-process.csv
EONLAB=$npm_command run_array script --cpus-per-task=2
expect "a script's merged shards equal one process" merged_equals_one_process script

trap - EXIT
rm -rf "$work"
echo "$passed passed, 0 failed"
