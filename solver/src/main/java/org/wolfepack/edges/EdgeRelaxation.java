package org.wolfepack.edges;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.formulation.RouteFlows;
import org.wolfepack.formulation.RoutingContext;
import org.wolfepack.formulation.Walks;
import org.wolfepack.master.FractionalSolution;
import org.wolfepack.master.MasterColumn;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Solution;
import org.wolfepack.search.Phase;
import org.wolfepack.search.Statistics;

/** The LP of one edge node over all its live arcs, of which the program holds only a few. */
public final class EdgeRelaxation implements AutoCloseable {
  /**
   * The LP starts with so many of the cheapest arcs at each customer, and children with twice that.
   */
  private static final int NEAREST = 5;

  /** A pricing adds up to so many arcs at each vertex. */
  private static final int ADDED = 2;

  /** Enough to go from the finest cost that is resolved to beyond the dearest solution. */
  private static final int MAX_RAISES = 25;

  /** The factors by which the artificial cost rises, the first few times and later. */
  private static final int GENTLE_RAISES = 2;

  private static final double GENTLE_RAISE = 8;
  private static final double LATER_RAISE = 50;

  /**
   * An LP solution, and what its duals say of the live arcs.
   *
   * @param bound infinite if they prove that there is no solution
   */
  public record LpPoint(
      double objective,
      Map<Integer, Double> flows,
      EdgeDuals duals,
      double[] reducedCosts,
      double bound) {}

  public final EdgeProgram program;
  private final RoutingContext compute;
  private final Instance instance;
  private final ArcTerms terms;
  private final Statistics statistics;
  private int[] live;
  private long work;

  /** A node with no LP yet starts from the arcs of {@code best}, if there is one. */
  public EdgeRelaxation(
      RoutingContext compute,
      EdgeNode node,
      ArcTerms terms,
      Statistics statistics,
      @Nullable Solution best) {
    this.compute = compute;
    this.terms = terms;
    this.statistics = statistics;
    instance = compute.instance();
    live = node.live();
    program = statistics.time(Phase.LP, () -> new EdgeProgram(compute, node, terms));
    if (node.columns().length == 0) program.addArcs(firstArcs(best));
  }

  /** The depot's arcs, the solution's, and the cheapest at each customer. */
  private int[] firstArcs(@Nullable Solution best) {
    double[] direct = Arrays.stream(live).mapToDouble(arc -> instance.costs()[arc]).toArray();
    int size = instance.size();
    return Stream.of(
            Arrays.stream(live).filter(arc -> arc < size || arc % size == 0),
            best == null ? IntStream.empty() : arcsOf(best).filter(this::isLive),
            CheapestArcs.atEachVertex(size, live, direct, Double.POSITIVE_INFINITY, NEAREST))
        .flatMapToInt(arcs -> arcs)
        .distinct()
        .toArray();
  }

  IntStream arcsOf(Solution solution) {
    List<MasterColumn> routes =
        solution.routes().stream().map(stops -> Walks.prepare(instance, stops)).toList();
    FractionalSolution unweighted = new FractionalSolution(routes, new double[routes.size()]);
    return RouteFlows.of(instance, unweighted).keySet().stream().mapToInt(Integer::intValue);
  }

  /** The arcs that a wanted solution may drive, ascending. */
  int[] live() {
    return live;
  }

  boolean isLive(int arc) {
    return Arrays.binarySearch(live, arc) >= 0;
  }

  /** Straight after a solve: drops all other arcs. */
  void keepOnly(int[] kept) {
    live = kept;
    program.removeArcs(arc -> !isLive(arc));
  }

  /** The arcs that are worth keeping in the LP of a child, ascending. */
  int[] promising(LpPoint point) {
    return CheapestArcs.atEachVertex(
            instance.size(), live, point.reducedCosts(), Double.POSITIVE_INFINITY, 2 * NEAREST)
        .sorted()
        .toArray();
  }

  /**
   * Solves the LP over all live arcs and free of its artificial column.
   *
   * @param closes shown each point on the way, and answers whether its bound closes the node
   */
  public LpPoint converge(Predicate<LpPoint> closes) {
    for (int raises = 0; ; ) {
      LpPoint point = solve();
      if (closes.test(point)) return point;
      if (addArcs(point) > 0) continue;
      if (!program.usesArtificial() || raises++ == MAX_RAISES) return point;
      program.raiseArtificialCost(raises <= GENTLE_RAISES ? GENTLE_RAISE : LATER_RAISE);
    }
  }

  private LpPoint solve() {
    compute.stop().check();
    double objective = statistics.time(Phase.LP, program::solve);
    EdgeDuals duals = program.duals();
    double[] reduced =
        statistics.time(
            Phase.PRICING, () -> duals.reducedCosts(instance, terms, live, compute.stop()));
    work += live.length * (2L + duals.rows().size() / 30);
    double bound = duals.bound(instance, terms, live, reduced);
    // No solution has more than two legs for each customer.
    if (bound > 2 * instance.size() * terms.dearest()) bound = Double.POSITIVE_INFINITY;
    return new LpPoint(objective, program.flows(), duals, reduced, bound);
  }

  private int addArcs(LpPoint point) {
    double[] missing = point.reducedCosts().clone();
    // An arc at its upper bound has a negative reduced cost too.
    for (int arc : point.flows().keySet()) {
      if (isLive(arc)) missing[Arrays.binarySearch(live, arc)] = 0;
    }
    return program.addArcs(
        CheapestArcs.atEachVertex(instance.size(), live, missing, -program.tolerance(), ADDED)
            .toArray());
  }

  /** Straight after a solve: the node as it now stands, without its slack cuts. */
  public EdgeNode asNode(EdgeNode node, double bound) {
    program.removeIdleCuts();
    return program.node(bound, node.depth(), live, node.audited(), node.region());
  }

  /** The work so far, in the steps that pricing counts. */
  long work() {
    return work + program.work();
  }

  @Override
  public void close() {
    program.close();
  }
}
