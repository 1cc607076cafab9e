package org.wolfepack.coordinator;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wolfepack.coordinator.machines.Appetite;
import org.wolfepack.coordinator.machines.Machines;
import org.wolfepack.coordinator.request.CheckpointOptions;
import org.wolfepack.coordinator.request.ClusterOptions;
import org.wolfepack.coordinator.request.ClusterTunables;
import org.wolfepack.coordinator.request.Limits;
import org.wolfepack.coordinator.request.SolveProgress;
import org.wolfepack.coordinator.request.SolveRequest;
import org.wolfepack.coordinator.request.SolveResult;
import org.wolfepack.coordinator.request.SolveView;
import org.wolfepack.coordinator.store.CheckpointFile;
import org.wolfepack.coordinator.store.OpenNodes;
import org.wolfepack.coordinator.trace.Chronicle;
import org.wolfepack.coordinator.tree.Checkpoints;
import org.wolfepack.coordinator.tree.SearchTree;
import org.wolfepack.io.text.AtomicFiles;
import org.wolfepack.protocol.Vocabulary;
import org.wolfepack.protocol.net.Endpoint;
import org.wolfepack.search.NodeFormat;
import org.wolfepack.search.ProofJournal;

/** One search in progress. Any number may run at once. */
public final class SolveRun extends RunningSolve {
  private static final Logger LOG = LoggerFactory.getLogger(SolveRun.class);
  private static final long PROGRESS_MILLIS = 100;

  /** A thread deep in a native call cannot be stopped; it ends by itself when the call returns. */
  private static final Duration CLOSING = Duration.ofSeconds(10);

  private final Machines machines;
  private final boolean ownsMachines;
  private final @Nullable Checkpoints checkpoints;
  private final @Nullable ProofJournal journal;
  private final SolveRequest request;
  private final boolean hopeless;

  private final Chronicle chronicle;
  private final Drive drive;
  private final Consumer<SolveProgress> listener;

  private SolveRun(
      SolveRequest asked,
      @Nullable SharedCluster shared,
      boolean hopeless,
      Consumer<SolveProgress> listener,
      Deque<Runnable> undo) {
    super("solve", CLOSING);
    long start = System.nanoTime();
    this.hopeless = hopeless;
    this.listener = listener;
    ClusterOptions cluster = asked.cluster();
    ownsMachines = shared == null;
    Endpoint endpoint =
        cluster == null || shared != null
            ? null
            : Endpoint.open(cluster.listen(), cluster.security());
    NodeFormat format = asked.method().format(asked.problem());
    // A record that cannot travel is refused now, rather than on the day that it first has to.
    if (!asked.plugins().all().isEmpty()) Vocabulary.of(asked.plugins());
    CheckpointOptions saving = asked.checkpoint();
    checkpoints = saving == null ? null : new Checkpoints(saving, asked, format);
    if (checkpoints != null) undo.push(checkpoints::close);
    journal = Certifying.journal(asked);
    if (journal != null) undo.push(journal::close);
    request = journal == null ? asked : asked.with(asked.settings().certified(), asked.limits());
    long budget =
        (long)
            (request.settings().real(ClusterTunables.TREE_MEMORY)
                * (shared == null ? 1 : shared.heapShare())
                * (double) Runtime.getRuntime().maxMemory());
    Path scratch =
        saving == null ? Path.of(System.getProperty("java.io.tmpdir")) : saving.directory();
    Supplier<OpenNodes> queue = () -> new OpenNodes(format, request.order(), budget, scratch);
    chronicle = Chronicle.open(request);
    undo.push(chronicle::discard);
    Coordinator real =
        request.simulation() == null
            ? coordinator(queue.get(), () -> (System.nanoTime() - start) / 1e9, null)
            : null;
    machines =
        shared == null
            ? new Machines(request.threads(), endpoint, request.settings(), request.plugins())
            : shared.machines();
    drive =
        real == null
            ? new Simulator(request, (clock, saved) -> coordinator(queue.get(), clock, saved))
            : new Inbox(request, real, machines, shared == null ? Appetite.ALL : shared.appetite());
  }

