package org.wolfepack.coordinator;

import java.util.HexFormat;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.wolfepack.coordinator.membership.Input;
import org.wolfepack.coordinator.request.ClusterTunables;
import org.wolfepack.coordinator.request.SolveRequest;
import org.wolfepack.coordinator.request.SolveResult;
import org.wolfepack.coordinator.request.SolveView;
import org.wolfepack.coordinator.simulation.EventLoop;
import org.wolfepack.coordinator.store.CheckpointFile;
import org.wolfepack.coordinator.tree.SearchTree;
import org.wolfepack.io.text.AtomicFiles;
import org.wolfepack.parallel.Daemons;
import org.wolfepack.protocol.Answer;
import org.wolfepack.protocol.Report;
import org.wolfepack.search.NodeOutcome;

/**
 * Drives a search in counted time: the real coordinator and the real workers, on a {@link
 * SimulatedCluster}. Nothing in it depends on the real clock, so one request gives one search.
 */
final class Simulator implements Drive {
  private static final long HASH_FACTOR = 0x9E3779B97F4A7C15L;

  /** Makes a coordinator with an empty tree, or with one that it is to fill from a file. */
  interface Starter {
    Coordinator start(DoubleSupplier clock, @Nullable CheckpointFile saved);
  }

  private final SolveRequest request;
  private final Starter starter;
  private final EventLoop loop = new EventLoop(this::run);
  private final ExecutorService cores =
      Executors.newFixedThreadPool(
          Runtime.getRuntime().availableProcessors(), Daemons.named("core"));
  private final SplittableRandom faults;
  private final @Nullable ScratchCheckpoint saved;
  private final List<SimulatedCluster> clusters = new CopyOnWriteArrayList<>();
  private final CompletableFuture<SolveResult> result = new CompletableFuture<>();
  private volatile Coordinator coordinator;
  private volatile boolean cancelled;
  private volatile long hash;

  /** Between its death and its next start. */
  private boolean down;

  /** Starts at once. */
  Simulator(SolveRequest request, Starter starter) {
    this.request = request;
    this.starter = starter;
    faults = new SplittableRandom(request.settings().seed());
    coordinator = starter.start(this::seconds, null);
    saved =
        request.settings().real(ClusterTunables.RESTARTS) > 0
            ? new ScratchCheckpoint(request)
            : null;
    loop.start();
  }

  private double seconds() {
    return loop.nanos() / 1e9;
  }

  private void run() {
    try {
      begin();
      tick();
      while (!cancelled && !coordinator.result().isDone()) loop.runNext();
      coordinator.handle(new Input.CancelSolve());
    } catch (RuntimeException | Error e) {
      LoggerFactory.getLogger(Simulator.class).debug("The simulation failed", e);
      coordinator.handle(
          new Input.Broken("The simulation failed: " + AtomicFiles.describe(e) + "."));
    } finally {
      var unused =
          coordinator
              .result()
              .whenComplete(
                  (found, failure) -> {
                    if (failure == null) result.complete(stamped(found));
                    else result.completeExceptionally(failure);
                  });
      clusters.forEach(SimulatedCluster::kill);
    }
  }

  private void begin() {
    down = false;
    SimulatedCluster cluster = new SimulatedCluster(request, loop, cores, faults, this::handle);
    clusters.add(cluster);
    cluster.start();
  }

  private void tick() {
    if (!down) coordinator.handle(new Input.Tick());
    loop.after(Coordinator.TICK_MILLIS / 1e3, this::tick);
  }

  private void handle(Input input) {
    if (input instanceof Input.Received received
        && received.report() instanceof Report.Finished finished) {
      mix(received.worker(), finished.task(), loop.nanos(), received.bytes());
      if (finished.answer() instanceof Answer.Solved solved) {
        for (NodeOutcome outcome : solved.outcomes())
          mix(Double.doubleToLongBits(outcome.bound()), outcome.children().size());
        if (saved != null && dies(saved)) return;
      }
    }
    coordinator.handle(input);
  }

  private void mix(long... values) {
    for (long value : values)
      hash = Long.rotateLeft((hash ^ value) * HASH_FACTOR, Integer.SIZE - 1);
  }

  /** It saves at about every other node, so that a restart may find an older search or none. */
  private boolean dies(ScratchCheckpoint checkpoint) {
    if (faults.nextBoolean()) checkpoint.save(coordinator.tree());
    if (faults.nextDouble() >= request.settings().real(ClusterTunables.RESTARTS)) return false;
    down = true;
    clusters.get(clusters.size() - 1).kill();
    loop.after(
        request.settings().real(ClusterTunables.PATIENCE),
        () -> {
          clusters.remove(0).close();
          SearchTree old = coordinator.tree();
          coordinator = starter.start(this::seconds, checkpoint.file);
          old.close();
          begin();
        });
    return true;
  }

  private SolveResult stamped(SolveResult found) {
    return found.simulated(HexFormat.of().toHexDigits(hash));
  }

  @Override
  public long number() {
    return 0;
  }

  @Override
  public Coordinator coordinator() {
    return coordinator;
  }

  @Override
  public @Nullable SolveView view() {
    SolveView view = coordinator.view();
    return view == null ? null : new SolveView(stamped(view.soFar()), view.tasks(), view.tree());
  }

  @Override
  public CompletableFuture<SolveResult> result() {
    return result;
  }

  @Override
  public void cancel() {
    cancelled = true;
    stop();
  }

  @Override
  public void stop() {
    clusters.forEach(SimulatedCluster::stop);
  }

  @Override
  public void shutDown() throws InterruptedException {
    loop.join();
    cores.shutdown();
    clusters.forEach(SimulatedCluster::close);
    if (saved != null) saved.close();
  }
}
