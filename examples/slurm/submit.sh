#!/bin/sh
# Runs a campaign as a Slurm job array whose shards share one result folder, and merges them when all have finished.
# Submitting the same command again goes on where the shards stopped.
#
#   examples/slurm/submit.sh SHARDS FOLDER run|rates SCENARIO [more options of cobeam]
#
# Slurm's own variables, such as SBATCH_PARTITION and SBATCH_TIMELIMIT, apply to both jobs.
set -eu

[ $# -ge 4 ] || { echo "usage: $0 SHARDS FOLDER run|rates SCENARIO [options]" >&2; exit 2; }
shards=$1 folder=$2
shift 2
here=$(cd "$(dirname "$0")" && pwd)
cobeam=${COBEAM:-$here/../../cobeam}

# Build here, because compute nodes often have no network.
"$cobeam" --version >/dev/null

array=$(sbatch --parsable --job-name=cobeam --array="1-$shards" --cpus-per-task=4 --mem=8G \
  "$here/job.sh" "$cobeam" "$@" --out "$folder")
sbatch --job-name=cobeam-merge --dependency="afterok:${array%%;*}" --kill-on-invalid-dep=yes --mem=2G \
  "$here/job.sh" "$cobeam" merge "$folder"
