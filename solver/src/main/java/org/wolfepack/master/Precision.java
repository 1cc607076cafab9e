package org.wolfepack.master;

import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;

/**
 * How far column generation has to go.
 *
 * @param gap by objective, the distance to pruning, of which a small share may be left; 0 to
 *     converge fully
 * @param needsBound by objective, whether it must end with a proved bound
 */
public record Precision(DoubleUnaryOperator gap, DoublePredicate needsBound) {
  public static final Precision FULL = new Precision(objective -> 0, objective -> true);
}
