package org.wolfepack.cli.options;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.wolfepack.coordinator.request.Limits;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;

/** The rules for stopping short of a proof, and the bound beyond which nothing is wanted. */
public final class LimitOptions {
  @Option(
      names = "--time-limit",
      paramLabel = "T",
      converter = Converters.Time.class,
      description = "Stop this long after the process starts: 90, 90s, 10m or 2h.")
  @Nullable Duration time;

  @Option(
      names = "--gap",
      paramLabel = "PERCENT",
      converter = Converters.NonNegative.class,
      description = "Stop once the solution is proved within this percentage of the optimum.")
  double gapPercent = Limits.NONE.gapPercent();

  @Option(
      names = "--node-limit",
      paramLabel = "N",
      converter = Nodes.class,
      description = "Stop after N nodes; 1 stops after the root.")
  long nodes = Limits.NONE.nodes();

  @Option(
      names = "--upper-bound",
      paramLabel = "V",
      converter = Converters.Real.class,
      description = "Look only for solutions costing at most V.")
  double upperBound = Double.POSITIVE_INFINITY;

  /** The limits of a solve that starts when the process has already run for {@code spent}. */
  public Limits limits(Duration spent) {
    if (time == null) return new Limits(null, gapPercent, nodes);
    Duration left = time.minus(spent);
    return new Limits(left.isNegative() ? Duration.ZERO : left, gapPercent, nodes);
  }

  public @Nullable Duration time() {
    return time;
  }

  /** Infinite if none was given. */
  public double upperBound() {
    return upperBound;
  }

  static final class Nodes implements ITypeConverter<Long> {
    @Override
    public Long convert(String text) {
      return Converters.whole(text, 1, 999_999_999_999_999_999L);
    }
  }
}
