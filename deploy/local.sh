#!/usr/bin/env bash
# Solves with several worker processes on this machine.
#   deploy/local.sh WORKERS FILE [solve options]
# THREADS (default 1) is per worker; PORT (2552) and WOLFEPACK (the launcher) may be set too.
set -euo pipefail
# shellcheck source=deploy/common.sh
source "$(dirname "$0")/common.sh"
[[ $# -ge 2 && $1 =~ ^[1-9][0-9]*$ ]] || usage
workers=$1
shift
address=127.0.0.1:${PORT:-2552}

"$WOLFEPACK" --version >/dev/null
for ((worker = 0; worker < workers; worker++)); do
  "$WOLFEPACK" worker --join "$address" --threads "${THREADS:-1}" --once --quiet &
done
coordinate "$WOLFEPACK" solve --listen "$address" --threads 0 --wait-for "$workers" "$@"
