package org.wolfepack.settings;

import java.util.List;

/** The tunables of the master and of strong branching, for any problem. */
public final class KernelTunables {
  public static final Tunable MAX_COLUMNS =
      Tunable.count(
          "master.columns",
          800,
          10,
          Integer.MAX_VALUE,
          "non-basic columns at which the worst are dropped");
  public static final Tunable DENSE_VERTICES =
      Tunable.count(
          "master.dense-vertices",
          400,
          0,
          2000,
          "most rows, not counting cuts, for the dense simplex; larger masters go to HiGHS");
  public static final Tunable CANDIDATES =
      Tunable.count(
          "branching.candidates",
          30,
          1,
          10_000,
          "candidates probed by LP, more at dear nodes and fewer at cheap ones");
  public static final Tunable PROBE_ITERATIONS =
      Tunable.count(
          "branching.probe-iterations",
          100,
          1,
          Integer.MAX_VALUE,
          "simplex iterations in one LP probe");
  public static final Tunable PRICED_CANDIDATES =
      Tunable.count(
          "branching.priced-candidates", 3, 1, 1000, "candidates probed with heuristic pricing");

  public static final Tunable SHARE_PROBES =
      Tunable.on("share.probes", "whether other processes take a node's probes");

  public static final List<Tunable> ALL =
      List.of(
          MAX_COLUMNS,
          DENSE_VERTICES,
          CANDIDATES,
          PROBE_ITERATIONS,
          PRICED_CANDIDATES,
          SHARE_PROBES);

  private KernelTunables() {}
}
