package org.wolfepack.coordinator;

import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.wolfepack.formulation.RouteIncumbent;
import org.wolfepack.formulation.Routing;
import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.formulation.RoutingJob;
import org.wolfepack.formulation.RoutingMethod;
import org.wolfepack.model.SearchProblem;
import org.wolfepack.node.BranchCutAndPrice;
import org.wolfepack.parallel.Exchange;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Route;
import org.wolfepack.search.BuiltIn;
import org.wolfepack.search.Engine;
import org.wolfepack.search.FatalFailure;
import org.wolfepack.search.NodeContext;
import org.wolfepack.search.NodeFormat;
import org.wolfepack.search.NodeOutcome;
import org.wolfepack.search.Phase;
import org.wolfepack.search.ProofRecord;
import org.wolfepack.search.Statistics;
import org.wolfepack.search.Subproblem;
import org.wolfepack.settings.Settings;

/**
 * A small exact method that uses all that the scheduler offers: branch-and-bound over the order of
 * visits, with a divisible job for the bound and a probe for each child.
 *
 * @param ballast bytes added to the root, which must arrive unchanged
 */
public record Toy(int ballast, Fault fault) implements RoutingMethod {

  public static final Toy PLAIN = new Toy(0, Fault.NONE);

  public static final NodeFormat FORMAT = PLAIN.format(new Routing(Problems.random(4, 1)));

  /** What happens in every process. */
  public enum Fault {
    NONE,
    NODE_THROWS,

    AUDIT_FAILS,
    IGNORES_STOP
  }

  /** The visits so far, starting at the depot, where 0 starts a new route. */
  public record Prefix(int[] visits, double bound, byte[] ballast) implements Subproblem {
    @Override
    public int depth() {
      return visits.length - 1;
    }

    @Override
    public long bytes() {
      return 64 + 4L * visits.length + ballast.length;
    }
  }

  /** Sums the cheapest way into each unvisited customer; the parts agree through exchanges. */
  public record Rest(int[] visits) implements RoutingJob<Double> {
    @Override
    public String kind() {
      return "pricing";
    }

    @Override
    public boolean divisible() {
      return true;
    }

    @Override
    public double expectedSeconds() {
      return 1e-6;
    }

    @Override
    public Double run(RoutingContext compute, Exchange exchange) {

      Instance instance = compute.instance();
      double sum = 0;
      for (int first = 1; first < instance.size(); first += exchange.parts()) {
        int customer = first + exchange.part();
        double mine =
            customer < instance.size() && !visited(visits, customer)
                ? cheapestInto(instance, customer)
                : 0;
        for (long[] share : exchange.allGather(new long[] {(long) mine})) sum += (double) share[0];
      }
      return sum;
    }
  }

  /** The cost of a prefix. */
  public record Probe(int[] visits) implements RoutingJob<Double> {
    @Override
    public String kind() {
      return "probe";
    }

    @Override
    public boolean divisible() {
      return false;
    }

    @Override
    public double expectedSeconds() {
      return 1e-6;
    }

    @Override
    public Double run(RoutingContext compute, Exchange exchange) {

      return cost(compute.instance(), visits);
    }
  }

  @Override
  public Subproblem root(Instance instance, Settings settings) {
    return new Prefix(new int[] {0}, 0, noise(ballast));
  }

  @Override
  public Engine open(
      RoutingContext compute,
      RouteIncumbent incumbent,
      Statistics statistics,
      Consumer<ProofRecord> proof) {
    return (node, context) ->
        statistics.time(
            Phase.BRANCHING, () -> branch(compute.instance(), incumbent, (Prefix) node, context));
  }

  @Override
  public NodeFormat format(SearchProblem problem) {
    return new PrefixFormat(new BranchCutAndPrice(null).format(problem));
  }

