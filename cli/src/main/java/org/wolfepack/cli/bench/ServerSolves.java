package org.wolfepack.cli.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wolfepack.cli.remote.RemoteRequest;
import org.wolfepack.cli.remote.RemoteSolve;
import org.wolfepack.cli.remote.ServerClient;
import org.wolfepack.hosting.Plugins;
import org.wolfepack.io.text.AtomicFiles;

/**
 * Has each solve done on a standing cluster. Its time is the server's, which leaves out the queue.
 */
final class ServerSolves implements SolveRunner {
  private static final String CERTIFICATE = "--certificate=";

  private final ServerClient server;
  private final Plugins plugins;
  private volatile boolean stopped;

  ServerSolves(ServerClient server, Plugins plugins) {
    this.server = server;
    this.plugins = plugins;
  }

  /** Marks a trial's options, so that no table mixes its times with those of other machines. */
  String option() {
    return "--on=" + server.address();
  }

  String version() throws IOException, InterruptedException {
    return server.version();
  }

  @Override
  public Optional<SolveProcesses.ProcessEnd> run(
      Path instance, List<String> options, @Nullable Path log, @Nullable Duration limit)
      throws IOException, InterruptedException {
    if (stopped) return Optional.empty();
    List<String> sent =
        options.stream()
            .filter(option -> !option.equals(option()))
            .map(option -> option.startsWith(CERTIFICATE) ? "--certificate" : option)
            .toList();
    RemoteSolve solve = RemoteSolve.submit(server, new RemoteRequest(instance, sent, plugins));
    JsonNode state = solve.await(() -> stopped, now -> {});
    if (stopped) return Optional.empty();
    if (log != null) AtomicFiles.write(log, state.toPrettyString() + "\n");
    for (String option : options) {
      if (option.startsWith(CERTIFICATE))
        solve.downloadCertificate(Path.of(option.substring(CERTIFICATE.length())));
    }
    boolean failed = state.hasNonNull("failure");
    return Optional.of(
        new SolveProcesses.ProcessEnd(
            failed ? null : state,
            state.path("failure").asText(""),
            state.path("seconds").asDouble()));
  }

  @Override
  public void stop() {
    stopped = true;
  }
}
