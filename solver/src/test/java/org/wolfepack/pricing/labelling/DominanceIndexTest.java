package org.wolfepack.pricing.labelling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wolfepack.formulation.CutMemory;
import org.wolfepack.formulation.Rank1Cut;
import org.wolfepack.pricing.CutStates;

/** Small instances have too few labels and cuts to fill a block or a signature, so these do. */
class DominanceIndexTest {
  private static final int SIZE = 12;
  private static final int HEAD = 1;

  @Test
  void answersAsComparingWithEveryLabelDoes() {
    int dominated = 0;
    int tried = 0;
    for (int seed = 0; seed < 30; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      List<Rank1Cut> cuts = Stream.generate(() -> cut(random)).limit(seed % 3 * 70L).toList();
      double[] penalties = random.doubles(cuts.size()).map(x -> 4 * x * x * x).toArray();
      CutStates states = new CutStates(SIZE, cuts, penalties);
      int ngSize = random.nextInt(1, 33);
      Labels kept = new Labels(Labels.STATES + states.words());
      DominanceIndex index = new DominanceIndex(kept, states, null, HEAD, ngSize);
      SortedLabels fresh = new SortedLabels(kept, states, null, HEAD);
      for (int step = 0; step < 600; step++, tried++) {
        long[] label = label(random, states, ngSize, step / 100);
        long itsSignature = states.at(HEAD).firstWord(label, Labels.STATES);
        if (step % 100 == 0) index.compact();
        boolean expected = anyDominates(kept, states, label);
        assertThat(index.dominates(label, 0, itsSignature)).as("seed %d", seed).isEqualTo(expected);
        if (expected) dominated++;
        kept.append(label, 0, 1);
        fresh.appendNewest(itsSignature);
        fresh.sort();
        index.absorb(fresh);
      }
    }
    assertThat(dominated).isBetween(tried / 20, tried - tried / 20);
  }

  private static Rank1Cut cut(SplittableRandom random) {
    int[] customers = random.ints(1, SIZE).distinct().limit(4).sorted().toArray();
    int denominator = random.nextInt(2, 6);
    return new Rank1Cut(
        customers, random.ints(4, 1, denominator).toArray(), denominator, CutMemory.FULL);
  }

  private static long[] label(SplittableRandom random, CutStates states, int ngSize, int level) {
    long[] label = new long[Labels.STATES + states.words()];
    label[Labels.COST] = Labels.bits(random.nextDouble(-40, 0));
    label[Labels.NG] = 1;
    for (int bit = 1; bit < ngSize; bit++)
      label[Labels.NG] |= random.nextInt(4) == 0 ? 1L << bit : 0;
    label[Labels.LOAD] = 10L * level + random.nextInt(10);
    int tail = random.nextInt(2, SIZE);
    long[] before = new long[states.words()];
    states.at(tail).visit(before, 0);
    states.carry(tail, HEAD, before, 0, label, Labels.STATES);
    states.at(HEAD).visit(label, Labels.STATES);
    return label;
  }

  private static boolean anyDominates(Labels kept, CutStates states, long[] label) {
    long[] lacking = Arrays.stream(label, Labels.STATES, label.length).map(word -> ~word).toArray();
    for (int position = 0; position < kept.size; position++) {
      int at = position * kept.stride;
      double slack = Labels.real(label[Labels.COST]) - kept.cost(position);
      if (kept.data[at + Labels.LOAD] <= label[Labels.LOAD]
          && (kept.data[at + Labels.NG] & ~label[Labels.NG]) == 0
          && states.at(HEAD).remaining(slack, kept.data, at + Labels.STATES, lacking) >= 0)
        return true;
    }
    return false;
  }
}
