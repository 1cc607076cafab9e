package org.wolfepack.cli.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wolfepack.cli.answer.Outputs;
import org.wolfepack.cli.answer.PlanFile;
import org.wolfepack.cli.console.Console;
import org.wolfepack.cli.console.ExitCode;
import org.wolfepack.cli.web.Brief;
import org.wolfepack.cli.web.WatchedSolve;
import org.wolfepack.coordinator.request.SearchFile;
import org.wolfepack.io.text.JsonObject;

/** A solve on a server, by its id. */
public record RemoteSolve(ServerClient server, String id) {
  private static final Logger LOG = LoggerFactory.getLogger(RemoteSolve.class);

  /** The server answers a question about a running solve after so long, or at its end. */
  private static final String WAIT = "?wait=0.25";

  public static RemoteSolve submit(ServerClient server, RemoteRequest request)
      throws IOException, InterruptedException {
    return new RemoteSolve(server, server.submit(request));
  }

  public JsonNode state() throws IOException, InterruptedException {
    return server.get(ServerClient.of(id, ""));
  }

  /**
   * Waits for the end, and returns the last state.
   *
   * @param interrupted once this holds, the solve is cancelled
   * @param watcher told each state on the way
   */
  public JsonNode await(BooleanSupplier interrupted, Consumer<JsonNode> watcher)
      throws IOException, InterruptedException {
    for (boolean cancelled = false; ; ) {
      if (!cancelled && interrupted.getAsBoolean()) {
        server.post(ServerClient.of(id, "/cancel"));
        cancelled = true;
      }
      JsonNode state = server.get(ServerClient.of(id, WAIT));
      watcher.accept(state);
      if (hasEnded(state)) return state;
    }
  }

  static boolean hasEnded(JsonNode state) {
    return state.path("state").asText().equals(Brief.ENDED);
  }

  /** Returns false if it has none. */
  public boolean downloadCertificate(Path file) throws IOException, InterruptedException {
    return server.download(id, WatchedSolve.CERTIFICATE, file);
  }

  /** As {@link #deliver}, for a command whose exit code says only whether that worked. */
  int report(JsonNode state, Outputs outputs, Console console)
      throws IOException, InterruptedException {
    return deliver(state, outputs, console) ? ExitCode.OK : ExitCode.FAILURE;
  }

  /** Prints its result and writes its files, as they stand. Returns false if a file failed. */
  public boolean deliver(JsonNode state, Outputs outputs, Console console)
      throws IOException, InterruptedException {
    Map<PlanFile, byte @Nullable []> files = new EnumMap<>(PlanFile.class);
    for (PlanFile kind : outputs.kinds()) files.put(kind, server.download(id, kind.fileName));
    if (outputs.json && outputs.jsonLayout() == PlanFile.JSON)
      files.put(PlanFile.JSON, (JsonObject.textOf(state) + System.lineSeparator()).getBytes(UTF_8));
    boolean written = outputs.write(files::get, console);
    written &= fetch(WatchedSolve.CERTIFICATE, outputs.certificate);
    for (Map.Entry<SearchFile, Path> file : outputs.recorded().entrySet()) {
      // As here, a solve may rightly end with no master.
      written &=
          fetch(file.getKey().fileName, file.getValue()) || file.getKey() == SearchFile.MASTER;
    }
    if (state.hasNonNull("failure"))
      console.err().println("wolfepack: " + state.path("failure").asText());
    return written;
  }

  private boolean fetch(String name, @Nullable Path file) throws IOException, InterruptedException {
    if (file == null || server.download(id, name, file)) return true;
    LOG.warn("The solve has no {}, so {} is not written.", name, file);
    return false;
  }
}
