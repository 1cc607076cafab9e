package org.wolfepack.pricing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ArcSetTest {
  @Test
  void anIntersectionKeepsWhatBothHave() {
    ArcSet even = ArcSet.of(9, false, arc -> arc % 2 == 0);
    ArcSet both = even.intersect(ArcSet.of(9, true, arc -> arc % 3 == 0));

    assertThat(IntStream.range(0, 81).filter(both::holds))
        .hasSize(14)
        .allMatch(arc -> arc % 6 == 0);
    assertThat(both.oneWay()).isTrue();
    assertThat(even.intersect(ArcSet.COMPLETE)).isSameAs(even);
    assertThat(ArcSet.COMPLETE.intersect(even)).isSameAs(even);
  }
}
