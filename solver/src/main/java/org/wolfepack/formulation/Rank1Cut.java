package org.wolfepack.formulation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wolfepack.master.Constraint;
import org.wolfepack.numeric.Bits;
import org.wolfepack.parallel.Shared;
import org.wolfepack.problem.Instance;

/**
 * A limited-memory rank-1 cut (Pecin, Pessoa, Poggi and Uchoa, 2017). A route gathers the weight of
 * each of {@code customers} that it visits, and its coefficient rises by one for every {@code
 * denominator} gathered. It drops what it has gathered on any edge that the cut does not remember,
 * which can only lower the coefficient, so every memory gives a valid cut.
 *
 * @param customers in ascending order
 * @param weights by position in {@code customers}, each below the denominator
 */
public record Rank1Cut(int[] customers, int[] weights, int denominator, CutMemory memory)
    implements Shared, RoutingRow {

  @Override
  public double upper() {
    return Math.floorDiv(Arrays.stream(weights).sum(), denominator);
  }

  @Override
  public Coefficients compile(Instance instance) {
    long[] members = Bits.of(customers, instance.size());
    long[] remembered = Bits.of(memory.vertices(), instance.size());
    byte[] weightOf = new byte[instance.size()];
    for (int at = 0; at < customers.length; at++) weightOf[customers[at]] = (byte) weights[at];
    return route -> {
      if (Bits.common(members, route.rowBits()) < (route.isElementary() ? 2 : 1)) return 0;
      int coefficient = 0;
      int gathered = 0;
      int last = 0;
      for (int stop : route.items()) {
        if (gathered > 0
            && !memory.full()
            && !(Bits.contains(remembered, last) && Bits.contains(remembered, stop))
            && !memory.listsEdge(last, stop)) {
          gathered = 0;
        }
        gathered += weightOf[stop];
        if (gathered >= denominator) {
          gathered -= denominator;
          coefficient++;
        }
        last = stop;
      }
      return coefficient;
    };
  }

  /** Each one with a price is a state in every label. */
  @Override
  public boolean burdensPricing() {
    return true;
  }

  @Override
  public Constraint strengthened() {
    return withMemory(CutMemory.FULL);
  }

  public Rank1Cut withMemory(CutMemory other) {
    return new Rank1Cut(customers, weights, denominator, other);
  }

  /** Equal for cuts that differ only in memory. */
  public String signature() {
    return Arrays.toString(customers) + Arrays.toString(weights) + denominator;
  }

  @Override
  public void state(Instance instance, ProofText text) {
    text.word("rank1").number(denominator).set(customers);
    for (int weight : weights) text.number(weight);
    text.set(memory.full() ? IntStream.range(1, instance.size()).toArray() : memory.vertices());
    text.number(2L * memory.edges().length);
    for (int edge : memory.edges()) text.number(edge >>> 16).number(edge & 0xffff);
  }
}