  /** {@code saved} comes before the request's own checkpoint. */
  private Coordinator coordinator(
      OpenNodes queue, DoubleSupplier clock, @Nullable CheckpointFile saved) {
    SearchTree tree = new SearchTree(request, queue);
    try {
      if (journal != null) tree.recordIn(journal);
      tree.tell(chronicle);
      if (saved != null)
        tree.restore(saved, () -> request.method().root(request.problem(), request.settings()));
      return new Coordinator(request, tree, chronicle, checkpoints, clock);
    } catch (RuntimeException e) {
      tree.close();
      throw e;
    }
  }

  /**
   * Starts a solve and returns at once.
   *
   * @param listener told the progress about ten times a second and at the end, one call at a time
   * @throws SetupException if the address, key, checkpoint or a recording's file cannot be used
   */
  public static SolveRun start(SolveRequest request, Consumer<SolveProgress> listener) {
    return start(request, null, false, listener);
  }

  /**
   * The same, but it does not search a plainly infeasible instance, which on a large one would take
   * long. The run is still started, so that its set-up is checked and its files are written.
   *
   * @param shared null for a solve that has machines of its own
   */
  public static SolveRun startScreened(
      SolveRequest request, @Nullable SharedCluster shared, Consumer<SolveProgress> listener) {
    // A certificate needs the search.
    if (request.certificate() != null || !request.problem().isPlainlyInfeasible())
      return start(request, shared, false, listener);
    Limits noTime = new Limits(Duration.ZERO, 0, Limits.NONE.nodes());
    return start(request.with(request.settings(), noTime), shared, true, listener);
  }

  private static SolveRun start(
      SolveRequest request,
      @Nullable SharedCluster shared,
      boolean hopeless,
      Consumer<SolveProgress> listener) {
    Deque<Runnable> undo = new ArrayDeque<>();
    try {
      SolveRun run = new SolveRun(request, shared, hopeless, listener, undo);
      run.supervisor.start();
      return run;
    } catch (RuntimeException | Error e) {
      undo.forEach(Runnable::run);
      throw e;
    }
  }

  @Override
  public Machines machines() {
    return machines;
  }

  @Override
  public long number() {
    return drive.number();
  }

  @Override
  public SolveProgress progress() {
    return drive.coordinator().progress();
  }

  @Override
  public @Nullable SolveView view() {
    return drive.view();
  }

  @Override
  public void cancel() {
    drive.cancel();
  }

  @Override
  protected void shutDown() throws InterruptedException {
    // A solve that ends without a result must still free its folder for the next try.
    try (checkpoints;
        journal) {
      drive.shutDown();
      if (ownsMachines) machines.shutDown();
    }
  }

  private SolveResult awaitSearch() throws InterruptedException, ExecutionException {
    while (true) {
      try {
        return drive.result().get(PROGRESS_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException e) {
        publish();
      }
    }
  }

  @Override
  protected SolveResult complete() throws InterruptedException, ExecutionException {
    SolveResult found = awaitSearch();
    drive.stop();
    if (ownsMachines)
      machines.dismiss(
          found.ending() == SolveResult.Ending.TIME_LIMIT
              || found.ending() == SolveResult.Ending.CANCELLED);
    SolveResult concluded = hopeless ? found.infeasible() : found;
    try (SearchTree tree = drive.coordinator().tree();
        checkpoints;
        journal) {
      if (journal != null) concluded = Certifying.write(request, found, tree.cutoff(), journal);
      if (checkpoints != null) checkpoints.saveLast(tree);
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      concluded =
          concluded.failing(
              "The last checkpoint could not be written: " + AtomicFiles.describe(e) + ".");
    }
    concluded = chronicle.finish(concluded);
    publish();
    return concluded;
  }

  private void publish() {
    try {
      listener.accept(drive.coordinator().progress());
    } catch (RuntimeException e) {
      LOG.warn("The progress listener failed, so the solve is cancelled", e);
      cancel();
    }
  }
}
