package org.wolfepack.pricing;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.wolfepack.formulation.Walks;
import org.wolfepack.numeric.Bits;
import org.wolfepack.parallel.Shared;
import org.wolfepack.problem.Instance;

/**
 * The arcs that reduced-cost fixing and branching have left. Limits on the load at each arc, the
 * bucket arcs of Sadykov, Uchoa and Pessoa (2021), save no time here, and a checker could not
 * follow them.
 *
 * @param bits by from * size + to; empty for the complete graph
 * @param oneWay whether an arc may be left without its reverse
 */
public record ArcSet(long[] bits, boolean oneWay) implements Shared {
  public static final ArcSet COMPLETE = new ArcSet(new long[0], false);

  /** The arcs, as from * size + to, that {@code kept} accepts. */
  public static ArcSet of(int size, boolean oneWay, IntPredicate kept) {
    long[] bits = new long[Bits.words(size * size)];
    for (int arc = 0; arc < size * size; arc++) {
      if (kept.test(arc)) bits[arc >>> 6] |= 1L << arc;
    }
    return new ArcSet(bits, oneWay);
  }

  /** Whether a route and its reverse may differ, in cost or in the arcs that are left. */
  public boolean isDirected(Instance instance) {
    return oneWay || !instance.isSymmetric();
  }

  public boolean isComplete() {
    return bits.length == 0;
  }

  /** Whether an arc, as from * size + to, has not been removed. */
  public boolean holds(int arc) {
    return isComplete() || (bits[arc >>> 6] >>> arc & 1) != 0;
  }

  public boolean has(Instance instance, int from, int to) {
    return from != to && instance.allows(from, to) && holds(from * instance.size() + to);
  }

  /** Whether the arc is left or, with symmetric costs, its reverse. */
  public boolean hasLeg(Instance instance, int from, int to) {
    return has(instance, from, to) || (instance.isSymmetric() && has(instance, to, from));
  }

  /** Whether every arc of a walk is left or, with symmetric costs, of its reverse. */
  public boolean hasAll(Instance instance, int[] stops) {
    return admits(instance, stops)
        || (instance.isSymmetric() && admits(instance, Walks.reversed(stops)));
  }

  /** Whether every arc of a walk is left, in its own direction. */
  public boolean admits(Instance instance, int[] stops) {
    int last = 0;
    for (int stop : stops) {
      if (!has(instance, last, stop)) return false;
      last = stop;
    }
    return has(instance, last, 0);
  }

  /** Without one arc, and without its reverse if costs are symmetric. */
  public ArcSet without(Instance instance, int from, int to) {
    int size = instance.size();
    int reverse = instance.isSymmetric() ? to * size + from : -1;
    return of(
        size, isDirected(instance), arc -> arc != from * size + to && arc != reverse && holds(arc));
  }

  /** Without every arc at a customer. */
  ArcSet without(Instance instance, int customer) {
    int size = instance.size();
    return of(
        size,
        isDirected(instance),
        arc -> arc / size != customer && arc % size != customer && holds(arc));
  }

  public ArcSet intersect(ArcSet other) {
    if (isComplete() || other.isComplete()) return isComplete() ? other : this;
    long[] both = new long[bits.length];
    Arrays.setAll(both, word -> bits[word] & other.bits[word]);
    return new ArcSet(both, oneWay || other.oneWay);
  }

  /** The number of arcs; more than any other set has, for the complete graph. */
  public long extent() {
    return isComplete() ? Long.MAX_VALUE : Arrays.stream(bits).map(Long::bitCount).sum();
  }
}
