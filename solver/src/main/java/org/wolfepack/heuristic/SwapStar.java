package org.wolfepack.heuristic;

/** Vidal's SWAP* (2022): two customers change routes, each to any place in its new one. */
final class SwapStar {
  private final Plan plan;
  private final SearchModel model;
  private final Splicer splicer;

  /** By customer: what leaving its route adds, usually negative. */
  private final double[] leaving;

  /** By customer: its least detour in the other route, NaN until needed, and where that is. */
  private final double[] detour;

  private final int[] place;

  SwapStar(Plan plan, Splicer splicer) {
    this.plan = plan;
    this.splicer = splicer;
    model = plan.model;
    leaving = new double[model.sites];
    detour = new double[model.sites];
    place = new int[model.sites];
  }

  /** Makes the best swap between two routes, if it gains. */
  void improve(int r, int s) {
    PlanRoute a = plan.routes[r];
    PlanRoute b = plan.routes[s];
    prepare(a);
    prepare(b);
    double best = plan.penalty(a) + plan.penalty(b);
    long overA = a.load - a.vehicle.capacity();
    long overB = b.load - b.vehicle.capacity();
    int bestI = 0;
    int bestJ = 0;
    for (int i = 1; i <= a.size; i++) {
      int u = a.stops[i];
      for (int j = 1; j <= b.size; j++) {
        int v = b.stops[j];
        long moved = model.demands[u] - model.demands[v];
        double value =
            leaving[u]
                + leaving[v]
                + plan.penalties.of(Penalties.LOAD, overA - moved)
                + plan.penalties.of(Penalties.LOAD, overB + moved);
        if (value >= best) continue;
        value += b.vehicle.rate() * entering(u, b, j);
        if (value >= best) continue;
        value += a.vehicle.rate() * entering(v, a, i);
        if (value >= best) continue;
        best = value;
        bestI = i;
        bestJ = j;
      }
    }
    if (bestI == 0) return;
    int u = a.stops[bestI];
    int v = b.stops[bestJ];
    plan.remove(r, bestI, 1);
    plan.remove(s, bestJ, 1);
    plan.insert(r, a.cheapestPlace(v), v);
    plan.insert(s, b.cheapestPlace(u), u);
    splicer.settle();
  }

  private void prepare(PlanRoute route) {
    for (int p = 1; p <= route.size; p++) {
      leaving[route.stops[p]] =
          route.vehicle.rate() * (bridge(route, p) - route.legs[p - 1] - route.legs[p]);
      detour[route.stops[p]] = Double.NaN;
    }
  }

  /** The least detour for {@code customer} in a route that loses position {@code gone}. */
  private double entering(int customer, PlanRoute route, int gone) {
    if (Double.isNaN(detour[customer])) {
      place[customer] = route.cheapestPlace(customer);
      detour[customer] = route.detour(place[customer], customer);
    }
    double least =
        model.distance(route.stops[gone - 1], customer)
            + model.distance(customer, route.stops[gone + 1])
            - bridge(route, gone);
    if (place[customer] != gone && place[customer] != gone - 1) {
      return least < detour[customer] ? least : detour[customer];
    }
    for (int p = 0; p <= route.size; p++) {
      if (p == gone || p == gone - 1) continue;
      double other = route.detour(p, customer);
      if (other < least) least = other;
    }
    return least;
  }

  private double bridge(PlanRoute route, int gone) {
    return model.distance(route.stops[gone - 1], route.stops[gone + 1]);
  }
}
