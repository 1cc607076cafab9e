package org.wolfepack.worker;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.wolfepack.parallel.Clock;
import org.wolfepack.protocol.Report;
import org.wolfepack.search.Incumbent;
import org.wolfepack.search.ProofRecord;
import org.wolfepack.search.Subproblem;

/** Tells the coordinator how a long node is getting on. A quick node's answer says it all. */
final class NodeReporter {
  /** Until a certified node records each bound at once, none may be reported. */
  private static final long QUIET_NANOS = 2 * ProofRecord.QUIET_NANOS;

  /** A fault loses a tenth of a node's time, but within these limits. */
  private static final long LEAST_SAVED_NANOS = 2_000_000_000;

  private static final long MOST_UNSAVED_NANOS = 60_000_000_000L;

  private final Task task;
  private final boolean root;
  private final Incumbent incumbent;
  private final Consumer<Report> coordinator;
  private final long start = Clock.nanos();
  private long savedAt = start;

  NodeReporter(Task task, boolean root, Incumbent incumbent, Consumer<Report> coordinator) {
    this.task = task;
    this.root = root;
    this.incumbent = incumbent;
    this.coordinator = coordinator;
  }

  void onBound(double bound) {
    if (root || Clock.nanos() - start > QUIET_NANOS)
      coordinator.accept(new Report.Bound(task.id(), bound, incumbent.best()));
  }

  void onProgress(Supplier<Subproblem> snapshot) {
    long now = Clock.nanos();
    if (now - savedAt
        < Math.max(LEAST_SAVED_NANOS, Math.min(MOST_UNSAVED_NANOS, (now - start) / 10))) return;
    savedAt = now;
    // The solution is read last, so that it is at least as good as any that the node relies on.
    Subproblem node = snapshot.get();
    coordinator.accept(new Report.Snapshot(task.id(), node, incumbent.best(), task.effort()));
  }
}
