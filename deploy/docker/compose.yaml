# INSTANCE=/path/to/file.vrp docker compose -f deploy/docker/compose.yaml up --build --scale worker=4
# The same command resumes; `down --volumes` forgets the search and the key.
name: wolfepack

x-wolfepack: &wolfepack
  build:
    context: ../..
    dockerfile: deploy/docker/Dockerfile
  volumes:
    - keys:/keys
  depends_on:
    keygen:
      condition: service_completed_successfully

services:
  keygen:
    <<: *wolfepack
    depends_on: []
    entrypoint: [sh, -c, "test -e /keys/cluster.key || wolfepack keygen /keys/cluster.key"]

  coordinator:
    <<: *wolfepack
    command: >-
      solve /input/instance.vrp --listen coordinator:2552 --key /keys/cluster.key
      --checkpoint /data/checkpoint --out /data/best.sol
    volumes:
      - keys:/keys
      - data:/data
      - ${INSTANCE:?set INSTANCE to the absolute path of an instance}:/input/instance.vrp:ro
    stop_grace_period: 2m

  worker:
    <<: *wolfepack
    command: worker --join coordinator:2552 --key /keys/cluster.key --once
    restart: on-failure

volumes:
  keys:
  data:
