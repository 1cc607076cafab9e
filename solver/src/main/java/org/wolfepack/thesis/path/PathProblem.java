package org.wolfepack.thesis.path;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wolfepack.formulation.RouteCosts;
import org.wolfepack.model.CostGrid;
import org.wolfepack.model.SearchProblem;
import org.wolfepack.model.Selection;
import org.wolfepack.plugin.Column;
import org.wolfepack.problem.CommonStep;
import org.wolfepack.problem.CostRange;

/**
 * The cheapest path between two vertices within a time. A solution is one column of arc numbers.
 */
public record PathProblem(PathGraph network, int source, int target, double maxTime)
    implements SearchProblem, SearchProblem.Packed {
  /** The limit, with room for 0.1 + 0.2 to be within 0.3 but too little to move a bound. */
  double toleratedTime() {
    return maxTime + 8 * Math.ulp(maxTime);
  }

  /** A path's time, less any excess that is tolerated. */
  double time(int[] path) {
    double time = network.time(path);
    return time <= toleratedTime() ? Math.min(time, maxTime) : time;
  }

  @Override
  public @Nullable Selection admit(List<Column> candidate) {
    if (candidate.size() != 1) return null;
    int[] path = candidate.get(0).items();
    int at = source;
    for (int arc : path) {
      if (network.arcs().get(arc).from() != at) return null;
      at = network.arcs().get(arc).to();
    }
    if (at != target || time(path) > maxTime) return null;
    return new Selection(List.copyOf(candidate), network.cost(path));
  }

  @Override
  public BigDecimal exactCost(Selection admitted) {
    return Arrays.stream(admitted.columns().get(0).items())
        .mapToObj(arc -> new BigDecimal(network.arcs().get(arc).cost()))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  @Override
  public CostGrid costs() {
    double[] costs =
        network.arcs().stream()
            .mapToDouble(PathGraph.TimedArc::cost)
            .filter(cost -> cost > 0)
            .sorted()
            .toArray();
    CommonStep common = new CommonStep();
    Arrays.stream(costs).forEach(common::add);
    BigDecimal step =
        costs.length == 0
            ? BigDecimal.ONE
            : Objects.requireNonNullElse(common.value(), BigDecimal.ZERO);
    double least = costs.length == 0 ? 0 : costs[0];
    boolean whole = Arrays.stream(costs).allMatch(cost -> cost % 1 == 0);
    return new RouteCosts(new CostRange(least, least, step, Double.MAX_VALUE, false), whole);
  }

  @Override
  public String name() {
    return "path";
  }

  @Override
  public Packed packed() {
    return this;
  }

  @Override
  public SearchProblem unpack() {
    return this;
  }
}
