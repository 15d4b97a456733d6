#!/bin/sh
# One Slurm job of submit.sh: runs its arguments, as a shard if it is part of an array.
[ -n "${SLURM_ARRAY_TASK_ID:-}" ] || exec "$@"
exec "$@" --shard "$SLURM_ARRAY_TASK_ID/$SLURM_ARRAY_TASK_COUNT" --threads "$SLURM_CPUS_PER_TASK"
