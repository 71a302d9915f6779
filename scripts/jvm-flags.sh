# shellcheck shell=bash
# Sourced by repair-plan, after launcher.sh: the JVM's flags for one command.
: "${root:?}" "${java:?}"

# choose_flags JAR ARGUMENT...: sets the array $flags. JAVA_OPTS comes after them, and so wins.
choose_flags() {
  local jar=$1 users="${JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}"
  shift
  flags=(-XX:-UsePerfData)
  [[ $OSTYPE != linux* ]] || flags+=(-XX:+UseTransparentHugePages)
  # The JVM logs its warnings to standard output, where the plan goes.
  [[ $users == *-Xlog* || $users == *-verbose* ]] || flags+=(-Xlog:disable)
  # A system is a few large arrays, and the rest dies young. Reusing 32 MB spares page faults.
  [[ $users == *-XX:+Use*GC* ]] || flags+=(-XX:+UseSerialGC)
  [[ $users == *-XX:+Use*GC* || $users == *-Xm* || $users == *NewSize* ]] || flags+=(-Xmn32m)
  if is_quick "$@"; then
    flags+=(-XX:TieredStopAtLevel=1)
  fi
  if [[ $users != *-Xshare* && $users != *SharedArchive* ]] && have_class_data "$jar"; then
    flags+=("-XX:SharedArchiveFile=$class_data" -XX:+UnlockDiagnosticVMOptions -XX:ArchiveRelocationMode=0)
  fi
}

# is_quick ARGUMENT...: whether the command should end before the optimising compiler pays off.
is_quick() {
  local argument files=()
  [[ ${1:-} == plan || ${1:-} == check ]] || return 1
  for argument in "${@:2}"; do
    case $argument in
      - | --algorithm* | --network* | --reach-inside* | --single-fault* | --work-limit*) return 1 ;;
    esac
    argument=${argument#--*=}
    [[ $argument == /* ]] || argument=./$argument
    [ ! -e "$argument" ] || files+=("$argument")
  done
  # 65,536 blocks are 32 MB. A pipe has no size to go by.
  [ ${#files[@]} -gt 0 ] && [ -z "$(find -L "${files[@]}" -prune \( -size +65536 -o -type p \) -print)" ]
}

# have_class_data JAR: sets $class_data to an archive of the classes that commands load, parsed
# and verified. It is made once for each jar and JDK. If that fails, commands run without it.
have_class_data() {
  local jar=$1 binary=$java folder
  if [[ $binary != */* ]]; then
    hash java 2>/dev/null || return 1
    binary=${BASH_CMDS[java]:-$(command -v java)}
  fi
  folder=${JAVA_HOME:-default}
  folder=${jar%/*}/class-data/${folder//[^A-Za-z0-9]/-}
  class_data=$folder/classes.jsa
  # The stamps have the times of their files, so a change either way shows. The link shows a move.
  if [ ! "$folder/link" -ef "$jar" ] || ! is_stamp "$folder/jar" "$jar" || ! is_stamp "$folder/java" "$binary"; then
    mkdir -p "$folder" 2>/dev/null && [ -w "$folder" ] || return 1
    dump_class_data "$jar" </dev/null >"$folder/log" 2>&1 || rm -f "$class_data"
    ln -sf "$jar" "$folder/link"
    touch -r "$jar" "$folder/jar"
    touch -r "$binary" "$folder/java"
  fi
  [ -f "$class_data" ]
}

is_stamp() { [ -f "$1" ] && [ ! "$1" -nt "$2" ] && [ ! "$1" -ot "$2" ]; }

# dump_class_data JAR: lists the classes of some usual commands, and archives them.
dump_class_data() (
  local jar=$1 examples=$root/examples work=$class_data.$$ run=0
  unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS
  trap 'rm -rf "$work"' EXIT
  list_classes() {
    "$java" -XX:TieredStopAtLevel=1 "-XX:DumpLoadedClassList=$work/$((++run)).list" -jar "$jar" "$@" >/dev/null
  }
  mkdir "$work" &&
    list_classes plan "$examples/turbine.csv" &&
    list_classes plan "$examples/turbine.csv" --format json --output "$work/plan" &&
    list_classes plan "$examples/pump-skid-bom.csv" --parts "$examples/pump-skid-parts.csv" --period 1y --format html &&
    sed 's/ id: [0-9]*$//' "$work"/*.list | awk '!seen[$0]++' >"$work/all" &&
    "$java" -Xshare:dump "-XX:SharedClassListFile=$work/all" "-XX:SharedArchiveFile=$work/jsa" -cp "$jar" &&
    mv -f "$work/jsa" "$class_data"
)
