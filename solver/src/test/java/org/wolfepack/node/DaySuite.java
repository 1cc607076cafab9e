package org.wolfepack.node;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Comparator;
import java.util.Locale;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wolfepack.formulation.RouteIncumbent;
import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.formulation.RoutingMethod;
import org.wolfepack.parallel.LocalJobRunner;
import org.wolfepack.parallel.Stop;
import org.wolfepack.parallel.Stopped;
import org.wolfepack.parallel.ThreadTeam;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.RouteLimit;
import org.wolfepack.problem.Solution;
import org.wolfepack.search.Engine;
import org.wolfepack.search.NodeContext;
import org.wolfepack.search.Statistics;
import org.wolfepack.search.Subproblem;
import org.wolfepack.settings.Settings;
import org.wolfepack.truth.PlannersDay;

/**
 * Solves seeded {@link PlannersDay}s of 15 to 40 stops on one thread, each within a limit on its
 * processor time. The arguments are the seconds, and then seeds or ranges such as 0-299.
 */
public final class DaySuite {
  private DaySuite() {}

  public static void main(String[] arguments) {
    run(Settings.DEFAULTS, arguments);
  }

  static void run(Settings settings, String[] arguments) {
    double seconds = Double.parseDouble(arguments[0]);
    int[] seeds = Stream.of(arguments).skip(1).flatMapToInt(DaySuite::range).toArray();
    int proved = 0;
    for (int seed : seeds) {
      if (proves(new PlannersDay(seed, 15, 40).instance(), settings, seconds)) proved++;
    }
    System.out.printf("%d of %d proved%n", proved, seeds.length);
  }

  private static IntStream range(String text) {
    int dash = text.indexOf('-');
    return IntStream.rangeClosed(
        Integer.parseInt(dash < 0 ? text : text.substring(0, dash)),
        Integer.parseInt(text.substring(dash + 1)));
  }

  private static boolean proves(Instance instance, Settings settings, double seconds) {
    ProcessorClock clock = new ProcessorClock(seconds);
    RoutingContext compute = new RoutingContext(instance, settings, ThreadTeam.SOLO, clock);
    RouteIncumbent incumbent = new RouteIncumbent(instance, Double.POSITIVE_INFINITY, better -> {});
    Statistics statistics = new Statistics();
    RoutingMethod method = new BranchCutAndPrice(null);
    Engine engine = method.open(compute, incumbent, statistics, step -> {});
    Queue<Subproblem> open =
        new PriorityQueue<>(
            Comparator.comparingDouble(Subproblem::bound).thenComparingInt(node -> -node.depth()));
    open.add(method.root(instance, settings));
    DoubleAccumulator running = new DoubleAccumulator(Math::max, 0);
    int nodes = 0;
    boolean proved = true;
    try {
      for (; !open.isEmpty() && !incumbent.prunes(open.element().bound()); nodes++) {
        running.reset();
        running.accumulate(open.element().bound());
        NodeContext context =
            new NodeContext(new LocalJobRunner(compute), clock, running::accumulate);
        open.addAll(engine.solve(open.remove(), context).children());
      }
    } catch (Stopped atTheLimit) {
      proved = false;
    }
    Solution best = incumbent.best();
    double cost = best == null ? Double.POSITIVE_INFINITY : best.cost();
    double bound =
        proved
            ? cost
            : open.stream().mapToDouble(Subproblem::bound).reduce(running.get(), Math::min);
    System.out.printf(
        Locale.ROOT,
        "%-8s %-6s %5.2f s, cost %.2f, gap %.2f%%, %d nodes; %d stops, %d routes, %d types, limits %s%n",
        instance.name(),
        proved ? "proved" : "OPEN",
        clock.seconds(),
        cost,
        proved ? 0 : 100 * (1 - bound / cost),
        nodes,
        instance.customers(),
        best == null ? 0 : best.routes().size(),
        instance.typeCount(),
        instance.ofType(0).limits().stream().map(DaySuite::describe).toList());

    return proved;
  }

  private static String describe(RouteLimit limit) {
    RouteLimit.Windows windows = limit.windows();
    if (windows == null) return limit.quantum().name().toLowerCase(Locale.ROOT);
    return windows.maxDuration() < limit.capacity() ? "windows and duration" : "windows";
  }

  /** The calling thread's processor time, which other processes do not use up. */
  private static final class ProcessorClock implements Stop {
    /** Reading the clock is a system call. */
    private static final long NANOS_BETWEEN_READINGS = 10_000_000;

    private final ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    private final long start = threads.getCurrentThreadCpuTime();
    private final double limit;
    private long readAt = System.nanoTime();
    private boolean isUp;

    ProcessorClock(double limit) {
      this.limit = limit;
    }

    double seconds() {
      return (threads.getCurrentThreadCpuTime() - start) / 1e9;
    }

    @Override
    public boolean requested() {
      if (System.nanoTime() - readAt > NANOS_BETWEEN_READINGS) {
        readAt = System.nanoTime();
        isUp = seconds() > limit;
      }
      return isUp;
    }
  }
}
