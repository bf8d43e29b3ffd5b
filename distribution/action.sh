#!/bin/sh
# The work of action.yml, which passes its inputs as INPUT_*. It starts in the user's checkout.
# shellcheck disable=SC2086 # INPUT_ARGS holds several words.
set -euf

crossmul=$GITHUB_ACTION_PATH/crossmul
history=refs/heads/$INPUT_HISTORY_BRANCH
work=$(mktemp -d "$RUNNER_TEMP/crossmul.XXXXXX")

fail() {
  printf '::error::%s\n' "$1" >&2
  printf '**Crossmul:** %s\n' "$1" >> "$GITHUB_STEP_SUMMARY"
  exit 2
}

warn() {
  printf '::warning::%s\n' "$1" >&2
  printf '**Crossmul:** %s\n\n' "$1" >> "$GITHUB_STEP_SUMMARY"
}

# Fetches $1 and prints its commit. A full clone stays full.
fetch() {
  depth=
  [ "$(git rev-parse --is-shallow-repository)" = false ] || depth=--depth=1
  git fetch --quiet --no-tags --no-recurse-submodules $depth -- origin "$1" &&
    git rev-parse --verify 'FETCH_HEAD^{commit}'
}

# Runs the user's build, if there is one, in the folder $1.
build_in() {
  [ -z "$INPUT_BUILD" ] || (cd "$1" && bash -eo pipefail -c "$INPUT_BUILD")
}

make_plugin() {
  case /$INPUT_PLUGIN/ in
    //* | */../*) fail "set the input 'plugin' to a path within the repository, such as src/MyEngine.java" ;;
  esac
  if [ -n "$INPUT_BUILD" ]; then
    # The plugin's own build needs the SPI and the test kit.
    mvn --quiet --batch-mode -f "$GITHUB_ACTION_PATH" -Dquick -DskipTests -pl api/testkit -am install
  fi
  build_in . || fail "the build failed; see its output"
  [ -e "$INPUT_PLUGIN" ] || fail "$INPUT_PLUGIN does not exist; check the inputs 'plugin' and 'build'"
}

gate() {
  [ -n "$INPUT_BASE" ] || fail "this event has no base commit; run on pull_request, or set the input 'base'"
  make_plugin
  [ -n "$INPUT_BUILD" ] || [ -n "$(git ls-files -- "$INPUT_PLUGIN")" ] ||
    fail "$INPUT_PLUGIN is not in git; set the input 'build', so that the base commit's can be made too"
  commit=$(git rev-parse --quiet --verify "$INPUT_BASE^{commit}" || fetch "$INPUT_BASE") ||
    fail "cannot fetch the base, $INPUT_BASE, from origin; check the input 'base'"
  git worktree add --quiet --detach "$work/base" "$commit"
  trap 'git worktree remove --force "$work/base"' EXIT
  build_in "$work/base" || fail "the build of the base commit, $commit, failed; see its output"
  base=$work/base/$INPUT_PLUGIN
  if [ ! -e "$base" ]; then
    warn "the base commit has no $INPUT_PLUGIN, so it is verified, but timed only against itself"
    base=$INPUT_PLUGIN
  fi
  "$crossmul" gate "$base" "$INPUT_PLUGIN" $INPUT_ARGS
}

# Sets $tip to the last commit of the history, or to nothing before the first run.
fetch_history() {
  tip=$(git ls-remote origin "$history") || fail "cannot read origin; see git's message"
  [ -z "$tip" ] || tip=$(fetch "$history") || fail "cannot fetch $history; see git's message"
}

# Prints a tree that has the files of $tip and the new run, and leaves the user's index alone.
tree_with_run() (
  export GIT_INDEX_FILE="$work/index"
  git read-tree "${tip:---empty}" &&
    git --work-tree="$work/run" add --force --ignore-removal . &&
    git write-tree
)

# Jobs need no lock: each adds a file of its own, and one that loses the race starts from the new tip.
push_run() {
  fetch_history
  while :; do
    tree=$(tree_with_run)
    [ -z "$tip" ] || [ "$tree" != "$(git rev-parse "$tip^{tree}")" ] || return 0
    commit=$(git -c user.name=crossmul -c user.email=crossmul@example.invalid \
      commit-tree ${tip:+-p "$tip"} -m "Add a run of $GITHUB_SHA" "$tree")
    if git push --quiet origin "$commit:$history"; then return 0; fi
    parent=$tip
    fetch_history
    [ "$tip" != "$parent" ] || fail "cannot push to $history; give the job 'permissions: {contents: write}'"
  done
}

# A run with a wrong engine is recorded too, and then fails the job.
record() {
  make_plugin
  mkdir "$work/run"
  status=0
  "$crossmul" compare --plugin "$INPUT_PLUGIN" --history "$work/run" $INPUT_ARGS || status=$?
  [ -z "$(ls "$work/run")" ] || push_run
  return "$status"
}

dashboard() {
  fetch_history
  [ -n "$tip" ] || fail "origin has no $history; add a run to it with the command 'record'"
  git worktree add --quiet --detach "$work/history" "$tip"
  trap 'git worktree remove --force "$work/history"' EXIT
  "$crossmul" report --history "$work/history" $INPUT_ARGS
}

git rev-parse --git-dir > /dev/null || fail "there is no repository here; run actions/checkout first"
case $INPUT_COMMAND in
  gate | record | dashboard) "$INPUT_COMMAND" ;;
  *) fail "the input 'command' must be gate, record or dashboard, not '$INPUT_COMMAND'" ;;
esac
