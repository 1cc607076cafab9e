#!/usr/bin/env bash
# Solves on a SLURM allocation: the first task's share goes to the coordinator, the rest to workers.
#   WOLFEPACK=/path/to/wolfepack sbatch --nodes 8 --cpus-per-task 32 deploy/slurm.sbatch FILE [solve options]
# Shortly before its time runs out, the job saves the search and requeues itself. After that, or
# after a preemption or a node failure, it resumes. RUN_DIR (default wolfepack-JOBID), which every
# node must see, holds the key, the checkpoint, result.json and best.sol. Where the site forbids a
# requeue, the job fails with exit 75; submit it again with the same RUN_DIR to resume.
# With `serve [serve options]` in place of FILE it keeps a standing cluster, whose state is in
# RUN_DIR/state. Its page is on the first node's loopback; the job's output has the ssh tunnel to it.
# Workers reach the coordinator at the address that SLURM has for its node. For another network, set
# COORDINATOR_SUFFIX (such as -ib, added to the node's host name) or, for the first start alone,
# COORDINATOR_HOST.
#SBATCH --job-name=wolfepack
#SBATCH --requeue
#SBATCH --no-kill
#SBATCH --open-mode=append
#SBATCH --signal=B:USR1@120
set -euo pipefail

wolfepack=${WOLFEPACK:-wolfepack}
run=${RUN_DIR:-wolfepack-$SLURM_JOB_ID}

# A node's name is SLURM's own, and need not resolve.
node_field() { scontrol show node "$SLURMD_NODENAME" | tr ' ' '\n' | sed -n "s/^$1=//p"; }

# A requeued job may be on other nodes.
if [ -n "${COORDINATOR_HOST:-}" ] && [ "${SLURM_RESTART_COUNT:-0}" = 0 ]; then
  host=$COORDINATOR_HOST
elif [ -n "${COORDINATOR_SUFFIX:-}" ]; then
  host=$(node_field NodeHostName)$COORDINATOR_SUFFIX
else
  host=$(node_field NodeAddr)
fi
address=${host:?SLURM gives no address for $SLURMD_NODENAME}:$((20000 + SLURM_JOB_ID % 10000))
threads=${SLURM_CPUS_PER_TASK:-1}
tasks=${SLURM_NTASKS:-$SLURM_JOB_NUM_NODES}
mkdir -p "$run"
[ -e "$run/key" ] || "$wolfepack" keygen "$run/key"

# Task 0 is on this node, and ends at once to leave its cores to the coordinator.
# shellcheck disable=SC2016
srun --ntasks "$tasks" --cpus-per-task "$threads" --no-kill --kill-on-bad-exit=0 --wait=0 \
  sh -c '[ "$SLURM_PROCID" = 0 ] || exec "$@"' sh \
  "$wolfepack" worker --join "$address" --key "$run/key" --threads "$threads" --once --quiet &

here=(--listen "$address" --key "$run/key" --threads "$threads")
serving=''
if [ "${1:-}" = serve ]; then
  serving=yes page=$((10000 + SLURM_JOB_ID % 10000))
  [[ " $* " == *" --http"[\ =]* ]] || {
    set -- "$@" --http "127.0.0.1:$page"
    echo "For the page: ssh -N -L 8080:127.0.0.1:$page $host" >&2
  }
  "$wolfepack" "$@" "${here[@]}" --state "$run/state" &
else
  "$wolfepack" solve "${here[@]}" \
    --checkpoint "$run/checkpoint" --out "$run/best.sol" --json "$@" >"$run/result.json" &
fi
coordinator=$!

out_of_time='' signalled=yes
trap 'signalled=yes out_of_time=yes; kill "$coordinator" || true' USR1
trap 'signalled=yes; kill "$coordinator" || true' TERM
while [ "$signalled" ]; do
  signalled='' code=0
  wait "$coordinator" || code=$?
done

if [ "$out_of_time" ] && { [ "$serving" ] || grep -qE '"status": ?"(feasible|unknown)"' "$run/result.json"; }; then
  # scontrol may refuse, and a requeue that is granted ends this script with SIGTERM.
  trap - TERM
  if scontrol requeue "$SLURM_JOB_ID"; then sleep 60; fi
  echo "The search is not finished and the job was not requeued. Submit it again with RUN_DIR=$run" >&2
  exit 75
fi
exit "$code"
