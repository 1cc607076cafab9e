package org.wolfepack.worker;

import java.util.ArrayList;
import java.util.List;
import org.wolfepack.parallel.Clock;
import org.wolfepack.parallel.ComputeContext;
import org.wolfepack.parallel.LocalJobRunner;
import org.wolfepack.parallel.Stop;
import org.wolfepack.parallel.Stopped;
import org.wolfepack.protocol.Answer;
import org.wolfepack.protocol.TaskTimes;
import org.wolfepack.search.Engine;
import org.wolfepack.search.Incumbent;
import org.wolfepack.search.NodeContext;
import org.wolfepack.search.NodeOutcome;
import org.wolfepack.search.Subproblem;

/**
 * Goes on below a short node without asking the coordinator, which could not take a message for
 * each from many machines. These nodes report no bounds or snapshots: the task stands for the node
 * that was sent, and what holds for one below it does not hold for that.
 */
final class KeptSubtree implements Stop {
  /** A node that passes the deadline by so much goes back, since it holds up its siblings. */
  private static final long OVERRUN_NANOS = 100_000_000;

  private final Task task;
  private final long deadline;

  /** Only this thread reads the clock, since the others may keep another in a simulation. */
  private final Thread owner = Thread.currentThread();

  private volatile boolean overrun;

  /** On the task's thread, before its first node. */
  KeptSubtree(Task task, double keepSeconds) {
    this.task = task;
    deadline = Clock.nanos() + (long) (1e9 * keepSeconds);
  }

  @Override
  public boolean requested() {
    if (Thread.currentThread() == owner && Clock.nanos() - deadline > OVERRUN_NANOS) overrun = true;
    return overrun || task.requested();
  }

  /**
   * Solves the nodes below {@code top}, depth first, until the time is up or the next is pruned.
   */
  List<Answer.Kept> solve(
      NodeOutcome top, Engine engine, ComputeContext compute, Incumbent incumbent) {
    List<Answer.Kept> kept = new ArrayList<>();
    List<Subproblem> left = new ArrayList<>(top.children());
    NodeContext context =
        new NodeContext(new LocalJobRunner(compute.until(this)), this, bound -> {});
    try {
      while (!left.isEmpty()
          && Clock.nanos() - deadline < 0
          && !incumbent.prunes(left.get(0).bound())) {
        TaskTimes before = task.effort();
        NodeOutcome outcome = engine.solve(left.remove(0), context);
        kept.add(new Answer.Kept(before, outcome));
        left.addAll(0, outcome.children());
      }
    } catch (Stopped e) {
      task.check();
    }
    return kept;
  }
}
