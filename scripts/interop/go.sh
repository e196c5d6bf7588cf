# What the recipes of Go programs share. Each has found_NAME, which prints the files of a copy that will do.

is_go_program() { declare -F "found_$1" >/dev/null; }

# Prints the path of a tool: one on PATH from the least version on, or the cache's if it has the pinned version.
# The other arguments make the tool print its version.
find_version() {
  local tool=$1 least=$2 pinned=$3 flags=("${@:4}") path
  is() {
    local version
    version=$(CLAB_VERSION_CHECK=disable "$path" "${flags[@]}" 2>&1 | grep -oE '[0-9]+\.[0-9]+\.[0-9]+' | sed -n 1p)
    [ -n "$version" ] && dpkg --compare-versions "$version" "$@" && echo "$path"
  }
  { path=$(command -v "$tool") && is ge "$least"; } || { path=$cache/bin/$tool && is eq "$pinned"; }
}

# Takes the recipe's name, extra linker flags, then packages. Leaving out debug data shortens the build.
build_go_program() {
  local found
  if found=$("found_$1"); then
    xargs --delimiter '\n' install -m 755 --target-directory . <<<"$found"
  else
    GOBIN=$PWD CGO_ENABLED=0 GOTOOLCHAIN=auto go install -gcflags=all=-dwarf=false -ldflags "-s -w $2" "${@:3}" ||
      { echo 'go install failed; it needs Go 1.21 or later on PATH, which then fetches the toolchain it wants' && false; }
  fi
  mv ./* "$cache/bin/"
}
