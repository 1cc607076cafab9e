package org.wolfepack.node;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class WeakRoundsTest {
  @Test
  void aRoundThatOnlyCorrectsAnEstimateIsNotWeak() {
    double[] zigzag = {100, 110, 109, 118, 117, 124, 124};

    assertThat(weakRounds(true, zigzag)).isZero();
    assertThat(weakRounds(false, zigzag)).isEqualTo(3);
  }

  @Test
  void estimatesThatStopRisingTailOffOneRoundLater() {
    double[] flat = {100, 110, 110.5, 111, 111.5, 112};

    assertThat(weakRounds(true, flat)).isEqualTo(3);
    assertThat(weakRounds(false, flat)).isEqualTo(4);
  }

  private static int weakRounds(boolean areEstimates, double[] objectives) {
    WeakRounds rounds = new WeakRounds();
    for (double objective : objectives) rounds.record(objective, 1, areEstimates);
    return rounds.count();
  }
}
