package org.wolfepack.edges;

import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.wolfepack.formulation.ResidualCosts;
import org.wolfepack.problem.Instance;

/**
 * The terms on which the edge LP may drive each arc.
 *
 * @param most how often an arc can be driven
 * @param dearest no arc costs more
 */
public record ArcTerms(IntToDoubleFunction cost, IntUnaryOperator most, double dearest) {
  /** Only a route with one stop drives an edge twice. */
  static ArcTerms of(Instance instance, ResidualCosts costs) {
    return new ArcTerms(
        costs::ofArc,
        arc -> instance.isSymmetric() && arc < instance.size() ? 2 : 1,
        instance.costRange().dearest());
  }
}
