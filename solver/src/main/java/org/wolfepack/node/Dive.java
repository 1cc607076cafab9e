package org.wolfepack.node;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wolfepack.formulation.Constraint;
import org.wolfepack.formulation.Duals;
import org.wolfepack.formulation.FractionalSolution;
import org.wolfepack.formulation.RouteColumn;
import org.wolfepack.formulation.VertexBits;
import org.wolfepack.master.ColumnGeneration;
import org.wolfepack.master.Master;
import org.wolfepack.master.Pricer;
import org.wolfepack.parallel.ComputeContext;
import org.wolfepack.pricing.Priced;
import org.wolfepack.problem.Tolerances;

/** Looks for a solution by forcing routes of the LP solution one by one, pricing in between. */
final class Dive implements Pricer {
  private static final Logger LOG = LoggerFactory.getLogger(Dive.class);
  private static final int PRICING_ROUNDS = 3;

  private final ComputeContext compute;
  private final NodeProof proof;
  private final Master master;
  private final Pricer pricer;
  private final Set<RouteColumn> forced = new HashSet<>();
  private final List<Constraint> branches;
  private final long[] covered;

  /** Spoils {@code master}; {@code pricer}'s second stage supplies columns. */
  Dive(ComputeContext compute, NodeProof proof, Master master, Pricer pricer) {
    this.compute = compute;
    this.proof = proof;
    this.master = master;
    this.pricer = pricer;
    branches = master.constraints().stream().filter(Constraint::isBranch).toList();
    covered = new long[VertexBits.words(compute.instance().size())];
  }

  /** Returns its work. Each route's value is lowered by up to the share {@code noise}. */
  long run(SplittableRandom random, double noise) {
    ColumnGeneration generation = new ColumnGeneration(master, compute);
    double objective = master.solve();
    while (objective <= proof.cutoff() + master.tolerance()
        && !master.usesArtificials()
        && forceMore(master.solution(), random, noise)) {
      master.removeIdleCuts(cut -> true);
      master.retire(route -> overlaps(route) && !forced.contains(route));
      objective = generation.estimate(this, 1, PRICING_ROUNDS);
    }
    LOG.debug(
        "a dive forced {} routes and reached {} in {} steps",
        forced.size(),
        objective,
        generation.work());
    return generation.work();
  }

  /** Forces the whole routes and one more; false if there is none. */
  private boolean forceMore(FractionalSolution solution, SplittableRandom random, double noise) {
    proof.offerIfWhole(solution);
    RouteColumn best = null;
    double most = 0;
    for (int at = 0; at < solution.values().length; at++) {
      RouteColumn route = solution.routes().get(at);
      double value = solution.values()[at];
      if (!route.isElementary()
          || !compute.instance().keepsToLimits(route.route())
          || overlaps(route)
          || breaksABranch(route)) continue;
      double score = value * (1 - noise * random.nextDouble());
      if (value > 1 - Tolerances.INTEGRALITY) {
        force(route);
      } else if (score > most) {
        best = route;
        most = score;
      }
    }
    return best != null && force(best);
  }

  private boolean force(RouteColumn route) {
    // The artificial column that keeps the LP feasible needs the room of one route.
    if (overlaps(route) || forced.size() + 1 >= master.maxRoutes()) return false;
    master.force(route);
    forced.add(route);
    for (int word = 0; word < covered.length; word++) covered[word] |= route.visited()[word];
    return true;
  }

  /** The LP may use part of such a route, but no artificial column makes up for all of it. */
  private boolean breaksABranch(RouteColumn route) {
    return branches.stream()
        .anyMatch(row -> row.compile(compute.instance()).of(route) > row.upper());
  }

  private boolean overlaps(RouteColumn route) {
    return VertexBits.common(covered, route.visited()) > 0;
  }

  @Override
  public int stages() {
    return pricer.stages();
  }

  /** Prices covered customers out of reach, which the LP would take many rounds to learn. */
  @Override
  public Priced price(Duals duals, int stage) {
    double[] prices = duals.vertices().clone();
    double forbidding = -Arrays.stream(prices).map(Math::abs).sum();
    for (int customer = 1; customer < prices.length; customer++) {
      if (VertexBits.contains(covered, customer)) prices[customer] = forbidding;
    }
    return pricer.price(
        new Duals(duals.costWeight(), prices, duals.constraints(), duals.prices(), 0), stage);
  }
}
