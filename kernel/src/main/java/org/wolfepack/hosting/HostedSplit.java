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
    double[] distances =
        rows.stream()
            .mapToDouble(row -> Math.max(Roundoff.INTEGRALITY, solution.violation(row, problem)))
            .toArray();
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
