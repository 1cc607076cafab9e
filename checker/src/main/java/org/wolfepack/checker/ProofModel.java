package org.wolfepack.checker;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Route;

/** The routes that a proof has to consider, before any step. Arcs are from * size + to. */
final class ProofModel {
  final Instance instance;
  final int size;
  final RouteRanks ranks;
  final ShareRule shares = new ShareRule(this);

  /** The entries into the set of all customers. */
  final RouteSum.EntriesInto routeCount;

  /** Whether every route may also be driven in reverse, so that one labelling serves both ways. */
  final boolean reversible;

  private final List<List<Consumption>> resources = new ArrayList<>();
  private final int[] addresses;

  /**
   * @param addresses as {@link ProofReader#addresses} gives them
   */
  ProofModel(Instance instance, RouteRanks ranks, int[] addresses) {
    this.instance = instance;
    this.addresses = addresses;
    size = instance.size();
    this.ranks = ranks;
    BitSet customers = new BitSet();
    customers.set(1, size);
    routeCount = new RouteSum.EntriesInto(customers);
    reversible = instance.isSymmetric() && addresses.length == 0;
    for (int type = 0; type < instance.typeCount(); type++)
      resources.add(Consumption.of(instance.ofType(type)));
    for (int vertex = 0; vertex < addresses.length; vertex++)
      Refutation.unless(
          isAt(vertex, addresses[vertex]), "it gives one address to vertices that differ");
  }

  private boolean isAt(int vertex, int first) {
    if (vertex == first) return true;
    if (!instance.dependsOnLoadAndCostAlone()
        || vertex == 0
        || first == 0
        || addresses[first] != first) return false;
    return instance.cost(vertex, first) == instance.cost(first, vertex)
        && IntStream.range(0, size)
            .filter(other -> other != vertex && other != first)
            .allMatch(
                other ->
                    instance.cost(vertex, other) == instance.cost(first, other)
                        && instance.cost(other, vertex) == instance.cost(other, first));
  }

  List<Consumption> resources(int type) {
    return resources.get(type);
  }

  boolean hasArc(int type, int from, int to) {
    if (from == to || !instance.ofType(type).allows(from, to)) return false;
    if (addresses.length > 0 && addresses[from] == addresses[to] && from > to) return false;
    for (Consumption resource : resources(type)) {
      if (!resource.allows(from, to)) return false;
    }
    return true;
  }

  /** Whether a route is elementary, is on the arcs, and keeps to its resources. */
  boolean admits(Route route) {
    int type = route.type();
    Amounts amounts = new Amounts(resources(type), 0);
    long[] label = amounts.emptyPath(amounts.end);
    BitSet visited = new BitSet();
    int last = 0;
    for (int stop : route.stops()) {
      if (visited.get(stop)
          || !hasArc(type, last, stop)
          || !amounts.extend(label, 0, last, stop, label)) return false;
      visited.set(stop);
      last = stop;
    }
    amounts.leave(label, 0, last, 0, label);
    return hasArc(type, last, 0)
        && amounts.areWithin(new Amounts(resources(type), 1).emptyPath(amounts.end), 0, label);
  }
}
