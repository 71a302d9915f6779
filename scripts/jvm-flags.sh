# shellcheck shell=sh
# shellcheck disable=SC3013 # test's -nt, -ot and -ef are in POSIX since 2024, and in every sh.
# Sourced by repair-plan, after launcher.sh: the JVM's flags for one command.
: "${root:?}" "${java:?}" "${jar:?}"

users="${JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}"

# choose_flags ARGUMENT...: sets $flags, which are words, and $class_data, which is a path or empty.
# JAVA_OPTS comes after them, and so wins.
choose_flags() {
  flags=-XX:-UsePerfData
  [ ! -d /sys/kernel/mm/transparent_hugepage ] || flags="$flags -XX:+UseTransparentHugePages"
  # The JVM logs its warnings to standard output, where the plan goes.
  case $users in
    *-Xlog* | *-verbose*) ;;
    *) flags="$flags -Xlog:disable" ;;
  esac
  # A system is a few large arrays, and the rest dies young. Reusing 32 MB spares page faults.
  # What outlives one collection is the rows of an export, which stay, so it is copied only once.
  case $users in
    *-XX:+Use*GC*) ;;
    *-Xm* | *NewSize*) flags="$flags -XX:+UseSerialGC" ;;
    *) flags="$flags -XX:+UseSerialGC -Xmn32m -XX:+AlwaysTenure" ;;
  esac
  ! is_quick "$@" || flags="$flags -XX:TieredStopAtLevel=1"
  if have_class_data; then
    flags="$flags -XX:+UnlockDiagnosticVMOptions -XX:ArchiveRelocationMode=0"
  else
    class_data=
  fi
}

# is_quick ARGUMENT...: whether the command should end before the optimising compiler pays off.
is_quick() {
  # The largest file, in blocks of 512 bytes: 32 MB, or 2 MB where it is planned a thousand times.
  case ${1:-} in
    plan | check) blocks=65536 ;;
    analyze) blocks=4096 ;;
    *) return 1 ;;
  esac
  shift
  # Leaves the arguments that name files.
  for argument; do
    shift
    case $argument in
      - | --algorithm* | --draws* | --network* | --reach-inside* | --single-fault* | --work-limit*) return 1 ;;
    esac
    argument=${argument#--*=}
    [ -z "${argument##/*}" ] || argument=./$argument
    [ ! -e "$argument" ] || set -- "$@" "$argument"
  done
  # A pipe has no size to go by.
  [ $# -gt 0 ] && [ -z "$(find -L "$@" -prune \( -size "+$blocks" -o -type p \) -print)" ]
}

# have_class_data: sets $class_data to an archive of the classes that commands load, parsed and
# verified. It is made once for each jar and JDK. If that fails, commands run without it.
have_class_data() {
  case $users in *-Xshare* | *SharedArchive*) return 1 ;; esac
  # The folder is named after JAVA_HOME, with a dash for every sign.
  folder=${jar%/*}/class-data/ rest=${JAVA_HOME:-default}/
  while [ -n "$rest" ]; do
    folder=$folder${rest%%[!A-Za-z0-9]*}- rest=${rest#*[!A-Za-z0-9]}
  done
  class_data=$folder/classes.jsa
  # The stamps have the times of their files, so a change either way shows. The link shows a move.
  if [ ! "$folder/link" -ef "$jar" ] || ! is_stamp "$folder/jar" "$jar" || ! is_stamp "$folder/java" "$java"; then
    mkdir -p "$folder" 2>/dev/null && [ -w "$folder" ] || return 1
    dump_class_data </dev/null >"$folder/log" 2>&1 || rm -f "$class_data"
    ln -sf "$jar" "$folder/link"
    touch -r "$jar" "$folder/jar"
    touch -r "$java" "$folder/java"
  fi
  [ -f "$class_data" ]
}

is_stamp() { [ -f "$1" ] && [ ! "$1" -nt "$2" ] && [ ! "$1" -ot "$2" ]; }

# dump_class_data: lists the classes of some usual commands, and archives them.
dump_class_data() (
  examples=$root/examples work=$class_data.$$ run=0
  unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS
  trap 'rm -rf "$work"' EXIT
  trap 'exit 1' HUP INT TERM
  list_classes() {
    run=$((run + 1))
    "$java" -XX:TieredStopAtLevel=1 "-XX:DumpLoadedClassList=$work/$run.list" -jar "$jar" "$@" >/dev/null
  }
  mkdir "$work" &&
    list_classes plan "$examples/turbine.csv" &&
    list_classes plan "$examples/turbine.csv" --format json --output "$work/plan" &&
    list_classes plan "$examples/pump-skid-bom.csv" --parts "$examples/pump-skid-parts.csv" --period 1y --format html &&
    sed 's/ id: [0-9]*$//' "$work"/*.list | awk '!seen[$0]++' >"$work/all" &&
    "$java" -Xshare:dump "-XX:SharedClassListFile=$work/all" "-XX:SharedArchiveFile=$work/jsa" -cp "$jar" &&
    mv -f "$work/jsa" "$class_data"
)
