package org.wolfepack.formulation;

import org.wolfepack.master.Constraint;
import org.wolfepack.master.Formulation;
import org.wolfepack.problem.Instance;

/** A constraint on routes. */
public interface RoutingRow extends Constraint, StatedRow {
  Coefficients compile(Instance instance);

  @Override
  default Coefficients compile(Formulation formulation) {
    return compile(Routing.instanceOf(formulation));
  }

  /** The form to use once all remaining routes are listed, when no labelling has to follow it. */
  default Constraint strengthened() {
    return this;
  }

  static Constraint strengthened(Constraint row) {
    return ((RoutingRow) row).strengthened();
  }
}
