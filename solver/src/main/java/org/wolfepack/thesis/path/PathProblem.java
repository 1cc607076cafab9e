package org.wolfepack.thesis.path;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wolfepack.problem.CommonStep;
import org.wolfepack.problem.Demands;
import org.wolfepack.problem.Fleet;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Solution;
import org.wolfepack.search.Admission;

/** The cheapest path between two vertices within a time. A candidate is one list of arc numbers. */
public record PathProblem(PathGraph network, int source, int target, double maxTime)
    implements Admission {
  /** The limit, with room for 0.1 + 0.2 to be within 0.3 but too little to move a bound. */
  double toleratedTime() {
    return maxTime + 8 * Math.ulp(maxTime);
  }

  @Override
  public @Nullable Solution admit(List<int[]> candidate) {
    if (candidate.size() != 1) return null;
    int[] path = candidate.get(0);
    int at = source;
    for (int arc : path) {
      if (network.arcs().get(arc).from() != at) return null;
      at = network.arcs().get(arc).to();
    }
    if (at != target || network.time(path) > toleratedTime()) return null;
    return new Solution(List.copyOf(candidate), network.cost(path));
  }

  @Override
  public BigDecimal exactCost(Instance instance, Solution admitted) {
    return Arrays.stream(admitted.routes().get(0))
        .mapToObj(arc -> new BigDecimal(network.arcs().get(arc).cost()))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  /**
   * The trip as the instance that the search tree asks for. The tree learns one thing from it: the
   * step between costs.
   */
  public Instance trip() {
    CommonStep common = new CommonStep();
    network.arcs().forEach(arc -> common.add(arc.cost()));
    BigDecimal step = common.value();
    double fraction = step == null ? Math.PI : step.doubleValue();
    return new Instance(
        "path",
        List.of("from", "to"),
        new double[] {0, fraction, 0, 0},
        new Demands(new long[2], 1, 0),
        Fleet.exactly(1, "one path"),
        null,
        null);
  }
}
