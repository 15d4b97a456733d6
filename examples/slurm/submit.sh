#!/bin/sh
# Runs a campaign as a Slurm job array whose shards share one result folder, and merges them when all have finished.
# Submitting the same command again goes on where the shards stopped.
#
#   examples/slurm/submit.sh SHARDS FOLDER run|rates SCENARIO [more options of cobeam]
#
#   COBEAM_CPUS    processors, and so threads, for each shard; by default 4
#   COBEAM_MEMORY  memory for each shard, as for sbatch --mem; by default 8G
#   COBEAM         the launcher; by default that of the checkout or archive that holds this script
#
# Slurm's own variables, such as SBATCH_PARTITION and SBATCH_TIMELIMIT, apply to both jobs.
set -eu

[ $# -ge 4 ] || { echo "usage: $0 SHARDS FOLDER run|rates SCENARIO [options]" >&2; exit 2; }
shards=$1 folder=$2
shift 2
here=$(cd "$(dirname "$0")" && pwd)
cobeam=$here/../../cobeam
[ -f "$cobeam" ] || cobeam=$here/../../bin/cobeam
cobeam=${COBEAM:-$cobeam}
cpus=${COBEAM_CPUS:-4} memory=${COBEAM_MEMORY:-8G}

# Build here, because compute nodes often have no network.
"$cobeam" --version >/dev/null

# Slurm may accept a job that fits no node, and leave it pending for ever.
if ! reason=$(sbatch --test-only --cpus-per-task="$cpus" --mem="$memory" "$here/job.sh" 2>&1); then
  echo "$reason" >&2
  echo "Nothing was submitted: Slurm cannot run a shard with COBEAM_CPUS=$cpus and COBEAM_MEMORY=$memory." >&2
  exit 1
fi

array=$(sbatch --parsable --job-name=cobeam --array="1-$shards" --cpus-per-task="$cpus" --mem="$memory" \
  "$here/job.sh" "$cobeam" "$@" --out "$folder")
sbatch --job-name=cobeam-merge --dependency="afterok:${array%%;*}" --kill-on-invalid-dep=yes --mem=2G \
  "$here/job.sh" "$cobeam" merge "$folder"
