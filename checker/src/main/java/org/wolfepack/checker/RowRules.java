package org.wolfepack.checker;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.RoutingModel;
import org.wolfepack.problem.Site;

/** Derives each row's side from the instance and the branches, whatever the certificate says. */
record RowRules(ProofModel model, Instance instance, TimeRules time) {

  void check(ProofStep.PricedRow row, Region region) {
    Region.Range range = region.range(row.count()).and(implied(row));
    Refutation.unless(
        row.price() > 0 ? row.side() <= range.least() : row.side() >= range.most(),
        "a row is stronger than the instance and the branches make it");
  }

  private Region.Range implied(ProofStep.PricedRow row) {
    RouteSum count = row.count();
    if (count instanceof RouteSum.EntriesInto entries)
      return atLeast(vehicles(entries.customers(), row));
    if (count instanceof RouteSum.Visitors visitors)
      return atLeast(vehicles(visitors.customers(), row));
    if (count instanceof RouteSum.CombEntries comb
        && !instance.hasOptionalStops()
        && isComb(comb.sets())) return atLeast((3L * comb.sets().size() - 2) / 2);
    if (count instanceof RouteSum.Rank1Sum cut)
      return atMost(IntStream.of(cut.weights()).sum() / cut.denominator());
    if (count instanceof RouteSum.PathArcs path && isImpossible(path.vertices()))
      return atMost(
          (long) path.innerWeight() * (path.vertices().length - 1 - path.depotEnds())
              + path.depotEnds()
              - 1);

    if (count instanceof RouteSum.Arrivals fleet && fleet.vertex() == 0)
      return atMost(
          fleet.types().stream()
              .mapToLong(type -> instance.model().types().get(type).count())
              .sum());
    if (count instanceof RouteSum.WeightedVisits visits) return atLeast(quota(visits.worth()));
    return Region.Range.ANY;
  }

  /** What the instance's quota says of a count of visits. */
  private long quota(List<Integer> worth) {
    RoutingModel given = instance.model();
    List<Integer> priorities =
        given.sites().subList(1, instance.size()).stream().map(Site::priority).toList();
    return Math.max(
        worth.equals(priorities) ? given.quota().priority() : 0,
        worth.stream().allMatch(each -> each == 1) ? given.quota().stops() : 0);
  }

  private static Region.Range atLeast(long least) {
    return new Region.Range(least, Long.MAX_VALUE);
  }

  private static Region.Range atMost(long most) {
    return new Region.Range(0, most);
  }

  /** The fewest routes that can serve those of some customers who must be served. */
  private long vehicles(BitSet customers, ProofStep.PricedRow row) {
    List<Site> served =
        customers.stream()
            .mapToObj(instance.model().sites()::get)
            .filter(site -> !site.isOptional())
            .toList();
    if (served.isEmpty()) return 0;
    long demand = served.stream().mapToLong(Site::demand).reduce(0, Math::addExact);
    long pickups = served.stream().mapToLong(site -> site.pickup(0)).reduce(0, Math::addExact);
    long byLoad =
        1
            + Math.max(
                Math.max(0, demand - 1) / Math.max(1, instance.capacity()),
                Math.max(0, pickups - 1) / Math.max(1, instance.model().largestCapacity()));
    if (row.side() > byLoad && row.penalties().length == 0)
      return Math.max(
          byLoad,
          model.shares.routesFor(
              customers.stream().filter(at -> !instance.isOptional(at)).toArray()));
    return row.side() > byLoad
            && time.needsMore(customers.stream().toArray(), row.side() - 1, row.penalties())
        ? row.side()
        : byLoad;
  }

  /**
   * Sets never hold the depot, so a tooth that does is given by its complement, which holds the
   * others.
   */
  private boolean isComb(List<BitSet> sets) {
    if (sets.size() < 4 || sets.size() % 2 == 1) return false;
    BitSet taken = new BitSet();
    for (int at = 1; at < sets.size(); at++) {
      BitSet tooth = (BitSet) sets.get(at).clone();
      if (sets.get(at == 1 ? 2 : 1).stream().allMatch(tooth::get)) tooth.flip(0, model.size);
      if (tooth.intersects(taken)
          || !tooth.intersects(sets.get(0))
          || tooth.stream().allMatch(sets.get(0)::get)) return false;
      taken.or(tooth);
    }
    return true;
  }

  /** Whether no route has this path of distinct customers, whose ends may be the depot. */
  private boolean isImpossible(int[] path) {
    if (instance.typeCount() > 1 || path.length < 2) return false;
    int[] customers =
        Arrays.copyOfRange(
            path, path[0] == 0 ? 1 : 0, path.length - (path[path.length - 1] == 0 ? 1 : 0));
    if (customers.length == 0
        || IntStream.of(customers).filter(vertex -> vertex > 0).distinct().count()
            < customers.length) return false;
    for (Consumption resource : model.resources(0)) {
      long used = resource.lowest[0][path[0]];
      for (int at = 1; at < path.length; at++) {
        long onward =
            at + 1 < path.length ? resource.atVertex[path[at]] : resource.lowest[1][path[at]];
        used += resource.leg(0, path[at - 1], path[at]) + onward;
        if (used > resource.capacity) return true;
      }
    }
    return false;
  }
}
