package org.wolfepack.cli.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wolfepack.cli.answer.LiveSolve;
import org.wolfepack.cli.answer.Outcome;
import org.wolfepack.cli.answer.PlanFile;
import org.wolfepack.cli.answer.PreparedSolve;
import org.wolfepack.cli.answer.Venue;
import org.wolfepack.cli.console.ExitCode;
import org.wolfepack.cli.console.UsageException;
import org.wolfepack.cli.web.Brief;
import org.wolfepack.cli.web.SolveFiles;
import org.wolfepack.cli.web.WatchedSolve;
import org.wolfepack.coordinator.SharedCluster;
import org.wolfepack.coordinator.request.CheckpointOptions;
import org.wolfepack.coordinator.request.ClusterOptions;
import org.wolfepack.coordinator.request.SolveProgress;
import org.wolfepack.coordinator.request.SolveResult;
import org.wolfepack.io.text.AtomicFiles;
import org.wolfepack.io.text.InputException;
import org.wolfepack.io.text.JsonObject;
import org.wolfepack.protocol.SetupException;
import org.wolfepack.search.FatalFailure;

/** One run of a queued solve, from its checkpoint to its stored result or back to the queue. */
final class Attempt {
  private static final Logger LOG = LoggerFactory.getLogger(Attempt.class);
  private static final Pattern NO_MEMORY =
      Pattern.compile("(?i)out ?of ?memory|no memory|more memory");

  /**
   * A class whose initialisation met a full heap stays unusable for as long as the process runs.
   */
  private static final Pattern BROKEN_CLASS =
      Pattern.compile("ExceptionInInitializerError.*OutOfMemoryError");

  /** Requests are read beside a solve that runs alone too, so its tries need a limit. */
  private static final int MOST_CROWDED_FAILURES = 5;

  private final QueuedSolve solve;
  private final Premises premises;
  private final double heapShare;
  private final long start = System.nanoTime();
  private volatile SolveFolder.Spent before = SolveFolder.Spent.NONE;
  private volatile JsonObject about = new JsonObject();
  private volatile @Nullable LiveSolve live;
  private volatile boolean stopped;
  private volatile boolean crowded;
  private volatile boolean onTrial;
  private boolean lackedMemory;
  private double saveEverySeconds;
  private double savedAt;

  /** One {@code onTrial} uses up none of its limits, unless it gets a place. */
  Attempt(QueuedSolve solve, Premises premises, double heapShare, boolean onTrial) {
    this.solve = solve;
    this.premises = premises;
    this.heapShare = heapShare;
    this.onTrial = onTrial;
  }

  boolean isOnTrial() {
    return onTrial;
  }

  void givePlace() {
    onTrial = false;
  }

  /** Another solve runs beside it, or a request is read. */
  void noteCompany() {
    crowded = true;
  }

  /** Once it has run. */
  boolean lackedMemory() {
    return lackedMemory;
  }

  double seconds() {
    return (System.nanoTime() - start) / 1e9;
  }

  /**
   * Ends a solve that is cancelled, and sends any other back to the queue with its search saved.
   */
  void stop() {
    stopped = true;
    LiveSolve running = live;
    if (running != null) running.run().cancel();
  }

  boolean isStopped() {
    return stopped;
  }

  @Nullable LiveSolve live() {
    return live;
  }

  /** The fields of its state that no result has. */
  JsonObject about() {
    return about;
  }

  /**
   * Runs it on the calling thread.
   *
   * @throws IOException if not even a failure could be stored
   */
  void run() throws IOException, InterruptedException {
    try {
      search();
    } catch (IOException | RuntimeException | Error e) {
      LOG.debug("Solve {} failed", solve.folder.id(), e);
      boolean worded =
          e instanceof UsageException || e instanceof SetupException || e instanceof FatalFailure;
      String failure =
          worded
              ? String.valueOf(e.getMessage())
              : "The solve failed: " + AtomicFiles.describe(rootCause(e)) + ".";
      if (!solve.hasEnded() && !deservesAnother(failure)) endWithout(failure);
    }
  }

  private static Throwable rootCause(Throwable failure) {
    return failure.getCause() == null ? failure : rootCause(failure.getCause());
  }

