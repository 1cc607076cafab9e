package org.wolfepack.heuristic;

import org.wolfepack.problem.Instance;

/**
 * The classic moves that bring a customer u next to a neighbour v, or into its place: relocation,
 * swaps, 2-opt and 2-opt*. The first that gains is made. In each route, p is the predecessor; x
 * follows u and y follows v.
 */
final class EdgeMoves {
  private final Plan plan;
  private final Instance instance;
  private final Splicer splicer;
  private final double[] costs;
  private final long[] demands;
  private final int size;

  EdgeMoves(Plan plan, Splicer splicer) {
    this.plan = plan;
    this.splicer = splicer;
    instance = plan.instance;
    costs = instance.costs();
    demands = instance.demands().amounts();
    size = instance.size();
  }

  boolean improve(int u, int v) {
    int r = plan.routeOf(u);
    int s = plan.routeOf(v);
    int i = splicer.position[u];
    int j = splicer.position[v];
    return r == s ? withinRoute(r, i, j) : exchangeStrings(r, i, s, j) || exchangeTails(r, i, s, j);
  }

  /** Gives u, or u and all after it, a route of its own. */
  boolean openRoute(int u) {
    if (plan.used() >= plan.routeLimit()) return false;
    int r = plan.routeOf(u);
    int i = splicer.position[u];
    PlanRoute a = plan.route(r);
    int p = a.stops[i - 1];
    double budget = plan.penalty(a) + a.legs[i - 1] - cost(0, u);
    double alone = cost(u, 0) + cost(p, a.stops[i + 1]) - a.legs[i];
    if (alone + plan.overloadOf(a.load - demands[u]) < budget
        && splicer.exchange(r, i, 1, false, plan.slots(), 1, 0, false)) return true;
    long head = splicer.loadUpTo[p];
    return cost(p, 0) + overloads(head, a.load - head) < budget
        && splicer.exchange(r, i, a.size - i + 1, false, plan.slots(), 1, 0, false);
  }

  private boolean exchangeStrings(int r, int i, int s, int j) {
    PlanRoute a = plan.route(r);
    PlanRoute b = plan.route(s);
    int pu = a.stops[i - 1];
    int u = a.stops[i];
    int x = a.stops[i + 1];
    int pv = b.stops[j - 1];
    int v = b.stops[j];
    int y = b.stops[j + 1];
    double budget = plan.penalty(a) + plan.penalty(b);
    double aroundU = a.legs[i - 1] + a.legs[i];
    double aroundV = b.legs[j - 1] + b.legs[j];
    double withoutU = cost(pu, x) - aroundU;
    long moved = demands[u];

    if (gains(withoutU + cost(v, u) + cost(u, y) - b.legs[j], budget, a, b, moved)
        && splicer.exchange(r, i, 1, false, s, j + 1, 0, false)) return true;
    if (gains(withoutU + cost(pv, u) + cost(u, v) - b.legs[j - 1], budget, a, b, moved)
        && splicer.exchange(r, i, 1, false, s, j, 0, false)) return true;
    double crossedIn = cost(pu, v) + cost(pv, u);
    if (gains(
            crossedIn + cost(v, x) + cost(u, y) - aroundU - aroundV,
            budget,
            a,
            b,
            moved - demands[v])
        && splicer.exchange(r, i, 1, false, s, j, 1, false)) return true;
    if (x == 0) return false;

    int afterX = a.stops[i + 2];
    double aroundPair = a.legs[i - 1] + a.legs[i + 1];
    double withoutPair = cost(pu, afterX) - aroundPair;
    moved += demands[x];
    if (gains(withoutPair + cost(v, u) + cost(x, y) - b.legs[j], budget, a, b, moved)
        && splicer.exchange(r, i, 2, false, s, j + 1, 0, false)) return true;
    if (gains(withoutPair + cost(pv, x) + cost(u, v) - b.legs[j - 1], budget, a, b, moved)
        && splicer.exchange(r, i, 2, true, s, j, 0, false)) return true;
    moved -= demands[v];
    if (gains(crossedIn + cost(v, afterX) + cost(x, y) - aroundPair - aroundV, budget, a, b, moved)
        && splicer.exchange(r, i, 2, false, s, j, 1, false)) return true;
    if (y == 0) return false;

    double crossedOut = cost(y, afterX) + cost(x, b.stops[j + 2]);
    double change = crossedIn + crossedOut - aroundPair - b.legs[j - 1] - b.legs[j + 1];
    return gains(change, budget, a, b, moved - demands[y])
        && splicer.exchange(r, i, 2, false, s, j, 2, false);
  }

