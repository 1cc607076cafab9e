package org.wolfepack.cli.experiment;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.wolfepack.coordinator.request.SolveResult.Bounds;

/**
 * The primal integral of Berthold (2013), and its like for the bound: the gap to a reference value,
 * from 0 to 1, integrated over a search of so many {@code seconds}.
 */
public record Integrals(double seconds, double reference, double primal, double dual) {
  public static final Integrals NONE =
      new Integrals(Double.NaN, Double.NaN, Double.NaN, Double.NaN);

  /** Each point of the history holds until the next. A value that is not finite is none. */
  public static Integrals of(List<Bounds> history, double seconds, double reference) {
    if (!Double.isFinite(seconds) || !Double.isFinite(reference)) return NONE;
    return new Integrals(
        seconds,
        reference,
        integrate(history, seconds, then -> gap(then.cost(), reference)),
        integrate(history, seconds, then -> gap(then.lowerBound(), reference)));
  }

  private static double integrate(
      List<Bounds> history, double seconds, ToDoubleFunction<Bounds> gapOf) {
    double area = 0;
    double since = 0;
    double gap = 1;
    for (Bounds then : history) {
      double now = Math.max(since, Math.min(seconds, then.seconds()));
      area += gap * (now - since);
      since = now;
      gap = gapOf.applyAsDouble(then);
    }
    return area + gap * (seconds - since);
  }

  private static double gap(double value, double reference) {
    if (value == reference) return 0;
    if (!Double.isFinite(value) || value * reference < 0) return 1;
    return Math.abs(value - reference) / Math.max(Math.abs(value), Math.abs(reference));
  }

  /**
   * The same against another reference that also lies between all bounds and all costs. No history
   * is needed, since one less the gap is a ratio of value and reference.
   */
  Integrals against(double other) {
    if (!(other * reference > 0)) return this;
    double ratio = reference > 0 ? other / reference : reference / other;
    return new Integrals(
        seconds, other, seconds - (seconds - primal) * ratio, seconds - (seconds - dual) / ratio);
  }
}
