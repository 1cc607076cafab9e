package org.wolfepack.master;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wolfepack.formulation.Constraint;
import org.wolfepack.formulation.PaidCount;
import org.wolfepack.formulation.ResidualCosts;
import org.wolfepack.formulation.TypeBound;
import org.wolfepack.lp.Basis;
import org.wolfepack.problem.Instance;

/**
 * A restricted master as a value.
 *
 * @param basis over the artificial columns and then {@code routes}, and over the fleet row, the
 *     customer rows and then {@code constraints}; empty for a cold start
 * @param artificialCost what it costs to leave a customer unserved
 * @param pins the part of the basis that {@link DualStabilisation} make up; may be empty, which
 *     costs pivots
 */
public record MasterState(
    int minRoutes,
    int maxRoutes,
    List<Constraint> constraints,
    List<int[]> routes,
    Basis basis,
    double artificialCost,
    double[] pins) {
  private static final double[] NO_PINS = {};
  private static final Basis COLD = new Basis(new byte[0], new byte[0]);

  public static MasterState initial(Instance instance) {

    return new MasterState(
        instance.minRoutes(),
        instance.maxRoutes(),
        TypeBound.ofFleet(instance),
        List.of(),
        COLD,
        2 * new ResidualCosts(instance, List.of()).roundTrip(),
        NO_PINS);
  }

  public boolean isCold() {
    return basis.rows().length == 0;
  }

  public MasterState withFleet(int min, int max) {
    return new MasterState(min, max, constraints, routes, basis, artificialCost, pins);
  }

  /** With one more row, whose slack is basic. */
  public MasterState with(Constraint constraint) {
    List<Constraint> more = new ArrayList<>(constraints);
    more.add(constraint);
    byte[] rows = Arrays.copyOf(basis.rows(), basis.rows().length + 1);
    rows[rows.length - 1] = Basis.BASIC;
    return new MasterState(
        minRoutes,
        maxRoutes,
        List.copyOf(more),
        routes,
        isCold() ? COLD : new Basis(basis.columns(), rows),
        artificialCost,
        pins);
  }

  /** With one more limit on how often a huge cost is paid, which may change the scale of costs. */
  public MasterState with(Instance instance, PaidCount count) {
    MasterState limited = with(count);
    ResidualCosts costs = new ResidualCosts(instance, limited.constraints);
    return new MasterState(
        minRoutes, maxRoutes, limited.constraints, routes, COLD, 2 * costs.roundTrip(), NO_PINS);
  }

  /** With other rows and columns, to be solved from scratch. */
  public MasterState restarted(List<Constraint> otherConstraints, List<int[]> otherRoutes) {
    return new MasterState(
        minRoutes, maxRoutes, otherConstraints, otherRoutes, COLD, artificialCost, NO_PINS);
  }

  /** Whether a solution meets the fleet limits and the branching decisions. */
  public boolean branchesAdmit(Instance instance, List<int[]> solution) {
    return minRoutes <= solution.size()
        && solution.size() <= maxRoutes
        && constraints.stream().allMatch(row -> !row.isBranch() || row.admits(instance, solution));
  }

  public long bytes() {
    return 200L * constraints.size()
        + 8L * pins.length
        + routes.stream().mapToLong(stops -> 24 + 4L * stops.length).sum();
  }
}
