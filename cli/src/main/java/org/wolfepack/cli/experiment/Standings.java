package org.wolfepack.cli.experiment;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wolfepack.cli.console.Numbers;
import org.wolfepack.problem.Figures;

/** An experiment's main table, which has a row for each setup. */
public final class Standings {
  /** One that starts with # is over numbers. */
  static final List<String> HEADINGS =
      List.of(
          "Setup",
          "#Proved",
          "#Mean time",
          "#Ratio",
          "#Over seeds",
          "#Mean nodes",
          "#Primal integral",
          "#Dual integral");

  private Standings() {}

  static List<List<String>> rows(Experiment experiment, String atLeast) {
    double first = experiment.of(experiment.setups.get(0)).seconds();
    return experiment.setups.stream()
        .map(
            setup -> {
              Sample sample = experiment.of(setup);
              return List.of(
                  setup.label(),
                  sample.proved() + " of " + sample.size(),
                  sample.secondsText(atLeast),
                  Numbers.fixed(sample.seconds() / first, 2),
                  sample.spread(),
                  Numbers.fixed(sample.nodes(), 1),
                  Numbers.fixed(sample.integral(Integrals::primal), 3),
                  Numbers.fixed(sample.integral(Integrals::dual), 3));
            })
        .toList();
  }

  static String method(Experiment experiment) {
    return "Times are the search's, in %s. Means of times and nodes are geometric, shifted by %s s and %s nodes."
        .formatted(
            experiment.seconds(),
            Figures.plain(Sample.SHIFT_SECONDS),
            Figures.plain(Sample.SHIFT_NODES));
  }

  public static void print(Experiment experiment, PrintWriter out) {
    if (experiment.all().size() == 0) return;
    List<List<String>> rows = new ArrayList<>(rows(experiment, ">="));
    rows.add(
        0, HEADINGS.stream().map(text -> text.replace("#", "").toLowerCase(Locale.ROOT)).toList());
    int[] widths = new int[HEADINGS.size()];
    for (List<String> row : rows)
      Arrays.setAll(widths, column -> Math.max(widths[column], row.get(column).length()));
    String layout =
        IntStream.of(widths)
            .mapToObj(width -> width + "s")
            .collect(Collectors.joining("  %", "%-", ""));
    out.println();
    rows.forEach(row -> out.println(layout.formatted(row.toArray())));
    out.println(method(experiment));
  }
}
