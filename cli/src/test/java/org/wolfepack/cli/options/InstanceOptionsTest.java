package org.wolfepack.cli.options;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class InstanceOptionsTest {
  @Test
  void argumentsHaveOneOrderAndSpellingSoThatStoredRunsResume() {
    String typed =
        "--sheet a --open --depot b --depot c --fixed-cost 5 --rounding NONE --vehicles 08";
    assertThat(String.join(" ", parse(typed).arguments()))
        .isEqualTo(
            "--vehicles=8 --rounding=none --fixed-cost=5.0 --open --depot=b --depot=c --sheet=a");
  }

  @Test
  void columnsAddToAFallbackAndTheRestReplaceIt() {
    InstanceOptions fallback = parse("--vehicles=3 --capacity=9 --column=x=A --depot=a --open");
    assertThat(
            String.join(
                " ", parse("--max-vehicles=4 --column=y=B --depot=b").over(fallback).arguments()))
        .isEqualTo("--max-vehicles=4 --capacity=9 --open --column=x=A --column=y=B --depot=b");
  }

  private static InstanceOptions parse(String line) {
    return InstanceOptions.parse(List.of(line.split(" ")));
  }
}