  private boolean exchangeTails(int r, int i, int s, int j) {
    PlanRoute a = plan.route(r);
    PlanRoute b = plan.route(s);
    int pu = a.stops[i - 1];
    int u = a.stops[i];
    int x = a.stops[i + 1];
    int pv = b.stops[j - 1];
    int v = b.stops[j];
    double budget = plan.penalty(a) + plan.penalty(b);
    long[] upTo = splicer.loadUpTo;
    long afterU = a.load - upTo[u];
    double link = cost(u, v);

    if (gains(
            link + cost(pv, x) - a.legs[i] - b.legs[j - 1],
            budget,
            a,
            b,
            afterU - b.load + upTo[pv])
        && splicer.exchange(r, i + 1, a.size - i, false, s, j, b.size - j + 1, false)) return true;
    if (!instance.isSymmetric()) return false;
    if (gains(
            link + cost(x, b.stops[j + 1]) - a.legs[i] - b.legs[j], budget, a, b, afterU - upTo[v])
        && splicer.exchange(r, i + 1, a.size - i, true, s, 1, j, true)) return true;
    double change = link + cost(pu, pv) - a.legs[i - 1] - b.legs[j - 1];
    return gains(change, budget, a, b, upTo[pu] - b.load + upTo[pv])
        && splicer.exchange(r, 1, i - 1, true, s, j, b.size - j + 1, true);
  }

  private boolean withinRoute(int r, int i, int j) {
    if (relocate(r, i, 1, j) || relocate(r, i, 1, j - 1)) return true;
    if (i < plan.route(r).size && relocate(r, i, 2, j)) return true;
    int low = Math.min(i, j);
    int high = Math.max(i, j);
    return instance.isSymmetric() && (reverse(r, low + 1, high) || reverse(r, low, high - 1));
  }

  private boolean relocate(int r, int i, int count, int after) {
    int last = i + count - 1;
    if (after >= i - 1 && after <= last) return false;
    int[] stops = plan.route(r).stops;
    double[] legs = plan.route(r).legs;
    double added =
        cost(stops[i - 1], stops[last + 1])
            + cost(stops[after], stops[i])
            + cost(stops[last], stops[after + 1]);
    return added < legs[i - 1] + legs[last] + legs[after]
        && splicer.shift(r, i, count, false, after < i ? after : after - count);
  }

  private boolean reverse(int r, int from, int to) {
    if (from >= to) return false;
    int[] stops = plan.route(r).stops;
    double[] legs = plan.route(r).legs;
    double added = cost(stops[from - 1], stops[to]) + cost(stops[from], stops[to + 1]);
    return added < legs[from - 1] + legs[to]
        && splicer.shift(r, from, to - from + 1, true, from - 1);
  }

  /** Whether a change in cost, with {@code moved} load going from a to b, beats their penalties. */
  private boolean gains(double change, double budget, PlanRoute a, PlanRoute b, long moved) {
    return change < budget && change + overloads(a.load - moved, b.load + moved) < budget;
  }

  private double overloads(long one, long other) {
    return plan.overloadOf(one) + plan.overloadOf(other);
  }

  private double cost(int from, int to) {
    return costs[from * size + to];
  }
}
