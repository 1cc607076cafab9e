package org.wolfepack.master;

import java.util.List;
import org.wolfepack.plugin.Column;

/**
 * A row of the master beyond the problem's own: a cut or a branching decision. It is a record, and
 * has only one finite side.
 */
public interface Constraint extends Inequality {
  /** A constraint prepared for evaluation on many columns. */
  @FunctionalInterface
  interface Coefficients {
    double of(MasterColumn column);
  }

  Coefficients compile(Formulation formulation);

  /** Whether pricing grows slower with its dual, so that stabilisation should hold that down. */
  default boolean burdensPricing() {
    return false;
  }

  /** Whether it changes {@link Formulation#costsUnder}, so that pricing needs it at any price. */
  default boolean setsCosts() {
    return false;
  }

  default boolean admits(Formulation formulation, List<Column> solution) {
    double activity =
        solution.stream().map(formulation::prepare).mapToDouble(compile(formulation)::of).sum();
    return lower() <= activity && activity <= upper();
  }
}
