package org.wolfepack.checker;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Route;

/**
 * Looks for routes of a pool that serve each customer once, or leave an optional one out, within a
 * limit on their reduced costs and {@link ForcedSlack}. They are taken in the order of their first
 * customers.
 */
final class Partitions {
  /** All that the later routes can know of the earlier ones. Customers are bits by position. */
  private record ServedSet(BitSet positions, int routes) {}

  private record PooledRoute(int[] stops, BitSet positions, long load, long reducedCost) {}

  private final Instance instance;
  private final int[] order;
  private final long mostRoutes;
  private final long limit;
  private final ForcedSlack slack;
  private final Map<Integer, Long> omissions;

  /** Both by position: that of a route's first customer, and that of the first one unserved. */
  private final List<List<PooledRoute>> candidates = new ArrayList<>();

  private final List<Map<ServedSet, Long>> reached = new ArrayList<>();

  private final long mostHeld;
  private long held;

  Partitions(PricedArcs priced, int[] order, ForcedSlack slack, long limit) {
    Region region = priced.region;
    omissions = priced.omissions;
    instance = region.model().instance;
    Refutation.unless(
        IntStream.of(order).distinct().count() == instance.customers(),
        "its order lacks a customer");
    this.order = order;
    this.slack = slack;
    this.limit = limit;
    mostHeld = Runtime.getRuntime().maxMemory() / (160 + order.length / 8);
    mostRoutes = region.mostRoutes();
    for (int position = 0; position <= order.length; position++) {
      candidates.add(new ArrayList<>());
      reached.add(new HashMap<>());
    }
  }

  boolean exist(List<Route> pool, long[] reducedCosts) {
    int[] positions = new int[instance.size()];
    for (int position = 0; position < order.length; position++)
      positions[order[position]] = position;
    for (int route = 0; route < pool.size(); route++) {
      if (reducedCosts[route] > limit) continue;
      int[] stops = pool.get(route).stops();
      BitSet set = new BitSet(order.length);
      long load = 0;
      for (int stop : stops) {
        set.set(positions[stop]);
        load += instance.compulsoryDemand(stop);
      }
      candidates.get(set.nextSetBit(0)).add(new PooledRoute(stops, set, load, reducedCosts[route]));
    }
    reached.get(0).put(new ServedSet(new BitSet(), 0), 0L);
    long[] carried = slack.start();
    for (int position = 0; position < order.length; position++) {
      if (!reached.get(position).isEmpty()) extendAll(position, carried);
      held -= reached.get(position).size();
      reached.set(position, Map.of());
      slack.serve(order[position], carried);
    }
    return !reached.get(order.length).isEmpty();
  }

  private void extendAll(int position, long[] carriedBefore) {
    List<PooledRoute> routes = candidates.get(position);
    routes.sort(Comparator.comparingLong(PooledRoute::reducedCost));
    ForcedSlack.Waste[] wastes = new ForcedSlack.Waste[routes.size()];
    long demandFromHere =
        Arrays.stream(order).skip(position).mapToLong(instance::compulsoryDemand).sum();
    for (Map.Entry<ServedSet, Long> entry : reached.get(position).entrySet()) {
      BitSet served = entry.getKey().positions();
      long[] carried = carriedBefore.clone();
      long demand = demandFromHere;
      for (int bit = served.nextSetBit(position); bit >= 0; bit = served.nextSetBit(bit + 1)) {
        slack.serve(order[bit], carried);
        demand -= instance.compulsoryDemand(order[bit]);
      }
      leaveOut(position, entry.getKey(), entry.getValue(), carried);
      for (int at = 0; at < routes.size(); at++) {
        PooledRoute route = routes.get(at);
        long sum = Math.addExact(entry.getValue(), route.reducedCost());
        if (sum > limit) break;
        int count = entry.getKey().routes() + 1;
        if (served.intersects(route.positions())
            || count + slack.vehicles(demand - route.load()) > mostRoutes) continue;
        if (wastes[at] == null) wastes[at] = slack.waste(route.stops());
        sum = Math.addExact(sum, slack.due(carried, wastes[at]));
        if (sum > limit) continue;
        BitSet more = (BitSet) served.clone();
        more.or(route.positions());
        keep(new ServedSet(more, count), sum);
      }
    }
  }

  /** A customer who is left out wastes in the rows what a route of its own would. */
  private void leaveOut(int position, ServedSet served, long sum, long[] carried) {
    Long omission = omissions.get(order[position]);
    if (omission == null) return;
    long due = slack.due(carried, slack.waste(new int[] {order[position]}));
    long dearer = Math.addExact(sum, Math.addExact(omission, due));
    if (dearer > limit) return;
    BitSet more = (BitSet) served.positions().clone();
    more.set(position);
    keep(new ServedSet(more, served.routes()), dearer);
  }

  private void keep(ServedSet served, long sum) {
    Map<ServedSet, Long> alike = reached.get(served.positions().nextClearBit(0));
    held -= alike.size();
    alike.merge(served, sum, Math::min);
    held += alike.size();
    // Giving up is quicker than a collector that has almost no room.
    if (held > mostHeld) throw new OutOfMemoryError("too many partial solutions");
  }
}
