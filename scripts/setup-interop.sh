#!/usr/bin/env bash
# Builds the named recipes of scripts/interop/, on Debian or Ubuntu; without a name, all that the interop tests need.
# What is up to date is left alone. `hopspec setup` knows which recipes a target needs.
set -euo pipefail
umask 022

scripts=$(cd "$(dirname "$0")/interop" && pwd)
recipe=$(cd "$scripts/../../labs/image" && pwd)
cache=$(realpath -m "${HOPSPEC_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/hopspec}")
PATH=$PATH:/usr/sbin:/sbin
for file in "$scripts"/*.sh; do source "$file"; done

wanted=("$@")
[ $# != 0 ] || wanted=("${RECIPES[@]}")
outdated=()
for name in "${wanted[@]}"; do
  [[ " ${RECIPES[*]} " = *" $name "* ]] || die "there is no recipe \"$name\"; there are ${RECIPES[*]}"
  if [ -f "$scripts/$name.sh" ] && ! is_current "$name"; then outdated+=("$name"); fi
done

command -v apt-get >/dev/null || die 'this needs Debian or Ubuntu; docs/runtimes.md lists what it installs'
[ ${#outdated[@]} = 0 ] || [ "$(dpkg --print-architecture)" = amd64 ] || die "${outdated[*]}: this needs an x86-64 host"

mkdir -p "$cache"/{bin,logs,stamps}
exec 9>"$cache/setup.lock"
flock --nonblock 9 || { say 'waiting for another setup to finish' && flock 9; }
# sudo cannot ask for a password from the background.
if [ "$(id -u)" != 0 ] && [[ " ${outdated[*]} " =~ \ (node-image|testing-root|kernel|docker)\  ]]; then sudo true; fi

# Compiling takes longest, so it starts first and the downloads go on beside it.
for name in "${outdated[@]}"; do
  if is_go_program "$name" && command -v go >/dev/null; then start "$name"; fi
done
install_packages
for name in "${outdated[@]}"; do [ -v "running[$name]" ] || start "$name"; done
finish
say "ready in $cache ($SECONDS s)"
