package org.wolfepack.checker;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Route;
import org.wolfepack.problem.Site;
import org.wolfepack.problem.VehicleType;

/** Something that routes add up to. None is ever negative, but for a {@link TimeBalance}. */
sealed interface RouteSum {
  /** One that is a sum over the arcs driven. */
  sealed interface OfArcs extends RouteSum {
    /** {@code own} is the instance as vehicle type {@code type} sees it. */
    int weight(Instance own, int type, int from, int to);

    /** The customers whose one route makes up the whole count. */
    default int[] anchors() {
      return new int[0];
    }

    default long along(Instance instance, Route route) {
      int type = route.type();
      long sum = 0;
      int last = 0;
      for (int stop : route.stops()) {
        sum += weight(instance.ofType(type), type, last, stop);
        last = stop;
      }
      return sum + weight(instance.ofType(type), type, last, 0);
    }
  }

  /** In a symmetric instance it counts both directions, and {@code tail} is the lesser. */
  record Drives(int tail, int head) implements OfArcs {
    @Override
    public int weight(Instance own, int type, int from, int to) {
      return (from == tail && to == head) || (own.isSymmetric() && from == head && to == tail)
          ? 1
          : 0;
    }

    @Override
    public int[] anchors() {
      return IntStream.of(tail, head).filter(end -> end > 0).toArray();
    }
  }

  record EntriesInto(BitSet customers) implements OfArcs {
    @Override
    public int weight(Instance own, int type, int from, int to) {
      return customers.get(to) && !customers.get(from) ? 1 : 0;
    }
  }

  record LegsBetween(BitSet one, BitSet other) implements OfArcs {
    @Override
    public int weight(Instance own, int type, int from, int to) {
      return (one.get(from) && other.get(to)) || (other.get(from) && one.get(to)) ? 1 : 0;
    }
  }

  /** Version 1 compares costs {@code withFixedCost}, and later ones the travel alone. */
  record DearLegs(double threshold, boolean withFixedCost) implements OfArcs {
    @Override
    public int weight(Instance own, int type, int from, int to) {
      return (withFixedCost ? own.cost(from, to) : own.travel(from, to)) >= threshold ? 1 : 0;
    }
  }

  /** The arrivals of some vehicle types at a customer, or with vertex 0, their routes. */
  record Arrivals(BitSet types, int vertex) implements OfArcs {
    @Override
    public int weight(Instance own, int type, int from, int to) {
      return to == vertex && types.get(type) ? 1 : 0;
    }

    @Override
    public int[] anchors() {
      return vertex > 0 ? new int[] {vertex} : new int[0];
    }
  }

  /** The customers who are served, each with its worth. The list starts with customer 1. */
  record WeightedVisits(List<Integer> worth) implements OfArcs {
    @Override
    public int weight(Instance own, int type, int from, int to) {
      return to == 0 ? 0 : worth.get(to - 1);
    }
  }

  /** The customers with one penalty who are served. */
  record SparedStops(double penalty) implements OfArcs {
    @Override
    public int weight(Instance own, int type, int from, int to) {
      return to > 0 && own.penalty(to) == penalty ? 1 : 0;
    }
  }

  /** The entries into a handle and into each tooth. */
  record CombEntries(List<BitSet> sets) implements OfArcs {
    @Override
    public int weight(Instance own, int type, int from, int to) {
      int entered = 0;
      for (BitSet set : sets) entered += set.get(to) && !set.get(from) ? 1 : 0;
      return entered;
    }
  }

  record PathArcs(int[] vertices) implements OfArcs {
    int depotEnds() {
      return (vertices[0] == 0 ? 1 : 0) + (vertices[vertices.length - 1] == 0 ? 1 : 0);
    }

    /** That of an arc between customers. */
    int innerWeight() {
      return depotEnds() == 0 ? 1 : 3;
    }

    @Override
    public int weight(Instance own, int type, int from, int to) {
      for (int at = 1; at < vertices.length; at++) {
        if ((vertices[at - 1] == from && vertices[at] == to)
            || (own.isSymmetric() && vertices[at - 1] == to && vertices[at] == from))
          return from == 0 || to == 0 ? 1 : innerWeight();
      }
      return 0;
    }
  }

  /** The routes that visit any of some customers. */
  record Visitors(BitSet customers) implements RouteSum {}

  /** In duration limits: one for each entry into a set, less the time that its visit takes. */
  record TimeBalance(BitSet customers) implements RouteSum {}

  /** In routes: one for each of a vehicle type, less the shares of the customers on them. */
  record FreeShares(int type) implements RouteSum {}

  /** The room of the whole fleet less what is served, as a part of what all customers ask for. */
  record FreeFleet(Cargo cargo, int dimension) implements RouteSum {
    enum Cargo {
      STOPS,
      DELIVERIES,
      PICKUPS
    }

    long amount(Site site) {
      return switch (cargo) {
        case STOPS -> 1;
        case DELIVERIES -> site.delivery(dimension);
        case PICKUPS -> site.pickup(dimension);
      };
    }

    long limit(VehicleType type) {
      return cargo == Cargo.STOPS ? type.maxStops() : type.capacity(dimension);
    }
  }

  /**
   * A limited-memory rank-1 cut's count.
   *
   * @param edges remembered besides those within {@code memory}, as pairs of vertices
   */
  record Rank1Sum(int denominator, int[] customers, int[] weights, BitSet memory, int[] edges)
      implements RouteSum {}
}
