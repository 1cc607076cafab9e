package org.wolfepack.bound;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.wolfepack.problem.Instance;
import org.wolfepack.proof.PricedBound;

/** Finds q-routes of negative reduced cost, and the Lagrangian bound that they leave. */
final class QRoutePricing {
  /**
   * @param bound valid for the instance
   * @param excess what the arcs left out took off it; another try would win back most of this
   */
  record Proof(PricedBound bound, double excess) {}

  private static final int NARROW_NEIGHBOURS = 5;
  private static final int NARROW_PERIODS = 2;
  private static final int WIDE_PERIODS = 8;

  /** A search seeks no route for a customer that its other routes visit this often. */
  private static final int ENOUGH_VISITS = 4;

  private final SplittableRandom random = new SplittableRandom(0);
  private final Instance instance;
  private final NearestCustomers nearest;
  private final DepotDistances depot;
  private final WorkCounter work;

  /** Backward first, and alone if costs are symmetric, since it reads the matrix along its rows. */
  private final List<WalkDirection> directions = new ArrayList<>();

  private QRoutes routes;
  private LoadScale scale;
  private DepotLegs legs;

  QRoutePricing(
      Instance instance,
      NearestCustomers nearest,
      DepotDistances depot,
      LoadScale scale,
      WorkCounter work) {
    this.instance = instance;
    this.nearest = nearest;
    this.depot = depot;
    this.scale = scale;
    this.work = work;
    legs = DepotLegs.of(instance, depot, scale);
    for (int side = 0; side < (instance.isSymmetric() ? 1 : 2); side++) {
      directions.add(
          new WalkDirection(
              new QPaths(scale, legs, side == 0, work),
              new SparseGraph(instance.size()),
              new SparseGraph(instance.size())));
    }
    routes = joinDirections();
    renewArcs(List.of());
  }

  /** Whether the column is a q-route of the present scale, at its cost. */
  boolean admits(QRouteColumn column) {
    return scale.weight(column.stops) <= scale.capacity()
        && legs.routeCost(instance, column.stops) <= column.cost;
  }

  /** Changes the weights, and keeps the graphs. */
  void rescale(LoadScale finer) {
    scale = finer;
    legs = DepotLegs.of(instance, depot, finer);
    directions.replaceAll(
        old ->
            new WalkDirection(
                new QPaths(finer, legs, old.paths().backward, work), old.narrow(), old.wide()));
    routes = joinDirections();
  }

  /** Makes the narrow graphs hold the arcs of these routes, and forget those long unused. */
  void renewArcs(List<QRouteColumn> used) {
    for (WalkDirection direction : directions) direction.narrow().age(NARROW_PERIODS);
    for (int customer = 1; customer < instance.size(); customer++) {
      addNearArcs(directions.get(0), nearest.successors()[customer], customer);
      if (directions.size() > 1)
        addNearArcs(directions.get(1), nearest.predecessors()[customer], customer);
    }
    used.forEach(this::addArcs);
  }

  /** Prices on the narrow graphs. */
  List<QRouteColumn> search(LagrangianPrices prices) {
    for (WalkDirection direction : directions) direction.paths().solve(direction.narrow(), prices);
    return negativeRoutes();
  }

  /** Prices on the wide graphs, and passes the arcs of what it finds to the narrow ones. */
  List<QRouteColumn> searchWidely(LagrangianPrices prices) {
    solveWidely(prices);
    List<QRouteColumn> found = negativeRoutes();
    found.forEach(this::addArcs);
    return found;
  }

  /**
   * Prices on the wide graphs, checks all other arcs, and adds those that were missed. With its
   * share and less its excess in each customer's price, no q-route has a negative reduced cost.
   */
  Proof prove(LagrangianPrices prices) {
    solveWidely(prices);
    double[] excesses = scanAllArcs(prices);
    double excess = DoubleStream.of(excesses).sum();
    double[] changes = new double[instance.size()];
    double magnitude = prices.magnitude + excess;
    for (int customer = 1; customer < instance.size(); customer++) {
      double share = routes.share(customer);
      changes[customer] = share - excesses[customer];
      magnitude += Math.abs(share);
    }
    double bound = prices.objective + DoubleStream.of(changes).sum();
    return new Proof(PricedBound.of(bound, magnitude, prices.changedBy(changes, scale)), excess);
  }

  /**
   * A route's share at a customer is overstated by the excesses before it on the way out, after it
   * on the way back, and by both of its own. Weightless customers take no part of that share.
   */
  private double[] scanAllArcs(LagrangianPrices prices) {
    List<double[]> excesses = new ArrayList<>();
    for (WalkDirection direction : directions) {
      ArcScan scan = new ArcScan(direction.paths(), prices);
      double[] byHead = new double[instance.size()];
      for (int head = 1; head < instance.size(); head++)
        byHead[head] = scan.scan(head, direction.wide(), work);
      direction.wide().age(WIDE_PERIODS);
      excesses.add(byHead);
    }
    double[] total = new double[instance.size()];
    for (int customer = 1; customer < instance.size(); customer++) {
      double back = excesses.get(0)[customer];
      double out = excesses.get(excesses.size() - 1)[customer];
      total[customer] = scale.weights()[customer] == 0 ? Math.max(out, back) : out + back;
    }
    return total;
  }

  private void solveWidely(LagrangianPrices prices) {
    for (WalkDirection direction : directions) {
      direction.wide().addAll(direction.narrow());
      direction.paths().solve(direction.wide(), prices);
    }
  }

  private List<QRouteColumn> negativeRoutes() {
    List<QRouteColumn> found = new ArrayList<>();
    int[] visits = new int[instance.size()];
    int first = random.nextInt(instance.customers());
    for (int turn = 0; turn < instance.customers(); turn++) {
      int customer = 1 + (first + turn) % instance.customers();
      if (visits[customer] >= ENOUGH_VISITS) continue;
      QRoutes.JoinedWalks route = routes.cheapest(customer, scale.capacity());
      if (route.cost() >= 0) continue;
      int[] stops = routes.stops(route);
      found.add(new QRouteColumn(stops, legs.routeCost(instance, stops)));
      for (int stop : stops) visits[stop]++;
    }
    return found;
  }

  private QRoutes joinDirections() {
    return new QRoutes(
        directions.get(directions.size() - 1).paths(), directions.get(0).paths(), work);
  }

  private static void addNearArcs(WalkDirection direction, int[] others, int customer) {
    for (int rank = 0; rank < others.length; rank++) {
      SparseGraph graph = rank < NARROW_NEIGHBOURS ? direction.narrow() : direction.wide();
      graph.add(others[rank], customer);
      graph.add(customer, others[rank]);
    }
  }

  private void addArcs(QRouteColumn column) {
    int[] stops = column.stops;
    for (int at = 1; at < stops.length; at++) {
      directions.get(0).narrow().add(stops[at], stops[at - 1]);
      directions.get(directions.size() - 1).narrow().add(stops[at - 1], stops[at]);
    }
  }
}
