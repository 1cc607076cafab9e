package org.wolfepack.pricing;

import java.util.Arrays;
import java.util.function.BiPredicate;
import org.wolfepack.formulation.RouteColumn;
import org.wolfepack.problem.Instance;

/**
 * The arcs that reduced-cost fixing and branching have left, each with the greatest load that a
 * wanted route can have on reaching it. These limits are the bucket arcs of Sadykov, Uchoa and
 * Pessoa (2021), kept as one threshold per arc so that a lighter label can go wherever a heavier
 * can.
 *
 * <p>Limits are in 255ths of the capacity, 0 for a removed arc, indexed by {@link #index}. Empty
 * arrays stand for the complete graph.
 *
 * @param limits over whole routes
 * @param halfLimits over the part of a route that is at most half full
 */
public record ArcSet(byte[] limits, byte[] halfLimits) {
  public static final ArcSet COMPLETE = new ArcSet(new byte[0], new byte[0]);
  private static final int STEPS = 255;

  /** Where an arc is stored; {@code tail} is the end that a labelling in that direction leaves. */
  public int index(Instance instance, boolean backward, int tail, int head) {
    int size = instance.size();
    return ((backward && isDirected(instance) ? size : 0) + tail) * size + head;
  }

  public int length(Instance instance) {
    return (isDirected(instance) ? 2 : 1) * instance.size() * instance.size();
  }

  /** Whether a route and its reverse may differ, in cost or in the arcs that are left. */
  public boolean isDirected(Instance instance) {
    return !instance.isSymmetric() || limits.length > instance.size() * instance.size();
  }

  /** The arcs that {@code kept} accepts, each direction on its own. */
  static ArcSet directed(Instance instance, BiPredicate<Integer, Integer> kept) {
    int size = instance.size();
    byte[] limits = new byte[2 * size * size];
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < size; to++) {
        if (!kept.test(from, to)) continue;
        limits[from * size + to] = (byte) STEPS;
        limits[(size + to) * size + from] = (byte) STEPS;
      }
    }
    return new ArcSet(limits, limits);
  }

  /** The least stored limit that admits {@code load}. */
  public static byte encode(long load, long capacity) {
    return (byte) Math.max(1, capacity == 0 ? STEPS : (load * STEPS + capacity - 1) / capacity);
  }

  public boolean isComplete() {
    return limits.length == 0;
  }

  public boolean has(Instance instance, int from, int to) {
    return from != to
        && instance.allows(from, to)
        && (isComplete()
            || (limits[index(instance, false, from, to)] != 0
                && limits[index(instance, true, to, from)] != 0));
  }

  /** Whether the arc is left or, with symmetric costs, its reverse. */
  public boolean hasLeg(Instance instance, int from, int to) {
    return has(instance, from, to) || (instance.isSymmetric() && has(instance, to, from));
  }

  /** The greatest load at the arc's tail, or -1 if no label may take it. */
  public long maxLoad(int index, boolean firstHalf, long capacity) {
    if (isComplete()) return capacity;
    int limit = (firstHalf ? halfLimits : limits)[index] & 0xff;
    return limit == 0 ? -1 : capacity * limit / STEPS;
  }

  /** Whether every arc of a walk is left or, with symmetric costs, of its reverse. */
  public boolean hasAll(Instance instance, int[] stops) {
    return hasEach(instance, stops)
        || (instance.isSymmetric() && hasEach(instance, RouteColumn.reversed(stops)));
  }

  private boolean hasEach(Instance instance, int[] stops) {
    int last = 0;
    for (int stop : stops) {
      if (!has(instance, last, stop)) return false;
      last = stop;
    }
    return has(instance, last, 0);
  }

  /** Whether a feasible route keeps to the arcs and to their load limits in both directions. */
  public boolean admits(Instance instance, int[] stops) {
    return hasEach(instance, stops)
        && admits(instance, stops, false)
        && admits(instance, RouteColumn.reversed(stops), true);
  }

  private boolean admits(Instance instance, int[] stops, boolean backward) {
    Resource main = Resource.main(instance);
    long capacity = main.capacity();
    long[] lowest = main.usable(backward).lowest();
    long load = 0;
    int last = 0;
    for (int stop : stops) {
      int index = index(instance, backward, last, stop);
      if (load > maxLoad(index, false, capacity)
          || (load <= capacity / 2 && load > maxLoad(index, true, capacity))) return false;
      load += main.at(stop) + (backward ? main.on(stop, last) : main.on(last, stop));
      load = Math.max(load, lowest[stop]);
      last = stop;
    }
    return true;
  }

  /** The same arcs at any load. */
  public ArcSet withoutLoadLimits() {
    byte[] kept = limits.clone();
    for (int arc = 0; arc < kept.length; arc++) kept[arc] = (byte) (kept[arc] == 0 ? 0 : STEPS);
    return new ArcSet(kept, kept);
  }

  /** Without one arc, and without its reverse if costs are symmetric. */
  public ArcSet without(Instance instance, int from, int to) {
    ArcSet left = editable(instance);
    left.remove(instance, from, to);
    return left;
  }

  /** Without every arc at a customer. */
  ArcSet without(Instance instance, int customer) {
    ArcSet left = editable(instance);
    for (int other = 0; other < instance.size(); other++) {
      left.remove(instance, customer, other);
      left.remove(instance, other, customer);
    }
    return left;
  }

  private ArcSet editable(Instance instance) {
    if (!isComplete()) return new ArcSet(limits.clone(), halfLimits);
    byte[] all = new byte[length(instance)];
    Arrays.fill(all, (byte) STEPS);
    return new ArcSet(all, all.clone());
  }

  private void remove(Instance instance, int from, int to) {
    limits[index(instance, false, from, to)] = 0;
    limits[index(instance, true, to, from)] = 0;
    if (instance.isSymmetric()) {
      limits[index(instance, false, to, from)] = 0;
      limits[index(instance, true, from, to)] = 0;
    }
  }

  /** What is left in both. They must stem from one set, so that both or neither are directed. */
  public ArcSet intersect(ArcSet other) {
    if (isComplete() || other.isComplete()) return isComplete() ? other : this;
    if (limits.length != other.limits.length)
      throw new IllegalArgumentException("only one of two sets of arcs is directed");
    return new ArcSet(least(limits, other.limits), least(halfLimits, other.halfLimits));
  }

  private static byte[] least(byte[] one, byte[] other) {
    byte[] least = new byte[one.length];
    for (int arc = 0; arc < least.length; arc++)
      least[arc] = (byte) Math.min(one[arc] & 0xff, other[arc] & 0xff);
    return least;
  }

  /** The sum of its limits, which grows with the routes that it leaves. */
  public long extent() {
    long extent = isComplete() ? Long.MAX_VALUE : 0;
    for (byte limit : limits) extent += limit & 0xff;
    return extent;
  }
}
