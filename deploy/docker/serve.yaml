# A standing cluster, with its page at http://127.0.0.1:8080 on this machine:
#   docker compose -f deploy/docker/serve.yaml up --build --detach --scale worker=4
#   export WOLFEPACK_TOKEN=$(docker compose -f deploy/docker/serve.yaml exec server cat /data/state/token)
# `down` keeps the queue and the results, and `down --volumes` forgets them.
name: wolfepack-serve

x-wolfepack: &wolfepack
  build:
    context: ../..
    dockerfile: deploy/docker/Dockerfile
  volumes:
    - keys:/keys
  restart: unless-stopped
  depends_on:
    keygen:
      condition: service_completed_successfully

services:
  keygen:
    <<: *wolfepack
    depends_on: []
    restart: "no"
    entrypoint: [sh, -c, "test -e /keys/cluster.key || wolfepack keygen /keys/cluster.key"]

  server:
    <<: *wolfepack
    # The page has no TLS, so it is published on the host's loopback alone. Workers still need the key.
    command: serve --listen server:2552 --key /keys/cluster.key --state /data/state --http 0.0.0.0:8080 --insecure
    ports: ["127.0.0.1:8080:8080"]
    volumes:
      - keys:/keys
      - data:/data
    stop_grace_period: 2m

  worker:
    <<: *wolfepack
    command: worker --join server:2552 --key /keys/cluster.key

volumes:
  keys:
  data:
