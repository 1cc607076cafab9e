package org.wolfepack.master;

import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;

/**
 * How far column generation has to go.
 *
 * @param gap by objective, the distance to pruning, of which a small share may be left; 0 to
 *     converge fully
 * @param needsBound by objective, whether it must end with a proved bound
 * @param upTo the pricing that it has to do even if it needs no bound
 */
public record Precision(DoubleUnaryOperator gap, DoublePredicate needsBound, UpTo upTo) {
  public static final Precision FULL = bounding(objective -> 0);

  /** Each includes those before it. */
  public enum UpTo {
    /** The cheap stages, since other threads do the rest. */
    CHEAP,
    THOROUGH,
    /** Exact pricing now and then, to see what cuts have made it cost. */
    OCCASIONAL_EXACT
  }

  public static Precision bounding(DoubleUnaryOperator gap) {
    return new Precision(gap, objective -> true, UpTo.OCCASIONAL_EXACT);
  }
}
