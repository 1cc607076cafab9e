package org.wolfepack.io;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.wolfepack.problem.Figures;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Solution;
import org.wolfepack.problem.Verifier;

/**
 * A solution in CVRPLIB's format, not yet checked. Its customer numbers are our vertices.
 *
 * @param routes the non-empty routes
 */
public record SolutionFile(List<int[]> routes, @Nullable BigDecimal statedCost) {
  private static final Pattern ROUTE = Pattern.compile("(?i)route\\s*+#?\\s*+\\d*+\\s*+:(.*)");
  private static final Pattern COST = Pattern.compile("(?i)(?:total\\s+)?cost\\b[\\s:=]*+(.*)");

  /**
   * Reads the routes and the cost; other lines, such as a solver's running time, are skipped.
   *
   * @throws InputException if the file is not a solution file
   */
  public static SolutionFile read(Path file) {
    List<int[]> routes = new ArrayList<>();
    BigDecimal cost = null;
    try (TextFile text = TextFile.open(file)) {
      for (Token raw; (raw = text.next()) != null; ) {
        Token line = raw.with(raw.text().strip());
        Matcher route = ROUTE.matcher(line.text());
        Matcher stated = COST.matcher(line.text());
        if (route.matches()) {
          int[] stops = stops(line.with(route.group(1)));
          if (stops.length > 0) routes.add(stops);
        } else if (stated.matches()) {
          if (cost != null) throw line.refuse("the cost is repeated.");
          Token number = NumberStyle.decimalOnly(line.with(stated.group(1)));
          number.unbounded("the cost");
          cost = new BigDecimal(number.text());
        } else if (line.text().matches("(?i)route\\b.*|[\\d\\s]+")) {
          throw line.refuse("expected a line like \"Route #1: 2 1\", not " + line.quoted() + ".");
        }
      }
    }
    if (routes.isEmpty() && cost == null) {
      throw new InputException(file, "this is not a solution: no line is like \"Route #1: 2 1\".");
    }
    return new SolutionFile(List.copyOf(routes), cost);
  }

  /**
   * Reads a solution that must be feasible, and recomputes its cost.
   *
   * @throws InputException with every reason if it is not
   */
  public static Solution readFeasible(Path file, Instance instance) {
    List<int[]> routes = read(file).routes();
    List<String> faults = Verifier.faults(instance, routes);
    if (!faults.isEmpty()) {
      throw new InputException(
          file, "not a solution of " + instance.name() + ": " + String.join("; ", faults) + ".");
    }
    return Solution.of(instance, routes);
  }

  /** Writes atomically: a table of stops if the name ends in .csv, else CVRPLIB's format. */
  public static void write(Path file, Instance instance, Solution solution) {
    AtomicFiles.write(
        file,
        RouteTable.isNamedBy(file) ? RouteTable.format(instance, solution) : format(solution));
  }

  public static String format(Solution solution) {
    StringBuilder text = new StringBuilder();
    int number = 0;
    for (int[] stops : solution.routes()) {
      text.append("Route #").append(++number).append(':');
      for (int stop : stops) text.append(' ').append(stop);
      text.append('\n');
    }
    return text.append("Cost ").append(costText(solution.cost())).append('\n').toString();
  }

  /** A whole figure claims to be exact, so a cost that only rounds to one keeps its zeros. */
  private static String costText(double cost) {
    String plain = Figures.plain(cost);
    return plain.contains(".") || cost == Math.rint(cost) ? plain : plain + ".0000";
  }

  private static int[] stops(Token list) {
    return Arrays.stream(list.text().split("[\\s,;]+"))
        .filter(word -> !word.isEmpty())
        .mapToInt(word -> list.with(word).whole("a customer number"))
        .toArray();
  }
}
