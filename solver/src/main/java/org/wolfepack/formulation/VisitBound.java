package org.wolfepack.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wolfepack.master.Constraint;
import org.wolfepack.problem.Coverage;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.RoutingModel;

/**
 * A limit on a weighted count of the customers who are served. It is a branching decision, or a
 * quota.
 *
 * @param worth by vertex; the depot's is zero
 */
public record VisitBound(int[] worth, double lower, double upper) implements BranchRow {
  /** Every customer counts once. */
  public static VisitBound onStops(int customers, double lower, double upper) {
    return new VisitBound(
        IntStream.rangeClosed(0, customers).map(Integer::signum).toArray(), lower, upper);
  }

  /** The rows that hold solutions to the instance's quota. */
  static List<Constraint> ofQuota(Instance instance) {
    RoutingModel model = instance.model();
    Coverage quota = model.quota();
    List<Constraint> rows = new ArrayList<>();
    if (quota.priority() > 0) {
      int[] priorities =
          IntStream.range(0, instance.size())
              .map(at -> at == 0 ? 0 : model.sites().get(at).priority())
              .toArray();
      rows.add(new VisitBound(priorities, (double) quota.priority(), Double.POSITIVE_INFINITY));
    }
    if (quota.stops() > 0)
      rows.add(onStops(instance.customers(), quota.stops(), Double.POSITIVE_INFINITY));
    return rows;
  }

  @Override
  public Weights weights(Instance instance) {
    return (from, to) -> worth[to];
  }

  @Override
  public void state(Instance instance, ProofText text) {
    text.word("visits").list(Arrays.copyOfRange(worth, 1, worth.length));
  }
}
