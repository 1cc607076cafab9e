package org.wolfepack.pricing.labelling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GradeIndexTest {
  @Test
  void rulesOutOnlyLabelsThatUseMoreAndMostOfThose() {
    int exceeding = 0;
    int ruledOut = 0;
    for (int seed = 0; seed < 300; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      long[] capacities =
          random.longs(random.nextInt(1, 11), 0, 1L << random.nextInt(1, 40)).toArray();
      Grades grades = new Grades(new int[capacities.length], capacities, 0);
      long[][] labels = new long[random.nextInt(1, 200)][];
      Arrays.setAll(
          labels,
          at ->
              LongStream.of(capacities)
                  .map(most -> random.nextLong(most / 4, most / 2 + 1))
                  .toArray());
      GradeIndex index = new GradeIndex(grades);
      index.index(Stream.of(labels).mapToLong(grades::of).toArray(), labels.length);

      long[] room = LongStream.of(capacities).map(most -> random.nextLong(most + 1)).toArray();
      long bands = index.bands(grades.of(room));
      for (int entry = 0; entry < labels.length; entry++) {
        long[] label = labels[entry];
        boolean usesMore = IntStream.range(0, room.length).anyMatch(at -> label[at] > room[at]);
        boolean isRuledOut = (index.exceeding(entry / Long.SIZE, bands) >>> entry & 1) != 0;
        assertThat(usesMore || !isRuledOut).as("seed %d", seed).isTrue();
        if (usesMore) exceeding++;
        if (isRuledOut) ruledOut++;
      }
    }
    assertThat(ruledOut).isGreaterThan(exceeding * 3 / 4);
  }
}
