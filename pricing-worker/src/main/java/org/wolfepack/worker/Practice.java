package org.wolfepack.worker;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wolfepack.node.BranchCutAndPrice;
import org.wolfepack.parallel.ComputeContext;
import org.wolfepack.parallel.LocalJobRunner;
import org.wolfepack.parallel.Stop;
import org.wolfepack.parallel.ThreadTeam;
import org.wolfepack.problem.Demands;
import org.wolfepack.problem.Fleet;
import org.wolfepack.problem.Instance;
import org.wolfepack.protocol.MessageCodec;
import org.wolfepack.protocol.Order;
import org.wolfepack.search.Engine;
import org.wolfepack.search.Incumbent;
import org.wolfepack.search.Method;
import org.wolfepack.search.NodeContext;
import org.wolfepack.search.Statistics;
import org.wolfepack.search.Subproblem;
import org.wolfepack.settings.EngineTunables;
import org.wolfepack.settings.Settings;

/**
 * Solves made-up instances while a worker waits, so that the JIT compiler has done its work before
 * a coordinator comes. Cold code is several times slower for a solve's first seconds.
 */
final class Practice implements Runnable {
  private static final Logger LOG = LoggerFactory.getLogger(Practice.class);
  private static final long CPU_NANOS = 7_000_000_000L;
  private static final int NODES_EACH = 4;
  private static final int CUSTOMERS = 90;

  /** Compiled code belongs to the JVM. */
  private static volatile long practisedNanos;

  private final BooleanSupplier needless;
  private final MessageCodec near = new MessageCodec();
  private final MessageCodec far = new MessageCodec();
  private final ThreadMXBean clock = ManagementFactory.getThreadMXBean();
  private int polls;
  private final long start = System.nanoTime();

  /** It ends by itself, or as soon as {@code needless} holds. */
  Practice(BooleanSupplier needless) {
    this.needless = needless;
  }

  /** Whether this JVM has practised for long enough to be the faster one. */
  static boolean isWarm() {
    return practisedNanos > CPU_NANOS / 4;
  }

  @Override
  public void run() {

    Stop stop = () -> needless.getAsBoolean() || hasHadEnough();
    try {
      for (int seed = 1; !stop.requested(); seed++) solve(instance(seed), stop);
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

  private void solve(Instance instance, Stop stop) {
    // Early branches, so that every step gets its turn.
    Settings settings =
        Settings.DEFAULTS
            .with(EngineTunables.TAILING_SHARE, 0.2)
            .with(EngineTunables.POOL_TAILING_SHARE, 0.3)
            .with(EngineTunables.ARC_MEMORY_STOPS, 10);
    ComputeContext compute = new ComputeContext(instance, settings, ThreadTeam.SOLO, stop);
    Method method = new BranchCutAndPrice(null);
    Engine engine =
        method.open(
            compute,
            new Incumbent(instance, Double.POSITIVE_INFINITY, found -> {}),
            new Statistics());
    NodeContext context = new NodeContext(new LocalJobRunner(compute), stop, bound -> {});
    Queue<Subproblem> open = new ArrayDeque<>(List.of(method.root(instance, settings)));
    for (int nodes = 0; nodes < NODES_EACH && !open.isEmpty(); nodes++) {
      Order.SolveNode order =
          far.decode(near.encode(new Order.SolveNode(0, open.remove())), Order.SolveNode.class);
      open.addAll(engine.solve(order.node(), context).children());
    }
  }

  /** Short and long routes in turn. */
  private static Instance instance(int seed) {
    Random random = new Random(seed);
    int size = CUSTOMERS + 1;
    double[] x = random.doubles(size, 0, 1000).toArray();
    double[] y = random.doubles(size, 0, 1000).toArray();
    double[] costs = new double[size * size];
    Arrays.setAll(
        costs,
        arc -> Math.rint(Math.hypot(x[arc / size] - x[arc % size], y[arc / size] - y[arc % size])));
    long[] demands = random.longs(size, 1, 100).toArray();
    demands[0] = 0;
    List<String> ids = IntStream.range(0, size).mapToObj(Integer::toString).toList();
    return new Instance(
        "practice",
        ids,
        costs,
        new Demands(demands, seed % 2 == 0 ? 300 : 600, 0),
        Fleet.free("practice"),
        null,
        null);
  }
}
