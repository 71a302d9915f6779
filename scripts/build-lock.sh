# shellcheck shell=sh
# Sourced by launcher.sh, in the subshell that builds. The lock is a folder, since mkdir is atomic.
# Its holder rewrites the file "pulse" in it every second. Whatever else is in the lock's place has no
# pulse, and is removed. A process id could not tell that: ids are used again, and differ in containers.
silent_seconds=6
longest_wait=900

# take_lock PATH: holds the lock until this subshell ends. Says why if it gives up.
take_lock() {
  lock=$1
  mkdir "$lock" 2>/dev/null || wait_for_lock || return 1
  keep_pulse </dev/null >/dev/null 2>&1 &
  pulse=$!
  trap 'kill "$pulse"; wait "$pulse" 2>/dev/null; rm -rf "$lock"' EXIT
  trap 'exit 1' HUP INT TERM
}

keep_pulse() {
  beat=0
  while kill -0 $$ && echo "$$ $beat" >"$lock/pulse"; do
    beat=$((beat + 1))
    sleep 1
  done
}

wait_for_lock() {
  if [ ! -w "${lock%/*}" ]; then
    say "cannot write in ${lock%/*}"
    return 1
  fi
  say "waiting for another launcher's build, which holds $lock"
  waited=0 silent=0 last=
  until mkdir "$lock" 2>/dev/null; do
    now=$(cat "$lock/pulse" 2>/dev/null)
    if [ "$now" = "$last" ]; then silent=$((silent + 1)); else silent=0; fi
    last=$now waited=$((waited + 1))
    if [ "$waited" -gt "$longest_wait" ]; then
      say "gave up after $longest_wait s; stop process ${now%% *}, or remove $lock"
      return 1
    elif [ "$silent" -le "$silent_seconds" ]; then
      sleep 1
    else
      say "no build holds that lock, so it is taken over"
      # Of several that take it over at once, the last to write has it. The others may fail here.
      { rm -rf "$lock" && mkdir -p "$lock" && echo "$$" >"$lock/pulse"; } 2>/dev/null
      if [ -f "$lock" ]; then
        say "cannot remove $lock"
        return 1
      fi
      sleep 2
      [ "$(cat "$lock/pulse" 2>/dev/null)" != $$ ] || return 0
      silent=0
    fi
  done
}
