package org.wolfepack.checker;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.problem.Route;

/**
 * What each kind of step proves. Threads may share it.
 *
 * @param wanted solutions that cost at most this have to be ruled out
 */
record StepRules(ProofModel model, BigDecimal wanted, TimeRules time) {

  /** The regions that the step leaves; none if it shows that the region holds nothing wanted. */
  List<Region> apply(ProofStep step, Region region) {
    if (step instanceof ProofStep.Split split)
      return List.of(
          region.where(split.count(), new Region.Range(0, split.floor())),
          region.where(split.count(), new Region.Range(split.floor() + 1, Long.MAX_VALUE)));
    if (step instanceof ProofStep.Fix fix)
      return narrow(priced(region, fix.prices()), fix.over(), false);
    if (step instanceof ProofStep.Closing close)
      Refutation.unless(
          narrow(priced(region, close.prices()), close.over(), true).isEmpty(),
          "its bound is too low");
    else if (step instanceof ProofStep.Enumerate listing)
      return overWalks(priced(region, listing.prices()), listing.walks(), false, listing.rivals());
    else if (step instanceof ProofStep.Partition partition) partition(partition, region);
    else new Exhaustion(region, wanted).check();
    return List.of();
  }

  private PricedArcs priced(Region region, ProofStep.StepPrices prices) {
    return new PricedArcs(region, prices, wanted, time);
  }

  /** With {@code boundOnly}, a region that stays open is returned as it is. */
  private List<Region> narrow(PricedArcs priced, ProofStep.Over over, boolean boundOnly) {
    if (over instanceof ProofStep.OverArcs) return overArcs(priced);
    if (over instanceof ProofStep.OverTrips)
      return leftUnless(new RoundTripRule(priced).closes(), priced);
    if (over instanceof ProofStep.OverForests forests)
      return leftUnless(new ForestRule(priced, forests.potentials()).closes(), priced);
    if (over instanceof ProofStep.OverQRoutes routes)
      return leftUnless(
          closes(priced, new QRouteRule(priced, routes.weights(), routes.capacity()).least()),
          priced);
    List<Route> pool = priced.region.pool();
    if (pool != null) return overPool(priced, pool);
    if (over instanceof ProofStep.OverWalks walks) return overWalks(priced, walks, boundOnly, null);
    throw new Refutation("it needs a pool, and there is none");
  }

  private static List<Region> leftUnless(boolean closed, PricedArcs priced) {
    return closed ? List.of() : List.of(priced.region);
  }

  /** A solution drives each arc at most once, and never both arcs between two customers. */
  private List<Region> overArcs(PricedArcs priced) {
    priced.requireRowsOnArcs();
    int size = model.size;
    long[] gains = new long[size * size];
    IntBinaryOperator pair =
        (from, to) -> to > 0 && from > to ? to * size + from : from * size + to;
    for (int type = 0; type < priced.costs.length; type++) {
      for (int arc : priced.region.arcs().get(type)) {
        int both = pair.applyAsInt(arc / size, arc % size);
        gains[both] = Math.min(gains[both], priced.costs[type][arc]);
      }
    }
    long slack =
        Math.subtractExact(
            priced.goal, LongStream.of(gains).reduce(priced.objective, Math::addExact));
    Region.ArcTest cheap =
        (type, from, to) ->
            priced.costs[type][from * size + to] - gains[pair.applyAsInt(from, to)] <= slack;
    return slack < 0 ? List.of() : List.of(priced.region.keepingArcs(cheap));
  }

  private List<Region> overPool(PricedArcs priced, List<Route> pool) {
    long[] costs = priced.ofRoutes(pool);
    long least = LongStream.of(costs).reduce(0, Math::min);
    if (closes(priced, least)) return List.of();
    long threshold = threshold(priced, least);
    IntStream kept = IntStream.range(0, costs.length).filter(at -> costs[at] <= threshold);
    return List.of(priced.region.withPool(kept.mapToObj(pool::get).toList()));
  }

  private void partition(ProofStep.Partition step, Region region) {
    List<Route> pool = region.pool();
    if (pool == null) throw new Refutation("it needs a pool, and there is none");
    PricedArcs priced = priced(region, step.prices());
    long[] costs = priced.ofRoutes(pool);
    long limit = threshold(priced, LongStream.of(costs).reduce(0, Math::min));
    ForcedSlack slack = new ForcedSlack(model.instance, step.prices().rows());
    Refutation.unless(
        !new Partitions(priced, step.order(), slack, limit).exist(pool, costs),
        "a partition is within its bound");
  }

