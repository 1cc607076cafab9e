package org.wolfepack.worker;

import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.wolfepack.parallel.ComputeThreads;
import org.wolfepack.protocol.Order;
import org.wolfepack.protocol.Report;
import org.wolfepack.settings.Technique;

/**
 * Carries out one solve's orders on computing threads of its own. The coordinator's process has one
 * too, so local threads and other machines run the same code.
 */
public final class Worker implements AutoCloseable {
  private final ComputeThreads pool;
  private final boolean masterOnly;
  private final boolean heuristicWhenIdle;
  private final Consumer<Report> coordinator;
  private final PeerPost.Peers peers;
  private @Nullable Session session;
  private volatile boolean stopped;

  /**
   * Starts the threads.
   *
   * @param threads with 0, one thread solves nodes' master problems and delegates every job
   * @param starter makes so many threads, in real or in counted time
   * @param heuristicWhenIdle off, a lone thread repeats its search exactly
   * @param coordinator called from any thread
   */
  public Worker(
      int threads,
      IntFunction<ComputeThreads> starter,
      boolean heuristicWhenIdle,
      Consumer<Report> coordinator,
      PeerPost.Peers peers) {
    pool = starter.apply(Math.max(1, threads));
    masterOnly = threads == 0;
    this.heuristicWhenIdle = heuristicWhenIdle && !masterOnly;
    this.coordinator = coordinator;
    this.peers = peers;
  }

  /** Takes orders one at a time, each with its size on the wire. It never waits for computing. */
  public void handle(Order order, int bytes) {
    if (order instanceof Order.Welcome welcome) {
      Session opened = new Session(welcome, pool, masterOnly, () -> stopped, coordinator, peers);
      session = opened;
      if (heuristicWhenIdle && welcome.settings().uses(Technique.HEURISTIC))
        pool.whenIdle(opened::improve);
    } else if (order instanceof Order.Share share) {
      pool.keepTo(share.threads());
    } else if (session != null) {
      session.handle(order, bytes);
    }
  }

  /** Asks all work to end, from any thread. */
  public void stop() {
    stopped = true;
  }

  /** Stops, and waits for the threads. */
  @Override
  public void close() {
    stop();
    pool.close();
  }
}
