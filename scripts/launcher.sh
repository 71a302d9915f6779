# shellcheck shell=bash
# Sourced by the launchers, which set $root to the checkout.
: "${root:?}"

# shellcheck disable=SC2034 # The launchers use it.
java=${JAVA_HOME:+$JAVA_HOME/bin/}java

# is_stale JAR MODULE...: whether a source of these modules is newer than the jar's build.
# Folders are searched too, since removing a file changes only its folder.
is_stale() {
  local jar=$1 module sources=("$root/pom.xml" "$root/.mvn")
  shift
  for module in "$@"; do
    sources+=("$root/$module/pom.xml" "$root/$module/src/main")
  done
  [ ! -f "$jar" ] || [ ! -f "$jar.stamp" ] ||
    [ -n "$(find "${sources[@]}" -newer "$jar.stamp" -print -quit)" ]
}

# build_if_stale JAR MODULE DEPENDENCY...: builds MODULE, with all output on standard error.
build_if_stale() { ! is_stale "$@" || build_alone "$@"; }

# One launcher builds at a time, since both ends of a pipe may find the build stale.
build_alone() (
  local jar=$1 lock=$root/target/launcher.lock holder
  mkdir -p "$root/target" "$(dirname "$jar")" || return 1
  until ln -s $$ "$lock" 2>/dev/null; do
    [ -w "$root/target" ] || return 1
    holder=$(readlink "$lock") && ! kill -0 "$holder" 2>/dev/null && rm -f "$lock"
    sleep 0.2
  done
  trap 'rm -f "$lock"' EXIT
  is_stale "$@" || return 0
  echo "Building $2..." >&2
  rm -f "$jar.stamp"
  touch "$jar.started"
  if ! (cd -P "$root" && mvn -B -q -pl "$2" package -Dmaven.test.skip -Dmaven.javadoc.skip -Dmaven.source.skip) \
    </dev/null >"$jar.log" 2>&1; then
    cat "$jar.log" >&2
    return 1
  fi
  mv "$jar.started" "$jar.stamp"
)
