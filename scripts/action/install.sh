#!/usr/bin/env bash
# Checks the action's inputs, builds hopspec, and names what the later steps need.
set -euo pipefail

refuse() { echo "::error title=hopspec::$1" && exit 2; }

for input in MERGE SUMMARY SETUP; do
  variable=INPUT_$input
  [[ ${!variable} =~ ^(true|false)$ ]] || refuse "the input ${input,,} must be true or false"
done
[[ $INPUT_RUNTIME =~ ^(containerlab|netns|memory)$ ]] || refuse 'the input runtime must be containerlab, netns or memory'
[[ $INPUT_SHARD =~ ^([0-9]+/[0-9]+)?$ ]] || refuse 'the input shard must be I/N, such as 2/3'
[[ $INPUT_TARGET =~ [^[:space:]] ]] || refuse 'the input target is empty'
[[ $INPUT_MERGE = false || -z $INPUT_SHARD ]] || refuse 'a job either runs a shard or merges, not both'

# As an installed package, hopspec has no source and is built already.
[ ! -d "$GITHUB_ACTION_PATH/src" ] || (cd "$GITHUB_ACTION_PATH" && node scripts/ensure-built.js)

# A name has no dot, so "<name>.shard-*" matches the shards of no other name.
name=$(printf %s "${INPUT_NAME:-$INPUT_TARGET}" | tr -cs 'A-Za-z0-9_' -)
name=${name#-}
name=hopspec-${name%-}

setup=$INPUT_SETUP
[[ $INPUT_MERGE = false && $INPUT_RUNTIME != memory && $INPUT_RUNTIME/$INPUT_TARGET != netns/reference ]] || setup=false
# A cache is never added to, so each choice of targets has its own.
recipes=$(cd "$GITHUB_ACTION_PATH" && cat scripts/interop/*.sh labs/image/* - <<<"$INPUT_RUNTIME $INPUT_TARGET" | sha256sum)

# A new folder, so that the results of an earlier step can never pass for this one's.
work=$(mktemp -d "$RUNNER_TEMP/hopspec.XXXXXX")
cat >>"$GITHUB_OUTPUT" <<END
artifact=$name${INPUT_SHARD:+.shard-${INPUT_SHARD/\//-of-}}
work=$work
results=$work/results
setup=$setup
cache-key=hopspec-${ImageOS:-linux}-${recipes:0:16}
END
