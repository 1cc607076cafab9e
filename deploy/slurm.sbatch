#!/usr/bin/env bash
# Solves on a SLURM allocation: the first task's share goes to the coordinator, the rest to workers.
#   WOLFEPACK=/path/to/wolfepack sbatch --nodes 8 --cpus-per-task 32 deploy/slurm.sbatch FILE [solve options]
# Shortly before its time runs out, the job saves the search and requeues itself. After that, or
# after a preemption or a node failure, it resumes. RUN_DIR (default wolfepack-JOBID), which every
# node must see, holds the key, the checkpoint, result.json and best.sol.
#SBATCH --job-name=wolfepack
#SBATCH --requeue
#SBATCH --no-kill
#SBATCH --open-mode=append
#SBATCH --signal=B:USR1@120
set -euo pipefail

wolfepack=${WOLFEPACK:-wolfepack}
run=${RUN_DIR:-wolfepack-$SLURM_JOB_ID}
address=${COORDINATOR_HOST:-$SLURMD_NODENAME}:$((20000 + SLURM_JOB_ID % 10000))
threads=${SLURM_CPUS_PER_TASK:-1}
tasks=${SLURM_NTASKS:-$SLURM_JOB_NUM_NODES}
mkdir -p "$run"
[ -e "$run/key" ] || "$wolfepack" keygen "$run/key"

# Task 0 is on this node, and ends at once to leave its cores to the coordinator.
# shellcheck disable=SC2016
srun --ntasks "$tasks" --cpus-per-task "$threads" --no-kill --kill-on-bad-exit=0 --wait=0 \
  sh -c '[ "$SLURM_PROCID" = 0 ] || exec "$@"' sh \
  "$wolfepack" worker --join "$address" --key "$run/key" --threads "$threads" --once --quiet &

"$wolfepack" solve --listen "$address" --key "$run/key" --threads "$threads" \
  --checkpoint "$run/checkpoint" --out "$run/best.sol" --json "$@" >"$run/result.json" &
coordinator=$!

out_of_time='' signalled=yes
trap 'signalled=yes out_of_time=yes; kill "$coordinator" || true' USR1
trap 'signalled=yes; kill "$coordinator" || true' TERM
while [ "$signalled" ]; do
  signalled='' code=0
  wait "$coordinator" || code=$?
done

if [ "$out_of_time" ] && grep -qE '"status": ?"(feasible|unknown)"' "$run/result.json"; then
  scontrol requeue "$SLURM_JOB_ID"
fi
exit "$code"
