package org.wolfepack.branching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wolfepack.cuts.CustomerClusters;
import org.wolfepack.formulation.FractionalSolution;
import org.wolfepack.master.MasterState;
import org.wolfepack.parallel.ComputeContext;
import org.wolfepack.parallel.JobRunner;
import org.wolfepack.pricing.PricingSubproblem;
import org.wolfepack.pricing.RoutePool;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Tolerances;
import org.wolfepack.settings.EngineTunables;
import org.wolfepack.settings.Settings;
import org.wolfepack.settings.Technique;

/**
 * Chooses a branch in phases: by pseudo-costs, by short and long LP probes, and by probes with
 * pricing.
 */
public final class StrongBranching {
  private static final int SMALL_POOL = 8000;

  /** Among fewer vertices than this, branches on single edges do as well. */
  private static final int LEAST_CLUSTER = 4;

  /**
   * All candidates get this part of a probe's iterations, and this part of them gets a full one.
   */
  private static final int GLIMPSE = 6;

  /** The cost of a node, in full probes, for which the settings are meant. */
  private static final double NODE_COST_IN_PROBES = 400;

  /** How many times more probing pays above a deep tree. */
  private static final double DEEP_EFFORT = 3;

  private final ComputeContext compute;
  private final JobRunner runner;
  private final PseudoCosts pseudoCosts;
  private final CustomerClusters clusters;

  /**
   * The node to split.
   *
   * @param gap how far the objective must rise for a child to be pruned
   * @param cost what solving it took, in simplex iterations
   */
  public record Situation(
      MasterState master,
      PricingSubproblem pricing,
      double objective,
      double gap,
      int depth,
      double cost) {}

  private record Scored(Branch branch, double score) {}

  public StrongBranching(
      ComputeContext compute,
      JobRunner runner,
      PseudoCosts pseudoCosts,
      CustomerClusters clusters) {
    this.clusters = clusters;
    this.compute = compute;
    this.runner = runner;
    this.pseudoCosts = pseudoCosts;
  }

  /**
   * Up to {@code levels} branches, the best first; none if the number of routes and every edge's
   * flow are whole.
   */
  public List<Branch> choose(
      Situation node, FractionalSolution solution, Decisions decisions, int levels) {
    Settings settings = compute.settings();
    Instance instance = compute.instance();
    Candidates fractional = new Candidates(instance, solution.flows(instance));
    TypeCandidates types = new TypeCandidates(instance, solution);
    List<Branch> edges = fractional.onArcs(decisions);
    if (edges.isEmpty()) edges = types.onCustomers();
    List<Branch> finalists = new ArrayList<>();
    double routes = solution.routeCount();
    if (Candidates.isFractional(routes)
        && routes > node.master().minRoutes()
        && routes < node.master().maxRoutes()) {
      finalists.add(Branch.at(new Quantity.Routes(instance.customers()), routes));
    }
    if (!settings.uses(Technique.STRONG_BRANCHING) || edges.isEmpty()) {
      return Stream.concat(finalists.stream(), edges.stream()).limit(1).toList();
    }
    int iterations = settings.count(EngineTunables.PROBE_ITERATIONS);
    double effort = effort(node, iterations);
    int candidates = scaled(settings.count(EngineTunables.CANDIDATES), effort);
    int priced = scaled(settings.count(EngineTunables.PRICED_CANDIDATES), Math.min(1.4, effort));
    RoutePool pool = node.pricing().pool();
    // In a small pool the LP already has the routes that matter.
    if (pool != null && pool.size() < SMALL_POOL) priced = 1;
    if (levels > 1) priced = Math.max(priced, levels + 1);
    List<Branch> shortlist =
        new ArrayList<>(
            shortlist(fractional.onClusters(clusters, LEAST_CLUSTER), (candidates + 2) / 3));
    if (!instance.isPlain()) {
      shortlist.addAll(shortlist(types.onCustomers(), (candidates + 3) / 4));
      shortlist.addAll(shortlist(fractional.onBothDirections(), (candidates + 3) / 4));
      // Probes without pricing lack the columns that a change of fleet needs, so these are all
      // priced.
      finalists.addAll(bestCounts(node, types.onCounts(), iterations, priced));
    }
    shortlist.addAll(shortlist(edges, Math.max(1, candidates - shortlist.size())));
    double[] glimpsed = probeByLp(node, shortlist, Math.max(1, iterations / GLIMPSE));
    for (int at = 0; at < shortlist.size(); at++)
      pseudoCosts.record(shortlist.get(at), glimpsed[2 * at], glimpsed[2 * at + 1]);
    boolean apart = levels > 1;
    List<Branch> better = best(scored(shortlist, glimpsed), priced + candidates / GLIMPSE, apart);
    finalists.addAll(
        better.size() <= priced
            ? better
            : best(scored(better, probeByLp(node, better, iterations)), priced, apart));
    if (finalists.size() == 1) return finalists;
    List<Scored> probed = probeByPricing(node, finalists);
    pseudoCosts.recordBest(probed.stream().mapToDouble(Scored::score).max().orElseThrow());
    return best(probed, levels, apart);
  }

