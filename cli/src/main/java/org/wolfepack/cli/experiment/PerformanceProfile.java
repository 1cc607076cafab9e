package org.wolfepack.cli.experiment;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.wolfepack.cli.plot.Markup;

/**
 * The performance profile of Dolan and Moré (2002): the share of draws that each setup proved
 * within a factor of the fastest setup's time.
 */
record PerformanceProfile(Experiment experiment) {
  /** The setup's time over the fastest proof's, in rising order, for the draws that it proved. */
  double[] ratios(Setup setup) {
    Map<Measurement.Draw, Double> fastest =
        experiment.all().where(Measurement::proved).runs().stream()
            .collect(Collectors.toMap(Measurement::draw, Sample::positiveSeconds, Math::min));
    return experiment.of(setup).where(Measurement::proved).runs().stream()
        .mapToDouble(
            run -> Sample.positiveSeconds(run) / Objects.requireNonNull(fastest.get(run.draw())))
        .sorted()
        .toArray();
  }

  void draw(Markup page) {
    List<Setup> setups = experiment.setups;
    List<double[]> ratios = setups.stream().map(this::ratios).toList();
    double most =
        Math.max(2, 1.2 * ratios.stream().flatMapToDouble(DoubleStream::of).max().orElse(1));
    LineChart chart = new LineChart(page, "profile", 1, most, 0, 100, setups.size());
    chart.drawAxes(
        "Factor on the fastest setup's " + experiment.seconds(), "Runs proved (%)", false);
    double share = 100.0 / experiment.of(setups.get(0)).size();
    for (int at = 0; at < setups.size(); at++) {
      StringBuilder path = new StringBuilder("M" + Markup.point(chart.x(1), chart.y(0)));
      int proved = 0;
      for (double ratio : ratios.get(at))
        path.append('H')
            .append(Markup.pixels(chart.x(ratio)))
            .append('V')
            .append(Markup.pixels(chart.y(share * ++proved)));
      chart.drawLine(setups.get(at).label(), path.append('H').append(Markup.pixels(chart.x(most))));
    }
    page.close()
        .note(
            "Higher is better. A line starts at the share of runs in which its setup was the fastest, and ends at the share that it proved.");
  }
}
