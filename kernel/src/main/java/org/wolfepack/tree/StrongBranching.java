package org.wolfepack.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wolfepack.master.MasterState;
import org.wolfepack.numeric.Roundoff;
import org.wolfepack.parallel.ComputeContext;
import org.wolfepack.parallel.JobRunner;
import org.wolfepack.settings.KernelTunables;
import org.wolfepack.settings.Settings;
import org.wolfepack.settings.Technique;

/**
 * Chooses a branch in phases: by pseudo-costs, by short and long LP probes, and by priced probes.
 */
public record StrongBranching(ComputeContext compute, JobRunner runner, PseudoCosts pseudoCosts) {
  /**
   * All candidates get this part of a probe's iterations, and this part of them gets a full one.
   */
  private static final int GLIMPSE = 6;

  /** The cost of a node, in full probes, for which the settings are meant. */
  private static final double NODE_COST_IN_PROBES = 400;

  /** How many times more probing pays above a deep tree, and at most for any reason. */
  private static final double MOST_EFFORT = 3;

  /** Probes with pricing are dear, so their number grows only by so much. */
  private static final double MOST_PRICED_EFFORT = 1.4;

  /** Loading the master costs about as much as probing so many candidates. */
  private static final int LEAST_PER_JOB = 4;

  private static final int MOST_FREE_FINALISTS = 8;

  /** A gain counts up to so many gaps, since the child is closed either way. */
  private static final double MOST_GAPS = 1.5;

  /**
   * The node to split.
   *
   * @param gap how far the objective must rise for a child to be pruned
   * @param cost what solving it took, in simplex iterations
   */
  public record Situation(
      MasterState master,
      Estimator pricing,
      double objective,
      double gap,
      int depth,
      double cost) {}

  public StrongBranching {
    runner = runner.sharing(KernelTunables.SHARE_PROBES, compute);
  }

  private record Scored<B>(B branch, double score) {}

  /** Empty if nothing is offered. */
  public <B extends Disjunction> Optional<B> choose(Situation node, Shortlist<B> offered) {
    Settings settings = compute.settings();
    List<B> finalists = new ArrayList<>(offered.finalists());
    if (!settings.uses(Technique.STRONG_BRANCHING)
        || offered.main().isEmpty()
        || offered.size() == 1)
      return Stream.concat(finalists.stream(), offered.main().stream()).findFirst();
    int iterations = settings.count(KernelTunables.PROBE_ITERATIONS);
    double effort = offered.effort() * effort(node, iterations);
    int probed = scaled(settings.count(KernelTunables.CANDIDATES), effort);
    int priced =
        scaled(
            settings.count(KernelTunables.PRICED_CANDIDATES), Math.min(MOST_PRICED_EFFORT, effort));
    // Each side has a thread of its own, so more finalists take no longer.
    priced = Math.max(priced, Math.min(MOST_FREE_FINALISTS, (1 + runner.help().partners()) / 2));
    if (!offered.lacksColumns()) priced = 1;

    finalists.addAll(bestByLp(node, offered.unpriceable(), iterations, priced));
    List<B> glimpsed =
        glimpse(node, byHistory(offered, probed), iterations, priced + probed / GLIMPSE);
    finalists.addAll(bestByLp(node, glimpsed, iterations, priced));
    if (finalists.size() == 1) return Optional.of(finalists.get(0));
    List<Scored<B>> scores = probeByPricing(node, finalists);
    pseudoCosts.recordBest(scores.stream().mapToDouble(Scored::score).max().orElseThrow());
    return best(scores, 1).stream().findFirst();
  }

  /**
   * How much to probe, 1 being what the settings say. A better choice is worth more the dearer the
   * nodes are, and the more of the tree lies below it.
   */
  private double effort(Situation node, int iterations) {
    double affordable = Math.sqrt(node.cost() / (NODE_COST_IN_PROBES * iterations));
    double deep = Math.max(1, Math.min(MOST_EFFORT, pseudoCosts.branchesToClose(node.gap()) / 2));
    double nearRoot = 0.5 + 2.0 / (2 + node.depth());
    return Math.min(MOST_EFFORT, deep * affordable) * nearRoot;
  }

