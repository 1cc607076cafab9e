package org.wolfepack.heuristic;

/**
 * The classic moves that bring a customer u next to a neighbour v, or into its place: relocation,
 * swaps, 2-opt and 2-opt*. The first that gains is made. Route a has u at position i, and route b
 * has v at j. In each, p is the predecessor; x follows u and y follows v.
 */
final class EdgeMoves {
  private final Plan plan;
  private final SearchModel model;
  private final Splicer splicer;
  private final double[] distances;
  private final int sites;

  /** Of the two routes at hand: their rates, their room for load, and what else they may save. */
  private double rateA;

  private double rateB;
  private long roomA;
  private long roomB;
  private double budget;

  EdgeMoves(Plan plan, Splicer splicer) {
    this.plan = plan;
    this.splicer = splicer;
    model = plan.model;
    distances = model.distances;
    sites = model.sites;
  }

  boolean improve(int u, int v) {
    int r = plan.routeOf[u];
    int s = plan.routeOf[v];
    int i = splicer.position[u];
    int j = splicer.position[v];
    if (r == s) return withinRoute(r, i, j);
    PlanRoute a = plan.routes[r];
    PlanRoute b = plan.routes[s];
    compare(a, b.vehicle, b.load);
    budget += plan.penalty(b);
    // A move may leave a route empty.
    if (a.size <= 2) budget += a.vehicle.fixedCost();
    if (i == a.size && j == 1) budget += b.vehicle.fixedCost();
    return exchangeStrings(r, i, s, j) || exchangeTails(r, i, s, j);
  }

  /** Gives u, or u and all after it, a route of its own. */
  void openRoute(int u) {
    int r = plan.routeOf[u];
    int i = splicer.position[u];
    PlanRoute a = plan.routes[r];
    if (plan.used >= plan.routeLimit || a.size == 1) return;
    int pu = a.stops[i - 1];
    double withoutU = d(pu, a.stops[i + 1]) - a.legs[i - 1] - a.legs[i];
    double withoutTail = d(pu, a.vehicle.end()) + splicer.distanceUpTo[pu] - a.distance;
    for (SearchVehicle other : model.vehicles) {
      if (plan.spare[other.type()] == 0) continue;
      compare(a, other, 0);
      budget -= other.fixedCost();
      if (gains(withoutU, d(other.start(), u) + d(u, other.end()), model.demands[u])
          && splicer.split(r, i, 1, other)) return;
      if (gains(withoutTail, onward(other.start(), a, i, other), a.load - splicer.loadUpTo[pu])
          && splicer.split(r, i, a.size - i + 1, other)) return;
    }
  }

  /** Leaves an optional customer out, if that pays. */
  boolean drop(int u) {
    int r = plan.routeOf[u];
    int i = splicer.position[u];
    PlanRoute a = plan.routes[r];
    double detour = a.legs[i - 1] + a.legs[i] - d(a.stops[i - 1], a.stops[i + 1]);
    double saving =
        a.size == 1
            ? plan.value(a)
            : a.vehicle.rate() * detour + model.serviceCost(a.vehicle, u) + plan.penalty(a);
    if (saving <= model.prizes.values[u]) return false;
    plan.remove(r, i, 1);
    return splicer.settle();
  }

  private void compare(PlanRoute a, SearchVehicle other, long otherLoad) {
    rateA = a.vehicle.rate();
    rateB = other.rate();
    roomA = a.vehicle.capacity() - a.load;
    roomB = other.capacity() - otherLoad;
    budget = plan.penalty(a);
  }

  private boolean exchangeStrings(int r, int i, int s, int j) {
    PlanRoute a = plan.routes[r];
    PlanRoute b = plan.routes[s];
    long[] demands = model.demands;
    int pu = a.stops[i - 1];
    int u = a.stops[i];
    int x = a.stops[i + 1];
    int pv = b.stops[j - 1];
    int v = b.stops[j];
    int y = b.stops[j + 1];
    double aroundU = a.legs[i - 1] + a.legs[i];
    double aroundV = b.legs[j - 1] + b.legs[j];
    double withoutU = (a.size == 1 ? 0 : d(pu, x)) - aroundU;
    long moved = demands[u];

    if (gains(withoutU, d(v, u) + d(u, y) - b.legs[j], moved)
        && splicer.exchange(r, i, 1, false, s, j + 1, 0, false)) return true;
    if (gains(withoutU, d(pv, u) + d(u, v) - b.legs[j - 1], moved)
        && splicer.exchange(r, i, 1, false, s, j, 0, false)) return true;
    if (gains(d(pu, v) + d(v, x) - aroundU, d(pv, u) + d(u, y) - aroundV, moved - demands[v])
        && splicer.exchange(r, i, 1, false, s, j, 1, false)) return true;
    if (i == a.size) return false;

    int afterX = a.stops[i + 2];
    double pair = a.legs[i];
    double aroundPair = aroundU + a.legs[i + 1];
    double withoutPair = (a.size == 2 ? 0 : d(pu, afterX)) - aroundPair;
    moved += demands[x];
    if (gains(withoutPair, d(v, u) + pair + d(x, y) - b.legs[j], moved)
        && splicer.exchange(r, i, 2, false, s, j + 1, 0, false)) return true;
    if (gains(withoutPair, d(pv, x) + pair + d(u, v) - b.legs[j - 1], moved)
        && splicer.exchange(r, i, 2, true, s, j, 0, false)) return true;
    moved -= demands[v];
    double intoA = d(pu, v) - aroundPair;
    double intoB = d(pv, u) + pair - aroundV;
    if (gains(intoA + d(v, afterX), intoB + d(x, y), moved)
        && splicer.exchange(r, i, 2, false, s, j, 1, false)) return true;
    if (j == b.size) return false;

    intoA += b.legs[j] + d(y, afterX);
    intoB += d(x, b.stops[j + 2]) - b.legs[j + 1];
    return gains(intoA, intoB, moved - demands[y])
        && splicer.exchange(r, i, 2, false, s, j, 2, false);
  }

