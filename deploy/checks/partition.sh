#!/usr/bin/env bash
# Puts a coordinator and three workers in network namespaces of their own, with TLS, cuts one
# worker off and heals it while the other two cannot reach each other, and checks the optimum.
# It needs Linux, iproute2, jq and root or user namespaces.
#   deploy/checks/partition.sh OPTIMUM FILE [solve options]
# The search must outlast the healing: give it a tree that takes two workers ten seconds or more.
set -euo pipefail
# All links and namespaces live inside a private namespace, and vanish with it.
[ "${INSIDE:-}" ] || INSIDE=yes exec unshare --map-root-user --net --mount "$0" "$@"
# shellcheck source=deploy/common.sh
source "$(dirname "$0")/../common.sh"
[ $# -ge 2 ] || usage
optimum=$1
shift
scratch=$(mktemp -d)
trap 'cat "$scratch/log" >&2; dismiss; rm -rf "$scratch"' EXIT
touch "$scratch/log"
"$WOLFEPACK" keygen "$scratch/key" >/dev/null

mount -t tmpfs tmpfs /run
ip link add switch up type bridge
for host in 1 2 3 4; do
  ip netns add "host$host"
  ip link add "port$host" up master switch type veth peer name eth0 netns "host$host"
  ip -n "host$host" address add "10.77.0.$host/24" dev eth0
  ip -n "host$host" link set eth0 up
  ip -n "host$host" link set lo up
done

# Waits until the coordinator has logged a pattern so many times.
logged() {
  for _ in $(seq 1200); do
    [ "$(grep -c "$2" "$scratch/log")" -lt "$1" ] || return 0
    kill -0 "$coordinator" 2>/dev/null || break
    sleep 0.1
  done
  echo "FAILED: the coordinator never logged '$2'" >&2
  exit 1
}

for host in 2 3 4; do
  ip netns exec "host$host" "$WOLFEPACK" worker --join 10.77.0.1:2552 --key "$scratch/key" --threads 1 --once --quiet &
done
ip netns exec host1 "$WOLFEPACK" solve --listen 10.77.0.1:2552 --key "$scratch/key" --threads 0 --wait-for 3 \
  --parallel nodes --without heuristic --json "$@" >"$scratch/result" 2>"$scratch/log" &
coordinator=$!

# The first to join is given the root, so the search cannot end without noticing its loss.
logged 3 'joined'
victim=$(sed -n 's/.*Worker 10\.77\.0\.\(.\):.* joined.*/\1/p' "$scratch/log" | head -1)
others=()
for host in 2 3 4; do [ "$host" = "$victim" ] || others+=("$host"); done
ip -n "host${others[0]}" route add blackhole "10.77.0.${others[1]}"
ip -n "host$victim" link set eth0 down
logged 1 "10.77.0.$victim:.* is lost"
# Long enough for the worker to give up too, and to find that it has no route.
sleep 5
ip -n "host$victim" link set eth0 up
logged 2 "10.77.0.$victim:.* joined"
wait "$coordinator"

if grep "10.77.0.[^$victim]:.* is lost" "$scratch/log" >/dev/null; then
  echo "FAILED: a worker that still reached the coordinator was given up" >&2
  exit 1
fi
jq -c 'del(.routes)' "$scratch/result"
jq -e --argjson optimum "$optimum" '.status == "optimal" and .cost == $optimum' "$scratch/result" >/dev/null
echo "ok: proved $optimum with worker 10.77.0.$victim cut off and healed"
