package org.wolfepack.pricing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.wolfepack.numeric.Bits;
import org.wolfepack.pricing.VertexCuts.Charged;

/**
 * The rank-1 cuts of some {@link CutStates} as they would be with full memory. Those are valid too,
 * with the same sides, so the same duals prove the same bound while routes pay more. Labelling
 * cannot afford that, but an elementary path knows its customers, and so all that it has gathered.
 */
public final class FullMemory {
  private final int[][] members;
  private final int[][] weights;
  private final int[] denominators;
  private final double[] penalties;

  /** By customer, the cuts of which it is a member, and the first bits of their states there. */
  private final int[][] cutsOf;

  private final int[][] firstBits;

  /** The same cuts as bits. */
  private final long[][] memberships;

  private final int setWords;

  public FullMemory(CutStates states, int size) {
    List<Charged> cuts = states.dearestFirst();
    members = cuts.stream().map(each -> each.cut().customers()).toArray(int[][]::new);
    weights = cuts.stream().map(each -> each.cut().weights()).toArray(int[][]::new);
    denominators = cuts.stream().mapToInt(each -> each.cut().denominator()).toArray();
    penalties = cuts.stream().mapToDouble(Charged::penalty).toArray();
    setWords = Bits.words(size);
    memberships = new long[size][Bits.words(cuts.size())];
    for (int cut = 0; cut < members.length; cut++) {
      for (int customer : members[cut]) memberships[customer][cut >>> 6] |= 1L << cut;
    }
    cutsOf = new int[size][];
    firstBits = new int[size][];
    for (int vertex = 0; vertex < size; vertex++) {
      int here = vertex;
      cutsOf[here] = BitSet.valueOf(memberships[here]).stream().toArray();
      firstBits[here] =
          Arrays.stream(cutsOf[here]).map(cut -> states.firstBit(here, cuts.get(cut))).toArray();
    }
  }

  /** Gives a path that arrives at a customer what it has forgotten of that customer's cuts. */
  public void recall(int vertex, long[] path, int setAt, long[] states) {
    int[] cuts = cutsOf[vertex];
    for (int at = 0; at < cuts.length; at++) {
      int first = firstBits[vertex][at];
      // A state never exceeds the remainder, so this only raises it.
      states[first >>> 6] |= ((1L << remainder(cuts[at], path, setAt)) - 1) << first;
    }
  }

  /** What a path has gathered in a cut and not yet paid for. */
  private int remainder(int cut, long[] path, int setAt) {
    int[] customers = members[cut];
    int gathered = 0;
    for (int at = 0; at < customers.length; at++)
      gathered +=
          weights[cut][at] & -(int) (path[setAt + (customers[at] >>> 6)] >>> customers[at] & 1);
    while (gathered >= denominators[cut]) gathered -= denominators[cut];
    return gathered;
  }

  /** One thread's test of the routes that start with one path. */
  public final class Meeting {
    private final long[] open = new long[Bits.words(members.length)];
    private final long[] shared = new long[open.length];
    private final int[] remainders = new int[members.length];

    public void start(long[] path, int setAt) {
      touchedBy(path, setAt, open);
      for (int word = 0; word < open.length; word++) {
        for (long bits = open[word]; bits != 0; bits &= bits - 1) {
          int cut = word << 6 | Long.numberOfTrailingZeros(bits);
          remainders[cut] = remainder(cut, path, setAt);
          if (remainders[cut] == 0) open[word] &= ~(1L << cut);
        }
      }
    }

    /** Whether what falls due as a path over other customers is joined is below {@code budget}. */
    public boolean costsLess(long[] rest, int setAt, double budget) {
      touchedBy(rest, setAt, shared);
      double left = budget;
      for (int word = 0; word < open.length; word++) {
        for (long bits = open[word] & shared[word]; bits != 0 && left > 0; bits &= bits - 1) {
          int cut = word << 6 | Long.numberOfTrailingZeros(bits);
          if (remainders[cut] + remainder(cut, rest, setAt) >= denominators[cut])
            left -= penalties[cut];
        }
      }
      return left > 0;
    }

    private void touchedBy(long[] path, int setAt, long[] cuts) {
      Arrays.fill(cuts, 0);
      for (int word = 0; word < setWords; word++) {
        for (long bits = path[setAt + word]; bits != 0; bits &= bits - 1) {
          long[] own = memberships[word << 6 | Long.numberOfTrailingZeros(bits)];
          for (int at = 0; at < own.length; at++) cuts[at] |= own[at];
        }
      }
    }
  }
}