  private boolean exchangeTails(int r, int i, int s, int j) {
    PlanRoute a = plan.routes[r];
    PlanRoute b = plan.routes[s];
    int pu = a.stops[i - 1];
    int u = a.stops[i];
    int pv = b.stops[j - 1];
    int v = b.stops[j];
    long[] upTo = splicer.loadUpTo;
    long afterU = a.load - upTo[u];
    long fromV = b.load - upTo[pv];

    double changeA = splicer.distanceUpTo[u] + onward(u, b, j, a.vehicle) - a.distance;
    double changeB = splicer.distanceUpTo[pv] + onward(pv, a, i + 1, b.vehicle) - b.distance;
    if (gains(changeA, changeB, afterU - fromV)
        && splicer.exchange(r, i + 1, a.size - i, false, s, j, b.size - j + 1, false)) return true;

    // The other two turn a head into a tail, and are estimated as if the routes had one rate.
    if (!model.symmetric || model.hasWindows) return false;
    if (a.vehicle.start() != b.vehicle.end() || b.vehicle.start() != a.vehicle.end()) return false;
    double change = d(u, v) + d(a.stops[i + 1], b.stops[j + 1]) - a.legs[i] - b.legs[j];
    if (gains(change, 0, afterU - upTo[v])
        && splicer.exchange(r, i + 1, a.size - i, true, s, 1, j, true)) return true;
    return gains(d(u, v) + d(pu, pv) - a.legs[i - 1] - b.legs[j - 1], 0, upTo[pu] - fromV)
        && splicer.exchange(r, 1, i - 1, true, s, j, b.size - j + 1, true);
  }

  private boolean withinRoute(int r, int i, int j) {
    PlanRoute a = plan.routes[r];
    // In distance. Of all penalties, only those on time and on pickups can fall while a route grows
    // longer.
    boolean mayFall =
        (a.breaches & 1 << Penalties.TIME) != 0 || (model.detailed && plan.penalty(a) > 0);
    budget = mayFall ? plan.penalty(a) / a.vehicle.rate() : 0;
    if (relocate(r, i, i, j) || relocate(r, i, i, j - 1)) return true;
    if (i < a.size && relocate(r, i, i + 1, j)) return true;
    int low = Math.min(i, j);
    int high = Math.max(i, j);
    return model.symmetric && (reverse(r, low + 1, high) || reverse(r, low, high - 1));
  }

  private boolean relocate(int r, int from, int to, int after) {
    if (after >= from - 1 && after <= to) return false;
    int[] stops = plan.routes[r].stops;
    double[] legs = plan.routes[r].legs;
    double added =
        d(stops[from - 1], stops[to + 1])
            + d(stops[after], stops[from])
            + d(stops[to], stops[after + 1]);
    if (added >= legs[from - 1] + legs[to] + legs[after] + budget) return false;
    return after < from
        ? splicer.rotate(r, after + 1, from, to)
        : splicer.rotate(r, from, to + 1, after);
  }

  private boolean reverse(int r, int from, int to) {
    if (from >= to) return false;
    int[] stops = plan.routes[r].stops;
    double[] legs = plan.routes[r].legs;
    double added = d(stops[from - 1], stops[to]) + d(stops[from], stops[to + 1]);
    return added < legs[from - 1] + legs[to] + budget && splicer.reverse(r, from, to);
  }

  /** Whether these changes in distance, with {@code moved} load going from a to b, may pay. */
  private boolean gains(double changeA, double changeB, long moved) {
    double left = budget - rateA * changeA - rateB * changeB;
    return left > 0 && left > overloads(moved);
  }

  private double overloads(long moved) {
    long excess = RouteSegment.positive(-moved - roomA) + RouteSegment.positive(moved - roomB);
    return plan.penalties.of(Penalties.LOAD, excess);
  }

  private double onward(int site, PlanRoute route, int from, SearchVehicle vehicle) {
    return route.onward(site, from, splicer.distanceUpTo[route.stops[from]], vehicle.end());
  }

  private double d(int from, int to) {
    return distances[from * sites + to];
  }
}
