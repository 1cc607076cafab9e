package org.wolfepack.io;

import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.wolfepack.problem.Figures;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Solution;

/** Routes as a spreadsheet: a row for each stop and for each return to the depot. */
public final class RouteTable {
  private static final CSVFormat FORMAT = CSVFormat.RFC4180;
  private static final Pattern FORMULA = Pattern.compile("\\s*[=+\\-@＝＋－＠]|[\\t\\r]");

  /** A spreadsheet that splits on semicolons or tabs would start a new cell there. */
  private static final Pattern INNER_FORMULA = Pattern.compile("([;\\t][\\s\"]*)(?=[=+\\-@])");

  private RouteTable() {}

  static boolean isNamedBy(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".csv");
  }

  /** Load and distance are running totals, so a route's last row gives its own. */
  static String format(Instance instance, Solution solution) {
    StringBuilder table = new StringBuilder();
    row(table, "route", "order", "stop", "load", "distance");
    int route = 0;
    for (int[] stops : solution.routes()) {
      route++;
      long load = 0;
      double distance = 0;
      for (int order = 0, last = 0; order <= stops.length; order++) {
        int stop = order < stops.length ? stops[order] : 0;
        load += instance.demand(stop);
        distance += instance.cost(last, stop);
        last = stop;
        String name = asText(instance.ids().get(stop));
        row(
            table,
            route,
            order + 1,
            name,
            instance.demands().format(load),
            Figures.plain(distance));
      }
    }
    // Excel reads accents as UTF-8 only after a byte-order mark.
    return (table.chars().allMatch(c -> c < 0x80) ? "" : "\uFEFF") + table;
  }

  /** A cell that a spreadsheet shows as text and never runs as a formula. */
  public static String asText(String cell) {
    String inner = INNER_FORMULA.matcher(cell).replaceAll("$1'");
    return FORMULA.matcher(inner).lookingAt() ? "'" + inner : inner;
  }

  private static void row(StringBuilder table, Object... cells) {
    table.append(FORMAT.format(cells)).append("\r\n");
  }
}
