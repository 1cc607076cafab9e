package org.wolfepack.heuristic;

import org.wolfepack.problem.Instance;

/** Vidal's SWAP* (2022): two customers change routes, each to any place in its new one. */
final class SwapStar {
  private final Plan plan;
  private final Instance instance;
  private final Splicer splicer;

  /** By customer: what leaving its route adds, usually negative. */
  private final double[] leaving;

  /** By customer: its least detour in the other route, NaN until needed, and where that is. */
  private final double[] detour;

  private final int[] place;

  SwapStar(Plan plan, Splicer splicer) {
    this.plan = plan;
    this.splicer = splicer;
    instance = plan.instance;
    leaving = new double[instance.size()];
    detour = new double[instance.size()];
    place = new int[instance.size()];
  }

  /** Makes the best swap between two routes, if it gains. */
  void improve(int r, int s) {
    PlanRoute a = plan.route(r);
    PlanRoute b = plan.route(s);
    prepare(a);
    prepare(b);
    double best = plan.penalty(a) + plan.penalty(b);
    int bestI = 0;
    int bestJ = 0;
    for (int i = 1; i <= a.size; i++) {
      int u = a.stops[i];
      for (int j = 1; j <= b.size; j++) {
        int v = b.stops[j];
        long moved = instance.demand(u) - instance.demand(v);
        double value =
            leaving[u]
                + leaving[v]
                + plan.overloadOf(a.load - moved)
                + plan.overloadOf(b.load + moved);
        if (value >= best) continue;
        value += entering(u, b, j);
        if (value >= best) continue;
        value += entering(v, a, i);
        if (value >= best) continue;
        best = value;
        bestI = i;
        bestJ = j;
      }
    }
    if (bestI > 0) splicer.swapFreely(r, bestI, s, bestJ);
  }

  private void prepare(PlanRoute route) {
    for (int p = 1; p <= route.size; p++) {
      leaving[route.stops[p]] = bridge(route, p) - route.legs[p - 1] - route.legs[p];
      detour[route.stops[p]] = Double.NaN;
    }
  }

  /** The least detour for {@code customer} in a route that loses position {@code gone}. */
  private double entering(int customer, PlanRoute route, int gone) {
    if (Double.isNaN(detour[customer])) {
      place[customer] = route.cheapestPlace(instance, customer);
      detour[customer] = route.detour(instance, place[customer], customer);
    }
    double least =
        instance.cost(route.stops[gone - 1], customer)
            + instance.cost(customer, route.stops[gone + 1])
            - bridge(route, gone);
    if (place[customer] != gone && place[customer] != gone - 1) {
      return least < detour[customer] ? least : detour[customer];
    }
    for (int p = 0; p <= route.size; p++) {
      if (p == gone || p == gone - 1) continue;
      double other = route.detour(instance, p, customer);
      if (other < least) least = other;
    }
    return least;
  }

  private double bridge(PlanRoute route, int gone) {
    return instance.cost(route.stops[gone - 1], route.stops[gone + 1]);
  }
}
