package org.wolfepack.pricing;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ArcSetTest {
  @Test
  void anIntersectionKeepsTheLowerLimitOfEachArc() {
    ArcSet one =
        new ArcSet(new byte[] {0, (byte) 200, 7, (byte) 255}, new byte[] {1, 2, 3, (byte) 128});
    ArcSet other = new ArcSet(new byte[] {9, 100, 0, (byte) 254}, new byte[] {4, 1, 3, 127});

    assertThat(one.intersect(other).limits()).containsExactly(0, 100, 0, 254);
    assertThat(one.intersect(other).halfLimits()).containsExactly(1, 1, 3, 127);
    assertThat(one.intersect(ArcSet.COMPLETE)).isSameAs(one);
    assertThat(ArcSet.COMPLETE.intersect(one)).isSameAs(one);
  }
}
