#!/usr/bin/env bash
# Solves or serves here, with a worker on each of a list of SSH hosts.
#   deploy/ssh.sh HOSTS_FILE ADDRESS:PORT FILE [solve options]
#   deploy/ssh.sh HOSTS_FILE ADDRESS:PORT serve --http 127.0.0.1:8080 --state DIR [serve options]
# HOSTS_FILE has lines "[user@]host [worker options]"; ADDRESS is this machine as the hosts see it.
# REMOTE_WOLFEPACK is the launcher on the hosts (default: the same path as here), and SSH_OPTIONS
# goes to ssh. Each run makes a key of its own and removes it afterwards.
set -euo pipefail
# shellcheck source=deploy/common.sh
source "$(dirname "$0")/common.sh"
[[ $# -ge 3 && -r $1 ]] || usage
hosts=$1 address=$2
shift 2
[ "$1" = serve ] || set -- solve "$@"
# Never empty, which bash before 4.4 would take for unset.
read -ra ssh_options <<<"-o BatchMode=yes ${SSH_OPTIONS:-}"

private=$(mktemp -d)
trap 'exec 3>&-; dismiss; rm -rf "$private"' EXIT
"$WOLFEPACK" keygen "$private/key" >/dev/null
# Never written to: it holds each session's input open until this script ends, however it ends.
mkfifo "$private/lifeline"
exec 3<>"$private/lifeline" 4<"$private/lifeline"

# The key arrives on standard input, so that no command line shows it.
# shellcheck disable=SC2016
remote='key=$(mktemp); trap "rm -f $key" EXIT; trap "exit 1" HUP TERM PIPE
while IFS= read -r line && [ "$line" != . ]; do printf "%s\n" "$line"; done >"$key"
"$@" --key "$key" </dev/null & worker=$!
cat >/dev/null; kill "$worker" 2>/dev/null; wait'

while read -r host options || [ -n "$host" ]; do
  [[ -n $host && $host != \#* ]] || continue
  command="sh -c '$remote' sh $(printf '%q ' "${REMOTE_WOLFEPACK:-$WOLFEPACK}" worker --join "$address")"
  # shellcheck disable=SC2029
  { exec 3>&- && cat "$private/key" && echo . && cat <&4; } |
    ssh "${ssh_options[@]}" -- "$host" "$command --once --quiet $options" >&2 3>&- &
done <"$hosts"
coordinate "$WOLFEPACK" "$1" --listen "$address" --key "$private/key" "${@:2}"
