#!/usr/bin/env bash
# Follows the run, also when the job was cancelled or timed out: waits for it, and says what it left.
set -euo pipefail
source "$GITHUB_ACTION_PATH/scripts/action/common.sh"

[ -f "$WORK_FOLDER/log" ] || exit 0
interrupt_run
# A cancelled job has five minutes left, and the upload needs some of them.
while [ ! -s "$WORK_FOLDER/status" ] && [ $SECONDS -lt 180 ]; do sleep 0.2; done

if [ ! -f "$WORK_FOLDER/results/results.json" ]; then
  echo '::error title=hopspec::There are no results. The log of the step "Run hopspec" gives the cause.'
  echo status=2 >>"$GITHUB_OUTPUT"
  exit 2
fi
give_back "$WORK_FOLDER/results"
echo "status=$(cat "$WORK_FOLDER/status" 2>/dev/null || echo 2)" >>"$GITHUB_OUTPUT"
echo reported=true >>"$GITHUB_OUTPUT"
