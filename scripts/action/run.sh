#!/usr/bin/env bash
# Runs hopspec and records its exit status, which the action's last step gives once the results are uploaded.
set -euo pipefail
source "$GITHUB_ACTION_PATH/scripts/action/common.sh"

declare -a targets suites options
split targets "$INPUT_TARGET"
split suites "$INPUT_SUITES"
split options "$INPUT_OPTIONS"
common=("--out=$WORK_FOLDER/results")
[ -z "$INPUT_BASELINE" ] || common+=("--baseline=$INPUT_BASELINE")

launch=()
if [ "$INPUT_MERGE" = true ]; then
  mkdir -p "$WORK_FOLDER/shards"
  mapfile -t shards < <(find "$WORK_FOLDER/shards" -maxdepth 2 -name results.json -printf '%h\n' | sort)
  [ ${#shards[@]} != 0 ] || { echo '::error title=hopspec::No job uploaded a shard for this target.' && exit 2; }
  arguments=(merge "${common[@]}" -- "${shards[@]}")
else
  arguments=(run "--target=${targets[0]}")
  [ ${#targets[@]} = 1 ] || arguments=(interop "${targets[@]/#/--targets=}")
  [ -z "$INPUT_SHARD" ] || arguments+=("--shard=$INPUT_SHARD")
  arguments+=("--runtime=$INPUT_RUNTIME" "${options[@]}" "${common[@]}" -- "${suites[@]}")
  [ "$INPUT_RUNTIME" = memory ] || launch=(as_root)
fi

# When a job is cancelled or times out, the runner signals this shell alone, and kills it ten seconds later.
# Removing a lab can take longer, so the run does not depend on this shell or its output; collect.sh waits for it.
touch "$WORK_FOLDER"/{log,pid}
trap interrupt_run INT TERM
(
  status=0
  "${launch[@]}" bash -c 'echo $$ >"$1"; exec "${@:2}"' bash "$WORK_FOLDER/pid" "${hopspec[@]}" "${arguments[@]}" || status=$?
  echo "$status" >"$WORK_FOLDER/status"
) >>"$WORK_FOLDER/log" 2>&1 &
run=$!

stop_commands
tail --lines=+1 --follow --sleep-interval=0.2 --pid=$run "$WORK_FOLDER/log" &
# A signal ends a wait early.
until wait; do :; done
resume_commands