  private List<Branch> bestCounts(Situation node, List<Branch> counts, int iterations, int wanted) {
    return counts.size() <= wanted
        ? counts
        : best(scored(counts, probeByLp(node, counts, iterations)), wanted, false);
  }

  /**
   * How much to probe, 1 being what the settings say. A better choice is worth more the dearer the
   * nodes are, and the more of the tree lies below it.
   */
  private double effort(Situation node, int iterations) {
    double affordable = Math.sqrt(node.cost() / (NODE_COST_IN_PROBES * iterations));
    double deep = Math.max(1, Math.min(DEEP_EFFORT, pseudoCosts.branchesToClose(node.gap()) / 2));
    double effort = Math.min(3, deep * affordable) * (0.5 + 2.0 / (2 + node.depth()));
    RoutePool pool = node.pricing().pool();
    return pool == null ? effort : effort * Math.min(1, 0.2 + (double) pool.size() / SMALL_POOL);
  }

  private static int scaled(int count, double effort) {
    return (int) Math.max(1, Math.round(count * effort));
  }

  private List<Branch> shortlist(List<Branch> edges, int count) {
    // Other nodes change the pseudo-costs, so each score is read once.
    List<Scored> scored =
        edges.stream().map(edge -> new Scored(edge, pseudoCosts.score(edge))).toList();
    List<Scored> known = scored.stream().filter(edge -> edge.score() >= 0).toList();
    Set<Branch> chosen = new LinkedHashSet<>(best(known, count / 2, false));
    scored.stream()
        .sorted(Comparator.comparing(edge -> edge.score() >= 0))
        .forEach(
            edge -> {
              if (chosen.size() < count) chosen.add(edge.branch());
            });
    return List.copyOf(chosen);
  }

  private double[] probeByLp(Situation node, List<Branch> branches, int iterations) {
    int jobs = Math.min(runner.width(), (branches.size() + 3) / 4);

    List<LpProbeJob> probes =
        IntStream.range(0, jobs)
            .mapToObj(
                job ->
                    List.copyOf(
                        branches.subList(
                            job * branches.size() / jobs, (job + 1) * branches.size() / jobs)))
            .map(share -> new LpProbeJob(node.master(), share, iterations))
            .toList();
    return gains(node, runner.each(probes));
  }

  private List<Scored> probeByPricing(Situation node, List<Branch> branches) {
    List<PricedProbeJob> probes = new ArrayList<>();
    for (Branch branch : branches) {
      for (boolean up : new boolean[] {false, true}) {
        probes.add(
            new PricedProbeJob(
                branch.apply(compute.instance(), node.master(), up), node.pricing()));
      }
    }
    return scored(branches, gains(node, runner.each(probes)));
  }

  /** Gains beyond the gap count little, since the child is closed either way. */
  private static double[] gains(Situation node, List<double[]> objectives) {
    double least = Tolerances.INTEGRALITY * Math.abs(node.objective());
    double most = Math.max(least, Math.min(1.5 * node.gap(), Math.abs(node.objective())));
    return objectives.stream()
        .flatMapToDouble(Arrays::stream)
        .map(objective -> Math.max(least, Math.min(most, objective - node.objective())))
        .toArray();
  }

  private static List<Scored> scored(List<Branch> branches, double[] gains) {
    return IntStream.range(0, branches.size())
        .mapToObj(at -> new Scored(branches.get(at), gains[2 * at] * gains[2 * at + 1]))
        .toList();
  }

  /**
   * With {@code apart}, none that is near a better one: two such would mostly settle the same
   * thing.
   */
  private static List<Branch> best(List<Scored> branches, int count, boolean apart) {
    List<Branch> best = new ArrayList<>();
    BitSet touched = new BitSet();
    for (Scored next :
        branches.stream().sorted(Comparator.comparingDouble(scored -> -scored.score())).toList()) {
      BitSet customers = next.branch().quantity().touched();
      if (best.size() == count || (apart && touched.intersects(customers))) continue;
      best.add(next.branch());
      touched.or(customers);
    }
    return best;
  }
}
