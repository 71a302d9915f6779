# shellcheck shell=sh
# Sourced by the launchers, which set $root to the checkout and $program to their name.
# It is POSIX sh, so variables are global unless a function's body is in parentheses.
: "${root:?}" "${program:?}"

say() { printf '%s\n' "$program: $*" >&2; }

# find_java: sets $java to that of JAVA_HOME, or else of the PATH. Says why if it cannot.
find_java() {
  if [ -z "${JAVA_HOME:-}" ]; then
    rest=$PATH:
    while [ -n "$rest" ]; do
      java=${rest%%:*} rest=${rest#*:}
      java=${java:-.}/java
      if [ -f "$java" ] && [ -x "$java" ]; then return 0; fi
    done
    say "there is no java on the PATH; install JDK 17 or later, or set JAVA_HOME"
    return 1
  fi
  java=$JAVA_HOME/bin/java
  if [ ! -f "$java" ] || [ ! -x "$java" ]; then
    say "JAVA_HOME is $JAVA_HOME, which has no bin/java; set it to JDK 17 or later"
    return 1
  fi
  [ -r "$JAVA_HOME/release" ] || return 0
  while read -r line; do
    case $line in
      JAVA_VERSION=\"[1-9][.\"]* | JAVA_VERSION=\"1[0-6][.\"]*)
        say "JAVA_HOME is $JAVA_HOME, which has Java ${line#*=}; set it to JDK 17 or later"
        return 1
        ;;
    esac
  done <"$JAVA_HOME/release"
}

# is_stale JAR MODULE...: whether a source of these modules is newer than the jar's build.
# Folders are searched too, since removing a file changes only its folder.
is_stale() {
  stamp=$1.stamp
  [ -f "$1" ] && [ -f "$stamp" ] || return 0
  shift
  for module; do
    shift
    set -- "$@" "$root/$module/pom.xml" "$root/$module/src/main"
  done
  [ -n "$(find "$root/pom.xml" "$root/.mvn" "$@" -newer "$stamp")" ]
}

# build_if_stale JAR MODULE DEPENDENCY...: builds MODULE, with all output on standard error.
build_if_stale() { ! is_stale "$@" || build_alone "$@"; }

# One launcher builds at a time, since both ends of a pipe may find the build stale.
build_alone() (
  # shellcheck source=scripts/build-lock.sh
  . "$root/scripts/build-lock.sh"
  mkdir -p "$root/target" "${1%/*}" && take_lock "$root/target/launcher.lock" || return 1
  is_stale "$@" || return 0
  echo "Building $2..." >&2
  rm -f "$1.stamp"
  touch "$1.started"
  if ! (cd -P "$root" && mvn -B -q -pl "$2" package -Dmaven.test.skip -Dmaven.javadoc.skip -Dmaven.source.skip) \
    </dev/null >"$1.log" 2>&1; then
    cat "$1.log" >&2
    return 1
  fi
  mv "$1.started" "$1.stamp"
)
