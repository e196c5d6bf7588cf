#!/usr/bin/env bash
# Installs what the targets and the runtime need, and the guest only if this runner's kernel cannot serve them.
set -euo pipefail
source "$GITHUB_ACTION_PATH/scripts/action/common.sh"

# Only on a machine that ends with the job. Its kernel keeps VRF and MPLS in a package of their own.
if [ "${RUNNER_ENVIRONMENT:-}" = github-hosted ]; then
  load() { sudo modprobe -a vrf mpls_router mpls_iptunnel ip_tables ip6_tables; }
  load || { sudo apt-get install --yes "linux-modules-extra-$(uname -r)" && load; } ||
    echo '::notice title=hopspec::This kernel lacks VRF or MPLS. Targets that need them run in the QEMU guest.'
fi

declare -a targets options
split targets "$INPUT_TARGET"
split options "$INPUT_OPTIONS"
for option in "${options[@]}"; do
  case $option in
    --vm | --kernel | --kernel=*) targets+=(guest) ;;
    *)
      # What --node NAME=TARGET places.
      if [[ $option =~ ^--node=[^=]+=(.+)$ || ${previous:-} = --node && $option =~ ^[^=]+=(.+)$ ]]; then
        targets+=("${BASH_REMATCH[1]}")
      fi
      ;;
  esac
  previous=$option
done

# As root, like the run, so that it finds what the run will. Go's own caches stay out of the user's home.
export HOPSPEC_CACHE=${HOPSPEC_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/hopspec}
if can_sudo; then HOME=/root; fi
stop_commands
status=0
as_root "${hopspec[@]}" setup -- "$INPUT_RUNTIME" "${targets[@]}" 2>&1 || status=$?
resume_commands
give_back "$HOPSPEC_CACHE"
exit "$status"
