package org.wolfepack.hosting;

import java.util.List;
import org.wolfepack.master.Constraint;
import org.wolfepack.master.FractionalSolution;
import org.wolfepack.numeric.Roundoff;
import org.wolfepack.plugin.Branch;
import org.wolfepack.plugin.Decision;
import org.wolfepack.plugin.ExtraRow;
import org.wolfepack.plugin.Restriction;
import org.wolfepack.tree.Disjunction;

/**
 * A plug-in's branch as strong branching probes it: down is its first decision.
 *
 * @param distances by how much the LP solution breaks each
 */
record HostedSplit(Branch identity, List<Constraint> rows, double[] distances)
    implements Disjunction {
  static HostedSplit of(HostedProblem problem, Branch branch, FractionalSolution solution) {
    List<Constraint> rows = List.of(row(problem, branch.first()), row(problem, branch.second()));
    double[] distances = new double[2];
    for (int side = 0; side < 2; side++) {
      Constraint row = rows.get(side);
      double activity = solution.activity(row.compile(problem));
      double beyond = Math.max(row.lower() - activity, activity - row.upper());
      distances[side] = Math.max(Roundoff.INTEGRALITY, beyond);
    }
    return new HostedSplit(branch, rows, distances);
  }

  static Constraint row(HostedProblem problem, Decision decision) {
    return decision instanceof ExtraRow row
        ? HostedRow.GivenRow.of(problem, row, true)
        : new HostedRow.RuledOut(problem.travelling((Restriction) decision));
  }

  @Override
  public Constraint row(boolean up) {
    return rows.get(up ? 1 : 0);
  }

  @Override
  public boolean isMirrored() {
    return false;
  }

  @Override
  public double distance(boolean up) {
    return distances[up ? 1 : 0];
  }
}
