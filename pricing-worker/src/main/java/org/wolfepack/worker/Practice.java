package org.wolfepack.worker;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.function.BooleanSupplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wolfepack.model.SearchProblem;
import org.wolfepack.parallel.ComputeContext;
import org.wolfepack.parallel.LocalJobRunner;
import org.wolfepack.parallel.Stop;
import org.wolfepack.parallel.ThreadTeam;
import org.wolfepack.protocol.MessageCodec;
import org.wolfepack.protocol.Order;
import org.wolfepack.protocol.Vocabulary;
import org.wolfepack.search.BuiltIn;
import org.wolfepack.search.Engine;
import org.wolfepack.search.Incumbent;
import org.wolfepack.search.Method;
import org.wolfepack.search.NodeContext;
import org.wolfepack.search.Statistics;
import org.wolfepack.search.Subproblem;
import org.wolfepack.settings.Settings;

/**
 * Solves made-up instances while a worker waits, so that the JIT compiler has done its work before
 * a coordinator comes. Cold code is several times slower for a solve's first seconds.
 */
final class Practice implements Runnable {
  private static final Logger LOG = LoggerFactory.getLogger(Practice.class);
  private static final long CPU_NANOS = 7_000_000_000L;
  private static final int NODES_EACH = 4;

  private final BooleanSupplier needless;
  private final MessageCodec near;
  private final MessageCodec far;
  private final ThreadMXBean clock = ManagementFactory.getThreadMXBean();
  private int polls;
  private long practisedNanos;
  private final long start = System.nanoTime();

  /** It ends by itself, or as soon as {@code needless} holds. */
  Practice(Vocabulary vocabulary, BooleanSupplier needless) {
    near = new MessageCodec(vocabulary);
    far = new MessageCodec(vocabulary);
    this.needless = needless;
  }

  @Override
  public void run() {

    Stop stop = () -> needless.getAsBoolean() || hasHadEnough();
    try {
      for (BuiltIn family : BuiltIn.all()) {
        for (int seed = 1; !stop.requested(); seed++) {
          BuiltIn.Exercise exercise = family.exercise(seed).orElse(null);
          if (exercise == null) break;
          solve(exercise, stop);
        }
      }
    } catch (RuntimeException e) {
      LOG.trace("Practice has ended", e);
    }
  }

  /** Loops poll often, and reading the thread's clock is a system call. */
  private boolean hasHadEnough() {
    if (polls++ % 256 == 0)
      practisedNanos =
          clock.isCurrentThreadCpuTimeSupported()
              ? clock.getCurrentThreadCpuTime()
              : System.nanoTime() - start;
    return practisedNanos > CPU_NANOS;
  }

  private void solve(BuiltIn.Exercise exercise, Stop stop) {
    SearchProblem problem = exercise.problem();
    Settings settings = exercise.settings();
    Method method = exercise.method();
    ComputeContext compute = ComputeContext.of(problem, settings, ThreadTeam.SOLO, stop);
    Incumbent incumbent =
        new Incumbent(problem.costs(), problem, Double.POSITIVE_INFINITY, found -> {});
    Engine engine = method.open(compute, incumbent, new Statistics(), step -> {});
    NodeContext context = new NodeContext(new LocalJobRunner(compute), stop, bound -> {});
    Queue<Subproblem> open = new ArrayDeque<>(List.of(method.root(problem, settings)));
    for (int nodes = 0; nodes < NODES_EACH && !open.isEmpty(); nodes++) {
      Order.SolveNode order =
          far.decode(near.encode(new Order.SolveNode(0, open.remove(), 0)), Order.SolveNode.class);
      open.addAll(engine.solve(order.node(), context).children());
    }
  }
}
