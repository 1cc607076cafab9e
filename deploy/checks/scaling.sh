#!/usr/bin/env bash
# Measures what workers gain on one instance. Run it on an idle machine with two cores or more.
#   deploy/checks/scaling.sh FILE [solve options]
# It solves four times: with one and with two one-thread workers, on two threads in one process,
# and on one thread with one worker. Times run from the first task, so start-up is left out.
set -euo pipefail
# shellcheck source=deploy/common.sh
source "$(dirname "$0")/../common.sh"
[ $# -ge 1 ] || usage
scratch=$(mktemp -d)
trap 'dismiss; rm -rf "$scratch"' EXIT
cluster=$home/deploy/local.sh
export WOLFEPACK

# Runs a solve, and prints its name, status, cost, nodes and seconds.
measure() {
  local name=$1
  shift
  "$@" --json --quiet --trace "$scratch/$name.trace" >"$scratch/$name.json"
  jq '.otherData.seconds - ([.traceEvents[].ts | numbers] | min) / 1e6' "$scratch/$name.trace" >"$scratch/$name"
  jq -r --arg name "$name" --argjson seconds "$(cat "$scratch/$name")" \
    '"\($name): \(.status) \(.cost), \(.nodes) nodes, \($seconds * 10 | round / 10) s"' "$scratch/$name.json"
}

ratio() { jq -rn --arg text "$1" "\$text + \": \" + ($2 / $3 * 100 | round / 100 | tostring)"; }

measure one-worker "$cluster" 1 "$@" --parallel nodes
measure two-workers "$cluster" 2 "$@"
measure two-threads "$WOLFEPACK" solve "$@" --threads 2
measure thread-and-worker "$cluster" 1 "$@" --threads 1

projected=$("$WOLFEPACK" project "$scratch/one-worker.trace" --workers 2 | awk '$1 == 2 { print $2 }')
cd "$scratch"
ratio "speed-up of two workers over one" "$(cat one-worker)" "$(cat two-workers)"
ratio "nodes of two workers over one" "$(jq .nodes two-workers.json)" "$(jq .nodes one-worker.json)"
ratio "time of a thread and a worker over two threads" "$(cat thread-and-worker)" "$(cat two-threads)"
ratio "projected over measured time of two workers" "$projected" "$(cat two-workers)"
