# What the action's steps share.

hopspec=(node "$GITHUB_ACTION_PATH/dist/hopspec.js")

# Fills the named array with the lines of a text, trimmed, without the empty ones.
split() { mapfile -t "$1" < <(sed -E 's/^\s+|\s+$//g; /^$/d' <<<"$2"); }

can_sudo() { [ "$(id -u)" != 0 ] && sudo --non-interactive true 2>/dev/null; }

# Runs a command as root if it can, with this environment, from which profiles take their secrets.
# That goes through a pipe: some versions of sudo ignore --preserve-env, and others log the values.
as_root() {
  if can_sudo; then export -p | sudo bash -c 'eval "$(cat)"; exec "$@"' bash "$@"; else "$@"; fi
}

give_back() { [ ! -e "$1" ] || ! can_sudo || sudo chown -R "$(id -u):$(id -g)" "$1"; }

# The log quotes suites and devices, whose text must not be taken for workflow commands.
stop_commands() {
  token=$(od -An -N16 -tx1 /dev/urandom | tr -d ' ')
  echo "::stop-commands::$token"
}
resume_commands() { printf '\n::%s::\n' "$token"; }

# Makes the run save the cases that it has finished, and remove its lab.
interrupt_run() {
  [ -f "$WORK_FOLDER/status" ] || as_root bash -c 'kill -TERM "$(<"$1")"' bash "$WORK_FOLDER/pid" 2>/dev/null || true
}