  private void search() throws IOException, InterruptedException {
    before = solve.folder.spent();
    StoredRequest.Opened request =
        solve.folder.request().open(solve.folder.path(), premises.plugins());
    PreparedSolve prepared = request.solve();
    List<String> notes =
        Stream.concat(
                Stream.of(prepared.name() + ": " + prepared.size()), prepared.notes().stream())
            .toList();
    about = new JsonObject().put("notes", notes).put("warnings", prepared.warnings());
    saveEverySeconds = request.options().checkpointEvery.toMillis() / 1e3;
    if (!prepared.canBeSaved()) before = SolveFolder.Spent.NONE;
    SharedCluster shared =
        new SharedCluster(premises.machines(), request.options().appetite(), heapShare);
    try (LiveSolve running = new LiveSolve(prepared, venue(request), shared, this::onProgress)) {
      running.watch();
      live = running;
      if (stopped || solve.isCancelled()) running.run().cancel();
      Outcome outcome = running.await(() -> before.seconds() + seconds());
      SolveResult result = outcome.result();
      if (result.ending() == SolveResult.Ending.CANCELLED && !solve.isCancelled())
        saveSpent(result.nodes());
      else if (result.failure() == null || !deservesAnother(result.failure()))
        end(outcome, running);
    }
  }

  private Venue venue(StoredRequest.Opened request) {
    RequestOptions options = request.options();
    ClusterOptions cluster = premises.cluster();
    Path folder = solve.folder.path();
    return new Venue(
        Math.min(premises.threads(), options.appetite().threadsEach()),
        new ClusterOptions(
            cluster.listen(), 0, options.solve.search.listen.parallelism(), cluster.security()),
        request.solve().canBeSaved()
            ? new CheckpointOptions(solve.folder.checkpoint(), options.checkpointEvery)
            : null,
        options.recorded(folder),
        options.certificate ? folder.resolve(WatchedSolve.CERTIFICATE) : null,
        Duration.ofNanos(Math.round(1e9 * (before.seconds() + seconds()))),
        before.nodes());
  }

  private void onProgress(SolveProgress now) {
    solve.update(now.at(before.seconds() + seconds()));
    if (seconds() - savedAt >= saveEverySeconds) saveSpent(now.nodes());
  }

  private void saveSpent(long nodes) {
    savedAt = seconds();
    try {
      solve.folder.save(new SolveFolder.Spent(onTrial ? 0 : before.seconds() + savedAt, nodes));
    } catch (IOException | InputException e) {
      LOG.warn("The time of solve {} could not be saved: {}", solve.folder.id(), e.getMessage());
    }
  }

  /** Whether a failure may be the server's, or another solve's. */
  private boolean deservesAnother(String failure) {
    if (BROKEN_CLASS.matcher(failure).find())
      premises
          .machines()
          .failure()
          .complete(
              "A full heap has left the server unable to solve. Start it again, with more memory; it has kept every solve.");
    if (premises.machines().failure().isDone()) return true;
    lackedMemory = NO_MEMORY.matcher(failure).find();
    return lackedMemory && crowded && solve.crowdedFailures++ < MOST_CROWDED_FAILURES;
  }

  private void end(Outcome outcome, LiveSolve running) throws IOException {
    SolveResult result = outcome.result();
    SolveProgress last =
        new SolveProgress(
            outcome.seconds(),
            result.lowerBound(),
            result.cost(),
            result.nodes(),
            running.run().progress().openNodes(),
            0,
            false);
    Brief brief = solve.brief().with(Brief.ENDED, result.status().key(), last);
    Map<String, byte[]> files = new LinkedHashMap<>();
    files.put(
        WatchedSolve.STATE,
        bytes(SolveFiles.state(brief, about, outcome).put("exitCode", outcome.exitCode())));
    files.put(WatchedSolve.SEARCH, bytes(running.search()));
    for (PlanFile kind : outcome.files())
      files.put(kind.fileName, Objects.requireNonNull(outcome.file(kind)));
    solve.folder.end(brief, files);
    solve.folder.dropCheckpoint();
    announce(brief);
  }

  /** Its checkpoint stays, since it may hold a plan. */
  private void endWithout(String failure) throws IOException {
    Brief brief = solve.brief().with(Brief.ENDED, SolveResult.Status.UNKNOWN.key(), Brief.NOTHING);
    JsonObject state =
        SolveFiles.state(brief, about, null)
            .put("ending", "failure")
            .put("failure", failure)
            .put("exitCode", ExitCode.FAILURE);
    solve.folder.end(brief, Map.of(WatchedSolve.STATE, bytes(state)));
    announce(brief);
  }

  private void announce(Brief brief) {
    solve.end(brief);
    LOG.info("Solve {} has ended: {}", brief.id(), brief.status());
  }

  private static byte[] bytes(JsonObject json) {
    return (json.text() + "\n").getBytes(UTF_8);
  }
}