  /** Fixes arcs, and with {@code rivals} also lists the routes. */
  private List<Region> overWalks(
      PricedArcs priced,
      ProofStep.OverWalks walks,
      boolean boundOnly,
      @Nullable List<Route> rivals) {
    Refutation.unless(priced.visitors.isEmpty(), "a row needs a pool, and there is none");
    long reach = boundOnly ? 0 : Math.max(0, threshold(priced, Math.min(0, walks.least())));
    long relevant = boundOnly ? spoiling(priced) : reach;
    List<WalkLabelling> labellings = new ArrayList<>();
    long least = 0;
    for (int type = 0; type < priced.costs.length; type++) {
      List<Consumption> resources = resources(type, walks.types().get(type), rivals != null);
      List<ProofStep.GuideTerms> guides = walks.types().get(type).guides();
      WalkLabelling forward =
          new WalkLabelling(priced, type, resources, walks.ngSets(), 0, guides, relevant);
      WalkLabelling backward =
          model.reversible
              ? forward
              : new WalkLabelling(priced, type, resources, walks.ngSets(), 1, guides, relevant);
      forward.finish(backward, reach);
      if (!boundOnly && !model.reversible) backward.finish(forward, reach);
      least = Math.min(least, forward.least());
      if (!boundOnly) labellings.add(forward);
    }
    if (closes(priced, least)) return List.of();
    if (boundOnly) return List.of(priced.region);
    Refutation.unless(
        least >= Math.min(0, walks.least()), "a route has a lower reduced cost than it says");
    long threshold = threshold(priced, least);
    Region left = survivors(priced.region, labellings, threshold);
    if (rivals == null) return List.of(left);
    List<Route> pool = new ArrayList<>();
    for (int type = 0; type < labellings.size(); type++) {
      labellings.get(type).keepOnly(left.arcs().get(type));
      pool.addAll(new RouteListing(left, type, labellings.get(type), threshold).routes(rivals));
    }
    return List.of(left.withPool(pool));
  }

  private Region survivors(Region region, List<WalkLabelling> labellings, long threshold) {
    int size = model.size;
    boolean[][] used = new boolean[labellings.size()][size * size];
    for (int each = 0; each < used.length; each++) {
      int type = each;
      IntStream.of(region.arcs().get(type))
          .parallel()
          .filter(arc -> !model.reversible || arc / size > arc % size)
          .forEach(
              arc ->
                  used[type][arc] = labellings.get(type).uses(arc / size, arc % size, threshold));
    }
    return region.keepingArcs(
        (type, from, to) ->
            used[type][model.reversible && from < to ? to * size + from : from * size + to]);
  }

  private List<Consumption> resources(int type, ProofStep.TypeWalks walks, boolean all) {
    List<Consumption> own = model.resources(type);
    int[] chosen =
        IntStream.concat(IntStream.of(walks.resources()), IntStream.range(0, all ? own.size() : 0))
            .distinct()
            .toArray();
    Refutation.unless(
        chosen.length > 0 && IntStream.of(chosen).allMatch(index -> index < own.size()),
        "it names a resource that the vehicle lacks");
    List<Consumption> resources = new ArrayList<>(IntStream.of(chosen).mapToObj(own::get).toList());
    for (BitSet light : walks.light()) resources.add(Consumption.ofVisits(light, model.size));
    return resources;
  }

  /**
   * The greatest reduced cost, up to 0, of a walk that keeps the prices from closing the region.
   */
  private static long spoiling(PricedArcs priced) {
    long routes = Math.max(1, priced.region.mostRoutes());
    return Math.min(0, Math.floorDiv(Math.subtractExact(priced.goal, priced.objective), routes));
  }

  /** {@code least} is at most 0, and at most every route's reduced cost. */
  private static boolean closes(PricedArcs priced, long least) {
    return Math.addExact(priced.objective, Math.multiplyExact(priced.region.mostRoutes(), least))
        > priced.goal;
  }

  /**
   * The most reduced cost of one route of a wanted solution, whose others have at least {@code
   * least}.
   */
  private static long threshold(PricedArcs priced, long least) {
    long others = Math.multiplyExact(Math.max(0, priced.region.mostRoutes() - 1), least);
    long threshold = Math.subtractExact(Math.subtractExact(priced.goal, priced.objective), others);
    Refutation.unless(threshold <= 4 * PricedArcs.DEAREST, "its unit is too fine");
    return Math.max(threshold, -4 * PricedArcs.DEAREST);
  }
}