  private NodeOutcome branch(
      Instance instance, RouteIncumbent incumbent, Prefix node, NodeContext context) {

    if (!Arrays.equals(node.ballast(), noise(node.depth() <= 1 ? ballast : 0)))
      throw new FatalFailure("damaged");
    if (node.depth() == 2) strike();
    int[] visits = node.visits();
    List<Double> parts = context.runner().divide(new Rest(visits));
    if (Set.copyOf(parts).size() != 1) throw new FatalFailure("the parts disagree: " + parts);
    double rest = parts.get(0);
    double bound = cost(instance, visits) + rest;
    context.onBound().accept(bound);
    if (IntStream.range(1, instance.size()).allMatch(customer -> visited(visits, customer))) {
      incumbent.offer(Route.all(routes(visits)));
      return NodeOutcome.closed(bound);
    }
    List<Probe> probes = new ArrayList<>();
    for (int next = 0; next < instance.size(); next++) {
      int[] longer = Arrays.copyOf(visits, visits.length + 1);
      longer[visits.length] = next;
      boolean fresh = next == 0 ? visits[visits.length - 1] != 0 : !visited(visits, next);
      if (fresh && routes(longer).stream().allMatch(stops -> instance.fits(Route.of(stops))))
        probes.add(new Probe(longer));
    }
    List<Double> costs = context.runner().each(probes);
    List<Subproblem> children = new ArrayList<>();
    for (int index = 0; index < probes.size(); index++) {
      int[] longer = probes.get(index).visits();
      double least =
          costs.get(index)
              + rest
              - (longer[visits.length] == 0 ? 0 : cheapestInto(instance, longer[visits.length]));
      if (!incumbent.prunes(least))
        children.add(new Prefix(longer, least, noise(node.depth() == 0 ? ballast : 0)));
    }
    return new NodeOutcome(bound, children);
  }

  private void strike() {
    if (fault == Fault.NODE_THROWS) throw new IllegalStateException("broken node");
    if (fault == Fault.AUDIT_FAILS) throw new FatalFailure("Audit failed: a cut excludes it");
    long until = System.nanoTime() + (fault == Fault.IGNORES_STOP ? 6_000_000_000L : 0);
    while (System.nanoTime() < until) LockSupport.parkNanos(10_000_000);
  }

  private static byte[] noise(int length) {
    byte[] bytes = new byte[length];
    new SplittableRandom(length).nextBytes(bytes);
    return bytes;
  }

  private static boolean visited(int[] visits, int customer) {
    return Arrays.stream(visits).anyMatch(visit -> visit == customer);
  }

  private static double cheapestInto(Instance instance, int to) {
    return IntStream.range(0, instance.size())
        .filter(from -> from != to)
        .mapToDouble(from -> instance.cost(from, to))
        .min()
        .orElseThrow();
  }

  private static double cost(Instance instance, int[] visits) {
    return IntStream.range(1, visits.length)
        .mapToDouble(at -> instance.cost(visits[at - 1], visits[at]))
        .sum();
  }

  private static List<int[]> routes(int[] visits) {
    List<int[]> routes = new ArrayList<>();
    int from = 1;
    for (int at = 1; at <= visits.length; at++) {
      if (at < visits.length && visits[at] != 0) continue;
      if (at > from) routes.add(Arrays.copyOfRange(visits, from, at));
      from = at + 1;
    }
    return routes;
  }

  /** Lets the toy cross the network . */
  public static final class Support implements BuiltIn {
    @Override
    public List<Class<?>> wireTypes() {
      return List.of(Toy.class, Prefix.class, Rest.class, Probe.class);
    }
  }

  /** It names its problem as the main method does. */
  public record PrefixFormat(NodeFormat real) implements NodeFormat {

    @Override
    public String name() {
      return "toy 1";
    }

    @Override
    public void writeProblem(DataOutput out) throws IOException {
      real.writeProblem(out);
    }

    @Override
    public Optional<String> difference(DataInputStream in) throws IOException {
      return real.difference(in);
    }

    @Override
    public void write(Subproblem node, DataOutput out) throws IOException {
      Prefix prefix = (Prefix) node;
      out.writeInt(prefix.visits().length);
      for (int visit : prefix.visits()) out.writeInt(visit);
      out.writeDouble(prefix.bound());
      out.write(prefix.ballast());
    }

    @Override
    public Subproblem read(DataInputStream in) throws IOException {
      int[] visits = new int[in.readInt()];
      for (int at = 0; at < visits.length; at++) visits[at] = in.readInt();
      return new Prefix(visits, in.readDouble(), in.readAllBytes());
    }
  }
}
