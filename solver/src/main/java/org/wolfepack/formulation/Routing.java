package org.wolfepack.formulation;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.master.Constraint;
import org.wolfepack.master.Formulation;
import org.wolfepack.master.Inequality;
import org.wolfepack.master.MasterColumn;
import org.wolfepack.master.MasterState;
import org.wolfepack.model.CostGrid;
import org.wolfepack.model.SearchProblem;
import org.wolfepack.model.Selection;
import org.wolfepack.numeric.Ranking;
import org.wolfepack.plugin.Column;
import org.wolfepack.plugin.Row;
import org.wolfepack.problem.Fleet;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Obstacles;
import org.wolfepack.problem.Route;
import org.wolfepack.problem.RoutingModel;
import org.wolfepack.problem.Solution;
import org.wolfepack.problem.Verifier;

/**
 * An instance as the kernel sees it: the set-partitioning model. Row 0 counts the routes, and each
 * customer has the row of its number. A column is a walk, which may repeat customers.
 */
public record Routing(Instance instance) implements Formulation {
  private static final Row ONCE = Row.exactly(1);

  /** A customer's first price is so much of its third nearest leg, and of its share of a trip. */
  private static final int NEAREST = 3;

  private static final double LEG_SHARE = 0.7;
  private static final double TRIP_SHARE = 0.8;

  /** An instance as the arguments that make it. */
  public record PackedInstance(String name, RoutingModel model, Fleet fleet) implements Packed {
    @Override
    public SearchProblem unpack() {
      return new Routing(Instance.of(name, model, fleet));
    }
  }

  /** The instance of a solve whose problem is one of routing. */
  public static Instance instanceOf(SearchProblem problem) {
    return ((Routing) problem).instance;
  }

  @Override
  public String name() {
    return instance.name();
  }

  @Override
  public CostGrid costs() {
    return new RouteCosts(instance.costRange(), instance.hasIntegralCosts());
  }

  @Override
  public Packed packed() {
    return new PackedInstance(instance.name(), instance.model(), instance.fleet());
  }

  @Override
  public boolean isPlainlyInfeasible() {
    return !Obstacles.find(instance).isEmpty();
  }

  @Override
  public @Nullable Selection admit(List<Column> candidate) {
    List<Route> routes = Walks.routes(candidate);
    if (!Verifier.faults(instance, routes).isEmpty()) return null;
    return new Selection(List.copyOf(candidate), Solution.of(instance, routes).cost());
  }

  @Override
  public BigDecimal exactCost(Selection admitted) {
    return new Solution(Walks.routes(admitted.columns()), admitted.cost()).exactCost(instance);
  }

  @Override
  public int size() {
    return instance.size();
  }

  @Override
  public Row row(int row) {
    return ONCE;
  }

  /** With symmetric costs, a walk and its reverse become the same column. */
  @Override
  public MasterColumn prepare(Column walk) {
    Column column =
        instance.isSymmetric() ? new Column(walk.type(), Walks.oriented(walk.items())) : walk;
    double cost = instance.routeCost(Walks.route(column));
    return new MasterColumn(column, cost, instance.size());
  }

  @Override
  public ToDoubleFunction<MasterColumn> costsUnder(List<Constraint> constraints) {
    return new ResidualCosts(instance, constraints)::of;
  }

  @Override
  public double[] shortfallCostsUnder(List<Constraint> constraints) {
    return new ResidualCosts(instance, constraints).penaltiesLeft();
  }

  @Override
  public int typicalColumns() {
    return instance.vehiclesFor(instance.totalDemand());
  }

  @Override
  public Optional<double[]> guessPrices(double most) {
    double[] prices = new double[instance.size()];
    double[] costs = new double[instance.size()];
    for (int customer = 1; customer < prices.length; customer++) {
      for (int other = 0; other < costs.length; other++)
        costs[other] = instance.cost(other, customer);
      int[] nearest = Ranking.least(costs, costs.length, NEAREST);
      double trip = instance.cost(0, customer) + instance.cost(customer, 0);
      double share = (double) instance.demand(customer) / Math.max(1, instance.capacity());
      prices[customer] =
          LEG_SHARE * Math.min(most, costs[nearest[nearest.length - 1]])
              + TRIP_SHARE * Math.min(most, trip) * share;
      prices[customer] = Math.min(prices[customer], instance.penalty(customer));
    }
    return Optional.of(prices);
  }

  @Override
  public boolean isUsable(MasterColumn column) {
    return column.isElementary() && instance.keepsToLimits(Walks.route(column));
  }

  /** The master of the whole problem, with no routes yet. */
  public MasterState firstMaster() {
    List<Constraint> rows = firstRows();
    return MasterState.empty(
        instance.minRoutes(), instance.maxRoutes(), rows, artificialCost(rows));
  }

  /** The rows for the fleet and the quota, which no node is without. */
  public List<Constraint> firstRows() {
    return Stream.concat(
            TypeBound.ofFleet(instance).stream(), VisitBound.ofQuota(instance).stream())
        .toList();
  }

  /** What it first costs to leave a customer unserved, under these rows. */
  public double artificialCost(List<? extends Inequality> rows) {
    return 2 * new ResidualCosts(instance, rows).roundTrip();
  }
}
