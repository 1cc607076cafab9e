package org.wolfepack.branching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.cuts.FractionalSolution;
import org.wolfepack.master.MasterState;
import org.wolfepack.parallel.Crew;
import org.wolfepack.parallel.Workplace;
import org.wolfepack.pricing.ArcSet;
import org.wolfepack.pricing.NgSets;
import org.wolfepack.pricing.RoutePool;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Tolerances;
import org.wolfepack.settings.EngineTunables;
import org.wolfepack.settings.Settings;
import org.wolfepack.settings.Technique;

/** Chooses a branch in three phases: by history, by LP probes, and by probes with pricing. */
public final class StrongBranching {
  private static final int SMALL_POOL = 8000;

  private final Workplace workplace;
  private final Crew crew;
  private final History history;

  /**
   * The node to split.
   *
   * @param gap how far the objective must rise for a child to be pruned
   */
  public record Situation(
      MasterState master,
      NgSets ng,
      ArcSet arcs,
      @Nullable RoutePool pool,
      double objective,
      double gap,
      int depth) {}

  private record Scored(Branch branch, double score) {}

  public StrongBranching(Workplace workplace, Crew crew, History history) {
    this.workplace = workplace;
    this.crew = crew;
    this.history = history;
  }

  /** Empty if the number of routes and every edge's flow are whole. */
  public Optional<Branch> choose(Situation node, FractionalSolution solution, Decisions decisions) {
    Settings settings = workplace.settings();
    List<Branch> edges = fractionalEdges(solution).stream().filter(decisions::isNew).toList();
    List<Branch> finalists = new ArrayList<>();
    double routes = solution.routeCount();
    if (isFractional(routes)
        && routes > node.master().minRoutes()
        && routes < node.master().maxRoutes()) {
      finalists.add(new Branch(0, 0, (int) routes, routes));
    }
    if (!settings.uses(Technique.STRONG_BRANCHING) || edges.isEmpty()) {
      return Stream.concat(finalists.stream(), edges.stream()).findFirst();
    }
    // The higher the node, the more of the tree its choice shapes.
    int candidates =
        Math.max(
            1, settings.count(EngineTunables.CANDIDATES) * 4 / (4 + Math.min(node.depth(), 8)));
    int priced = settings.count(EngineTunables.PRICED_CANDIDATES);
    RoutePool pool = node.pool();
    if (pool != null && pool.size() < SMALL_POOL) {
      // The subtree will be small, and the LP already has the routes that matter.
      candidates = Math.min(candidates, 4 + candidates * pool.size() / SMALL_POOL);
      priced = 1;
    }
    finalists.addAll(best(probeByLp(node, shortlist(edges, candidates)), priced));

    return Optional.of(
        finalists.size() == 1 ? finalists.get(0) : best(probeByPricing(node, finalists), 1).get(0));
  }

  /** Those nearest to a half first, and among like ones the longer, which move the bound more. */
  private List<Branch> fractionalEdges(FractionalSolution solution) {
    Instance instance = workplace.instance();
    int size = instance.size();
    List<Scored> edges = new ArrayList<>();
    solution
        .flows(size, !instance.isSymmetric())
        .forEach(
            (edge, flow) -> {
              if (!isFractional(flow)) return;
              Branch branch = new Branch(edge / size, edge % size, flow.intValue(), flow);
              double balance = branch.distance(false) * branch.distance(true);
              edges.add(
                  new Scored(
                      branch,
                      balance
                          * balance
                          * Math.sqrt(
                              instance.cost(branch.from(), branch.to()) + Tolerances.ZERO)));
            });
    return best(edges, edges.size());
  }

  private List<Branch> shortlist(List<Branch> edges, int count) {
    List<Scored> known =
        edges.stream()
            .map(edge -> new Scored(edge, history.score(edge)))
            .filter(edge -> edge.score() >= 0)
            .toList();
    Set<Branch> chosen = new LinkedHashSet<>(best(known, count / 2));
    edges.stream()
        .sorted(Comparator.comparing(edge -> history.score(edge) >= 0 ? 1 : 0))
        .forEach(
            edge -> {
              if (chosen.size() < count) chosen.add(edge);
            });
    return List.copyOf(chosen);
  }

  private List<Scored> probeByLp(Situation node, List<Branch> branches) {
    int jobs = Math.min(crew.width(), (branches.size() + 3) / 4);
    int iterations = workplace.settings().count(EngineTunables.PROBE_ITERATIONS);
    List<LpProbeJob> probes =
        IntStream.range(0, jobs)
            .mapToObj(
                job ->
                    List.copyOf(
                        branches.subList(
                            job * branches.size() / jobs, (job + 1) * branches.size() / jobs)))
            .map(share -> new LpProbeJob(node.master(), share, iterations))
            .toList();
    double[] gains = gains(node, crew.each(probes));
    for (int at = 0; at < branches.size(); at++)
      history.record(branches.get(at), gains[2 * at], gains[2 * at + 1]);
    return scored(branches, gains);
  }

  private List<Scored> probeByPricing(Situation node, List<Branch> branches) {
    List<PricedProbeJob> probes = new ArrayList<>();
    for (Branch branch : branches) {
      for (boolean up : new boolean[] {false, true}) {
        probes.add(
            new PricedProbeJob(
                branch.apply(node.master(), up), node.ng(), node.arcs(), node.pool()));
      }
    }
    return scored(branches, gains(node, crew.each(probes)));
  }

  /** Gains beyond the gap count little, since the child is closed either way. */
  private static double[] gains(Situation node, List<double[]> objectives) {
    double least =
        Tolerances.INTEGRALITY * Math.max(Tolerances.INTEGRALITY, Math.abs(node.objective()));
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

  private static List<Branch> best(List<Scored> branches, int count) {
    return branches.stream()
        .sorted(Comparator.comparingDouble(scored -> -scored.score()))
        .limit(count)
        .map(Scored::branch)
        .toList();
  }

  private static boolean isFractional(double value) {
    return Math.abs(value - Math.rint(value)) > Tolerances.INTEGRALITY;
  }
}
