package org.wolfepack.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommonStepTest {
  @ParameterizedTest
  @CsvSource({
    "3 4 0, 1",
    "2000 500, 500",
    "0.5 0.25 7, 0.25",
    "12.34 0.1, 0.02",
    "1000000000000.37 0.000001, 0.000001",
    "1.23e-12 1e-12, 1e-14",
    "0 0, 0"
  })
  void decimalsHaveTheirGreatestCommonDivisor(String figures, BigDecimal expected) {
    assertThat(step(figures)).isEqualByComparingTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1 1.4142135623730951", "0.1 141421356.23730951", "0.1234567891"})
  void oneUnroundedFigureLeavesNoStep(String figures) {
    assertThat(step(figures)).isNull();
  }

  private static @Nullable BigDecimal step(String figures) {
    CommonStep common = new CommonStep();
    Stream.of(figures.split(" ")).mapToDouble(Double::parseDouble).forEach(common::add);
    return common.value();
  }
}
