package org.wolfepack.cli.experiment;

import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.wolfepack.cli.console.Numbers;
import org.wolfepack.cli.plot.Markup;
import org.wolfepack.cli.report.Table;
import org.wolfepack.problem.Figures;

/** For each variant, how many times faster it is on more machines than on the fewest. */
record SpeedUps(Experiment experiment) {
  /** An unsolved run on either side leaves a speed-up not {@code exact}. */
  record SpeedUp(Setup setup, double factor, boolean exact) {}

  boolean isMeasured() {
    return curves().stream().anyMatch(curve -> curve.size() > 1);
  }

  /** One for each variant, from its fewest machines up. */
  List<List<SpeedUp>> curves() {
    return experiment.setups.stream()
        .collect(Collectors.groupingBy(Setup::variant, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(this::curve)
        .toList();
  }

  private List<SpeedUp> curve(List<Setup> setups) {
    Sample fewest = experiment.of(setups.get(0));
    return setups.stream()
        .map(
            setup -> {
              Sample sample = experiment.of(setup);
              return new SpeedUp(
                  setup,
                  fewest.unshiftedSeconds() / sample.unshiftedSeconds(),
                  fewest.isSolved() && sample.isSolved());
            })
        .toList();
  }

  void draw(Markup page) {
    List<List<SpeedUp>> curves = curves();
    IntSummaryStatistics machines =
        experiment.setups.stream().mapToInt(Setup::machines).summaryStatistics();
    DoubleSummaryStatistics gains =
        curves.stream()
            .flatMap(List::stream)
            .mapToDouble(gain -> LineChart.log2(gain.factor))
            .summaryStatistics();
    double ideal = LineChart.log2((double) machines.getMax() / machines.getMin());
    LineChart chart =
        new LineChart(
            page,
            "speed-up",
            machines.getMin(),
            machines.getMax(),
            Math.floor(gains.getMin()),
            Math.ceil(Math.max(ideal, gains.getMax())),
            curves.size());
    chart.drawAxes(
        experiment.circumstances.simulated() ? "Simulated machines" : "Machines",
        "Speed-up over " + Figures.count(machines.getMin(), "machine"),
        true);
    page.path(
            "M"
                + Markup.point(chart.x(machines.getMin()), chart.y(0))
                + "L"
                + Markup.point(chart.x(machines.getMax()), chart.y(ideal)))
        .stroke("#5f6b7a", 1)
        .set("stroke-dasharray", "4 4");
    curves.forEach(curve -> draw(page, chart, curve));
    page.close()
        .note(
            "Each point is the geometric mean of the runs' speed-ups, in "
                + experiment.seconds()
                + ". The dashed line is a gain in proportion to the machines. A hollow point rests on unsolved runs, and may be too high or too low.");
    Table table = new Table(page, "gains", "Setup", "#Speed-up", "");
    for (List<SpeedUp> curve : curves) {
      for (SpeedUp gain : curve)
        table.cells(
            gain.setup.label(),
            Numbers.fixed(gain.factor, 2),
            gain.exact ? "" : "rests on unsolved runs");
    }
    table.close();
  }

  private static void draw(Markup page, LineChart chart, List<SpeedUp> curve) {
    ToDoubleFunction<SpeedUp> x = gain -> chart.x(gain.setup.machines());
    ToDoubleFunction<SpeedUp> y = gain -> chart.y(LineChart.log2(gain.factor));
    String path =
        curve.stream()
            .map(gain -> Markup.point(x.applyAsDouble(gain), y.applyAsDouble(gain)))
            .collect(Collectors.joining("L", "M", ""));
    String colour = chart.drawLine(curve.get(0).setup.variantLabel(), path);
    for (SpeedUp gain : curve)
      page.circle(x.applyAsDouble(gain), y.applyAsDouble(gain), 4)
          .stroke(colour, 1.5)
          .fill(gain.exact ? colour : "#fff");
  }
}
