#!/bin/sh
# One Slurm job of submit.sh: runs its arguments, as a shard if it is part of an array.
set -eu

# Unless Slurm confines the job to a cgroup, Java would size its heap by the whole node. A user's own -Xmx comes later
# and wins.
if [ "${SLURM_MEM_PER_NODE:-0}" -gt 0 ]; then
  export JAVA_OPTS="-Xmx$((SLURM_MEM_PER_NODE * 7 / 10))m ${JAVA_OPTS:-}"
fi

[ -n "${SLURM_ARRAY_TASK_ID:-}" ] || exec "$@"
exec "$@" --shard "$SLURM_ARRAY_TASK_ID/$SLURM_ARRAY_TASK_COUNT" --threads "$SLURM_CPUS_PER_TASK"
