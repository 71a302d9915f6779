# shellcheck shell=bash
# Sourced by the calibration scripts. Leaves them in a temporary clone of HEAD, named in $base.
root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
loop=
trap 'rest; rm -rf "$work"' EXIT

# busy: starts an endless loop on the first CPU. The benchmarks prefer the last.
busy() {
  bash -c 'while :; do :; done' &
  loop=$!
  taskset -pc 0 "$loop" >/dev/null 2>&1 || true
}

# rest: stops that loop.
rest() {
  [ -z "$loop" ] || kill "$loop"
  loop=
}

git clone -q "$root" "$work/clone"
cd "$work/clone" || exit 2
base=$(git rev-parse HEAD)
git checkout -q --detach

# slowed SHARE: prints a new commit whose planner makes that share of its plans twice. SHARE is a
# Java expression, which may use the planner's algorithm and system.size().
slowed() {
  local planner=planner-core/src/main/java/org/repairplanner/planner/Planner.java
  SHARE=$1 perl -pi -e '
    s/^(public final class Planner \{)$/$1 private static double debt;/;
    s/^( *double bound = TierPlanner.*)$/debt += $ENV{SHARE}; if (debt >= 1) { debt--; TierPlanner.plan(settings, new PlanTables(system.tree, system.schedule, false)); } $1/
  ' "$planner"
  [ "$(grep -c debt "$planner")" = 2 ] || { echo "The slowdown no longer fits $planner" >&2; exit 2; }
  git -c user.name=calibration -c user.email= commit -qam 'Slow the planner down'
  git rev-parse HEAD
  git checkout -q "$base"
}
