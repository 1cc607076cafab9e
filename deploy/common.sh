# shellcheck shell=bash
# Shared by the launch scripts.

home=$(realpath "$(dirname "${BASH_SOURCE[0]}")/..")
if [ -z "${WOLFEPACK:-}" ]; then
  WOLFEPACK=$home/wolfepack
  [ -x "$WOLFEPACK" ] || WOLFEPACK=$home/bin/wolfepack
fi

# Prints the calling script's opening comment.
usage() {
  sed -n '2,/^[^#]/s/^# \{0,1\}//p' "$0" >&2
  exit 2
}

# Ends every process that the script started in the background.
dismiss() {
  local pid
  for pid in $(jobs -p); do kill "$pid" 2>/dev/null || true; done
  wait
}
trap dismiss EXIT

# Runs the coordinator, passes Ctrl-C and SIGTERM on to it, and exits with its code.
coordinate() {
  "$@" &
  local coordinator=$! code=0 signalled=yes
  trap 'signalled=yes; kill "$coordinator" 2>/dev/null || true' INT TERM
  while [ "$signalled" ]; do
    signalled='' code=0
    wait "$coordinator" || code=$?
  done
  exit "$code"
}
