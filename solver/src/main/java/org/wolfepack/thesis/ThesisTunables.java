package org.wolfepack.thesis;

import java.util.List;
import org.wolfepack.settings.Tunable;

/** The tunables of the thesis's methods. */
public final class ThesisTunables {
  public static final Tunable SEARCH_STEPS =
      Tunable.count(
          "subsets.search-steps",
          2_000,
          1,
          1_000_000_000,
          "sets tried per first customer at a fractional point; an integer point has no limit");
  public static final Tunable ROUNDS =
      Tunable.count(
          "stochastic.rounds",
          26,
          1,
          1_000_000_000,
          "rounds of stochastic-dw, unless --node-limit gives another number");
  public static final Tunable WALKS =
      Tunable.count("stochastic.walks", 40, 1, 1_000_000, "randomised searches in one pricing job");
  public static final Tunable MIP_COLUMNS =
      Tunable.count(
          "stochastic.mip-columns",
          600,
          1,
          1_000_000,
          "routes of least reduced cost that are kept for the MIP and the next round");

  public static final List<Tunable> ALL = List.of(SEARCH_STEPS, ROUNDS, WALKS, MIP_COLUMNS);

  private ThesisTunables() {}
}
