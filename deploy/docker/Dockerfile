# From the repository's root: docker build -f deploy/docker/Dockerfile -t wolfepack .
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /source
COPY . .
RUN ./wolfepack --version && cp -rL target/wolfepack /opt/wolfepack && rm -rf /opt/wolfepack/lib/cds

FROM eclipse-temurin:17-jre
COPY --from=build /opt/wolfepack /opt/wolfepack
# The first run makes the class-data-sharing archive for this JVM.
RUN ln -s /opt/wolfepack/bin/wolfepack /usr/local/bin/wolfepack && wolfepack --version \
    && useradd --create-home --uid 10001 wolfepack && install -d -o wolfepack /data /keys
USER 10001
WORKDIR /data
ENTRYPOINT ["wolfepack"]
