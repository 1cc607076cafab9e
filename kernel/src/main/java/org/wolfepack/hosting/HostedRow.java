package org.wolfepack.hosting;

import org.wolfepack.master.Constraint;
import org.wolfepack.master.Formulation;
import org.wolfepack.plugin.ExtraRow;
import org.wolfepack.plugin.Restriction;
import org.wolfepack.plugin.Row;

/** The constraints of a plug-in's master. */
sealed interface HostedRow extends Constraint {
  /** A cut or a branching row of the plug-in's own. */
  record GivenRow(ExtraRow row, double lower, double upper, boolean isBranch) implements HostedRow {
    static GivenRow of(HostedProblem problem, ExtraRow row, boolean isBranch) {
      Row sides = problem.ask("row " + row, problem.travelling(row)::sides);
      return new GivenRow(row, sides.lower(), sides.upper(), isBranch);
    }

    @Override
    public Coefficients compile(Formulation formulation) {
      HostedProblem problem = (HostedProblem) formulation;
      return column -> problem.ask("extra row", () -> row.coefficient(column.column()));
    }
  }

  /** The most columns of one of several pricing problems. */
  record TypeLimit(int type, double upper) implements HostedRow {

    @Override
    public boolean isBranch() {
      return true;
    }

    @Override
    public Coefficients compile(Formulation formulation) {
      return column -> column.type() == type ? 1 : 0;
    }
  }

  /** A restriction as a probe tries it: the columns that it rules out add up to nothing. */
  record RuledOut(Restriction restriction) implements HostedRow {

    @Override
    public double upper() {
      return 0;
    }

    @Override
    public Coefficients compile(Formulation formulation) {
      HostedProblem problem = (HostedProblem) formulation;
      return column ->
          problem.ask("restriction", () -> restriction.allows(column.column())) ? 0 : 1;
    }
  }
}