  private static int scaled(int count, double effort) {
    return (int) Math.max(1, Math.round(count * effort));
  }

  private <B extends Disjunction> List<B> byHistory(Shortlist<B> offered, int count) {
    List<B> chosen = new ArrayList<>();
    for (Shortlist.Quota<B> kind : offered.others())
      chosen.addAll(byHistory(kind.candidates(), (count + kind.oneIn() - 1) / kind.oneIn()));
    chosen.addAll(byHistory(offered.main(), Math.max(1, count - chosen.size())));
    return chosen;
  }

  /** Half are those that have gained most before, and the rest the first that are untried. */
  private <B extends Disjunction> List<B> byHistory(List<B> branches, int count) {
    // Other nodes change the pseudo-costs, so each score is read once.
    List<Scored<B>> scored =
        branches.stream().map(branch -> new Scored<>(branch, pseudoCosts.score(branch))).toList();
    List<Scored<B>> known = scored.stream().filter(each -> each.score() >= 0).toList();
    return Stream.concat(
            best(known, count / 2).stream(),
            scored.stream()
                .sorted(Comparator.comparing(each -> each.score() >= 0))
                .map(Scored::branch))
        .distinct()
        .limit(count)
        .toList();
  }

  private <B extends Disjunction> List<B> glimpse(
      Situation node, List<B> branches, int iterations, int wanted) {
    double[] gains = probeByLp(node, branches, Math.max(1, iterations / GLIMPSE));
    for (int at = 0; at < branches.size(); at++)
      pseudoCosts.record(branches.get(at), gains[2 * at], gains[2 * at + 1]);
    return best(scored(branches, gains), wanted);
  }

  private <B extends Disjunction> List<B> bestByLp(
      Situation node, List<B> branches, int iterations, int wanted) {
    if (branches.size() <= wanted) return branches;
    return best(scored(branches, probeByLp(node, branches, iterations)), wanted);
  }

  private double[] probeByLp(Situation node, List<? extends Disjunction> branches, int iterations) {
    int count = branches.size();
    int jobs = Math.min(runner.width(), (count + LEAST_PER_JOB - 1) / LEAST_PER_JOB);
    List<LpProbeJob> probes = new ArrayList<>();
    for (int job = 0; job < jobs; job++) {
      List<Disjunction> share =
          List.copyOf(branches.subList(job * count / jobs, (job + 1) * count / jobs));
      probes.add(new LpProbeJob(node.master(), share, iterations));
    }
    return gains(node, runner.each(probes));
  }

  private <B extends Disjunction> List<Scored<B>> probeByPricing(Situation node, List<B> branches) {
    List<PricedProbeJob> probes = new ArrayList<>();
    for (B branch : branches) {
      for (boolean up : new boolean[] {false, true})
        probes.add(new PricedProbeJob(node.master(), node.pricing(), branch, up));
    }
    return scored(branches, gains(node, runner.each(probes)));
  }

  private static double[] gains(Situation node, List<double[]> objectives) {
    double size = Math.abs(node.objective());
    double least = Roundoff.INTEGRALITY * size;
    double most = Math.max(least, Math.min(MOST_GAPS * node.gap(), size));
    return objectives.stream()
        .flatMapToDouble(Arrays::stream)
        .map(objective -> Math.max(least, Math.min(most, objective - node.objective())))
        .toArray();
  }

  private static <B> List<Scored<B>> scored(List<B> branches, double[] gains) {
    return IntStream.range(0, branches.size())
        .mapToObj(at -> new Scored<>(branches.get(at), gains[2 * at] * gains[2 * at + 1]))
        .toList();
  }

  private static <B> List<B> best(List<Scored<B>> branches, int count) {
    return branches.stream()
        .sorted(Comparator.comparingDouble(scored -> -scored.score()))
        .limit(count)
        .map(Scored::branch)
        .toList();
  }
}
