package org.wolfepack.cli.experiment;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.wolfepack.cli.console.Numbers;

/** Some runs of an experiment, and their statistics. */
record Sample(List<Measurement> runs) {
  static final double SHIFT_SECONDS = 1;
  static final double SHIFT_NODES = 10;

  /** A ratio takes no time to be shorter, since a search may end at once. */
  private static final double LEAST_SECONDS = 1e-4;

  Sample where(Predicate<Measurement> wanted) {
    return new Sample(runs.stream().filter(wanted).toList());
  }

  /** In the order in which the keys first occur. */
  <K> Map<K, Sample> by(Function<Measurement, K> key) {
    return runs.stream()
        .collect(
            Collectors.groupingBy(
                key,
                LinkedHashMap::new,
                Collectors.collectingAndThen(Collectors.toList(), Sample::new)));
  }

  int size() {
    return runs.size();
  }

  int proved() {
    return where(Measurement::proved).size();
  }

  /** Whether its mean time is that of proofs, rather than a lower limit on it. */
  boolean isSolved() {
    return proved() == size();
  }

  double seconds() {
    return Means.shifted(runs.stream().mapToDouble(Measurement::seconds), SHIFT_SECONDS);
  }

  /** With no shift, so that a ratio of two is the mean of the runs' ratios. */
  double unshiftedSeconds() {
    return Means.shifted(runs.stream().mapToDouble(Sample::positiveSeconds), 0);
  }

  static double positiveSeconds(Measurement run) {
    return Math.max(LEAST_SECONDS, run.seconds());
  }

  double nodes() {
    return Means.shifted(
        runs.stream().mapToDouble(Measurement::nodes).filter(Double::isFinite), SHIFT_NODES);
  }

  /** The arithmetic mean, over the runs that have the integral. */
  double integral(ToDoubleFunction<Integrals> which) {
    return runs.stream()
        .map(Measurement::integrals)
        .mapToDouble(which)
        .filter(Double::isFinite)
        .average()
        .orElse(Double.NaN);
  }

  /** Its mean time, such as "≥ 12.30". */
  String secondsText(String atLeast) {
    return (isSolved() ? "" : atLeast) + Numbers.fixed(seconds(), 2);
  }

  /** The least and the greatest of the seeds' mean times; empty with one seed. */
  String spread() {
    DoubleSummaryStatistics means =
        by(run -> run.draw().seed()).values().stream()
            .mapToDouble(Sample::seconds)
            .summaryStatistics();
    return means.getCount() < 2
        ? ""
        : Numbers.fixed(means.getMin(), 2) + " to " + Numbers.fixed(means.getMax(), 2);
  }
}
