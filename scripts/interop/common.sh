# A recipe NAME has host packages (packages.sh), and may have a file NAME.sh with two functions: has_NAME, and
# build_NAME, which runs in an empty folder.

declare -A running=()

say() { echo "setup: $*"; }
die() { echo "setup: $*" >&2 && exit 1; }

as_root() {
  if [ "$(id -u)" = 0 ]; then "$@"; else sudo --preserve-env=http_proxy,https_proxy,no_proxy "$@"; fi
}

has_programs() {
  local program
  for program; do [ -x "$cache/bin/$program" ] || return 1; done
}

# Changes with the recipe, so that editing it builds it again.
fingerprint() {
  local inputs=("$scripts/$1.sh")
  [ "$1" != node-image ] || inputs+=("$recipe/build.sh")
  cat "${inputs[@]}" | sha256sum
}

is_current() {
  [ "$(cat "$cache/stamps/$1" 2>/dev/null)" = "$(fingerprint "$1")" ] && "has_${1//-/_}"
}

# Builds a recipe in the background, unless it is up to date.
start() {
  if is_current "$1"; then return; fi
  say "building $1"
  (
    local work=$cache/work/$1 began=$SECONDS
    rm -rf "$work" "$cache/stamps/$1" && mkdir -p "$work" && cd "$work"
    "build_${1//-/_}" >"$cache/logs/$1.log" 2>&1
    fingerprint "$1" >"$cache/stamps/$1"
    rm -rf "$work"
    say "built $1 ($((SECONDS - began)) s)"
  ) &
  running[$1]=$!
}

finish() {
  local part failed=
  for part in "${!running[@]}"; do
    wait "${running[$part]}" && continue
    failed+=" $part"
    tail -n 20 "$cache/logs/$part.log" >&2
  done
  [ -z "$failed" ] || die "failed:$failed (logs are in $cache/logs)"
}

# Moves a finished file or folder into the cache, so that nobody sees half of one.
publish() {
  [ ! -d "$cache/$1" ] || mv "$cache/$1" "$1.old"
  mv "$1" "$cache/$1"
}

# The Debian mirror that apt uses here. Ubuntu has none, and mmdebstrap then takes its default.
debian_mirror() {
  if [ -n "${HOPSPEC_DEBIAN_MIRROR:-}" ]; then echo "$HOPSPEC_DEBIAN_MIRROR" && return; fi
  apt-get indextargets --format '$(REPO_URI)' 'Origin: Debian' 'Label: Debian' 'Identifier: Packages' | sed -n 1p
}
