package org.wolfepack.cli.web;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.wolfepack.cli.answer.LiveSolve;
import org.wolfepack.cli.answer.Outcome;
import org.wolfepack.cli.console.Console;
import org.wolfepack.cli.options.PageOptions;
import org.wolfepack.coordinator.machines.MachineState;
import org.wolfepack.io.text.JsonObject;

/** The live page of a solve that has no server. It lasts as long as the solve. */
public final class SolePage implements AutoCloseable {
  private static final String ID = "1";

  /** A page asks once a second, so within this time it has fetched the end. */
  private static final Duration LAST_LOOK = Duration.ofMillis(2500);

  private final PageServer server;
  private final Instant started = Instant.now();
  private final CountDownLatch ended = new CountDownLatch(1);
  private volatile @Nullable String status;
  private volatile Instant lookedAt = Instant.MIN;
  private @Nullable Path tokenFile;

  public SolePage(PageOptions options, boolean insecure) {
    server = new PageServer(options, insecure);
  }

  /**
   * The token is the environment's, or else a new one, which goes to a terminal or to a private
   * file.
   */
  public void show(String name, LiveSolve live, Console console) throws IOException {
    String given = System.getenv(AccessToken.VARIABLE);
    AccessToken token =
        given == null ? AccessToken.random() : AccessToken.given(given, AccessToken.VARIABLE);
    if (given == null && !console.terminal())
      tokenFile = token.saveIn(Path.of(System.getProperty("java.io.tmpdir")));
    live.watch();
    server.show(
        new SoleSolve(name, live),
        token,
        Objects.toString(tokenFile, AccessToken.VARIABLE),
        console);
  }

  public void end(Outcome outcome) {
    status = outcome.result().status().key();
    ended.countDown();
  }

  /** Lets an open page see the end first. */
  @Override
  public void close() throws IOException {
    try (server) {
      if (status != null && lookedAt.isAfter(Instant.now().minus(LAST_LOOK)))
        Thread.sleep(LAST_LOOK.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    if (tokenFile != null) Files.deleteIfExists(tokenFile);
  }

  private final class SoleSolve implements Board, WatchedSolve {
    private final String name;
    private final LiveSolve live;

    SoleSolve(String name, LiveSolve live) {
      this.name = name;
      this.live = live;
    }

    @Override
    public List<WatchedSolve> solves() {
      return List.of(this);
    }

    @Override
    public Optional<WatchedSolve> find(String id) {
      return id.equals(ID) ? Optional.of(this) : Optional.empty();
    }

    @Override
    public List<MachineState> machines() {
      return live.run().machines().states();
    }

    @Override
    public Optional<Counter> counter() {
      return Optional.empty();
    }

    @Override
    public Brief brief() {
      lookedAt = Instant.now();

      return new Brief(
          ID,
          name,
          status == null ? Brief.RUNNING : Brief.ENDED,
          started,
          status,
          live.run().progress());
    }

    @Override
    public LiveSolve live() {
      return live;
    }

    @Override
    public @Nullable InputStream open(String file) {
      return SolveFiles.open(file, brief(), new JsonObject(), live);
    }

    @Override
    public void awaitEnd(Duration longest) throws InterruptedException {
      var unused = ended.await(longest.toMillis(), TimeUnit.MILLISECONDS);
    }

    @Override
    public void cancel() {
      live.run().cancel();
    }
  }
}
