package org.wolfepack.io.plan;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wolfepack.io.benchmark.NumberLines;
import org.wolfepack.io.text.NumberStyle;
import org.wolfepack.io.text.TextFile;
import org.wolfepack.io.text.Token;
import org.wolfepack.problem.Figures;
import org.wolfepack.problem.Route;
import org.wolfepack.problem.RoutingModel;
import org.wolfepack.problem.Solution;

/**
 * Solutions that give customers by number: CVRPLIB's format, in which route k is vehicle k's where
 * there are several types, and Cordeau's.
 */
record NumberedRoutes(RoutingModel model) {
  private static final Pattern ROUTE = Pattern.compile("(?i)route\\s*+#?\\s*+(\\d*+)\\s*+:(.*)");
  private static final Pattern COST = Pattern.compile("(?i)(?:total\\s+)?cost\\b[\\s:=]*+(.*)");

  /** Lines that are neither a route nor the cost, such as a solver's running time, are skipped. */
  SolutionFile read(TextFile text) {
    List<Token> start = text.peek(2);
    if (model.namesVehicles()
        && start.size() == 2
        && NumberLines.areNumbers(start.get(0), 1)
        && NumberLines.words(start.get(1)).stream().allMatch(Token::isNumber))
      return readCordeau(new NumberLines(text));
    List<WrittenRoute> routes = new ArrayList<>();
    List<String> faults = new ArrayList<>();
    BigDecimal cost = null;
    for (Token raw; (raw = text.next()) != null; ) {
      Token line = raw.with(raw.text().strip());
      Matcher route = ROUTE.matcher(line.text());
      Matcher stated = COST.matcher(line.text());
      if (route.matches()) {
        Stream<String> words = Stream.of(route.group(2).split("[\\s,;]+"));
        int[] stops = vertices(words.filter(word -> !word.isEmpty()).map(line::with), faults);
        if (stops.length == 0) continue;
        int type = typeOfVehicle(line.with(route.group(1)));
        routes.add(new WrittenRoute(route.group(1), new Route(type, stops)));
      } else if (stated.matches()) {
        if (cost != null) throw line.refuse("the cost is repeated.");
        cost = cost(NumberStyle.decimalOnly(line.with(stated.group(1))));
      } else if (line.text().matches("(?i)route\\b.*|[\\d\\s]+")) {
        throw line.refuse("expected a line like \"Route #1: 2 1\", not " + line + ".");
      }
    }
    if (routes.isEmpty() && cost == null) {
      throw text.refuse(
          "this is not a solution: no line is like \"Route #1: 2 1\", and no header has route and stop.");
    }
    return new SolutionFile(List.copyOf(routes), true, cost, List.copyOf(faults));
  }

  private static BigDecimal cost(Token number) {
    number.unbounded("the cost");
    return new BigDecimal(number.text());
  }

  /**
   * After the cost, each line has a depot, a vehicle, a length, a load, the depot again and the
   * customers.
   */
  private SolutionFile readCordeau(NumberLines lines) {
    BigDecimal cost = cost(lines.single("the cost"));
    List<WrittenRoute> routes = new ArrayList<>();
    List<String> faults = new ArrayList<>();
    for (Token line; (line = lines.nextLine()) != null; ) {
      List<Token> row = NumberLines.row(line, 6, Integer.MAX_VALUE, "a route");
      int depot = row.get(0).positiveWhole("the depot");
      if (depot > model.types().size()) throw line.refuse("there is no depot " + depot + ".");
      int end = row.size() - (row.get(row.size() - 1).text().equals("0") ? 1 : 0);
      routes.add(
          new WrittenRoute(
              "", new Route(depot - 1, vertices(row.subList(5, end).stream(), faults))));
    }
    return new SolutionFile(List.copyOf(routes), true, cost, List.copyOf(faults));
  }

  private int typeOfVehicle(Token number) {
    if (model.types().size() == 1) return 0;
    int vehicle = number.positiveWhole("the number of the route's vehicle");
    if (vehicle > model.vehicles().size())
      throw number.refuse(
          "route k is that of vehicle k, and the fleet has only " + model.vehicles().size() + ".");
    return model.vehicles().get(vehicle - 1).type();
  }

  private int[] vertices(Stream<Token> words, List<String> faults) {
    int[] numbers = words.mapToInt(word -> word.whole("a customer number")).toArray();
    if (!model.namesVehicles()) return numbers;
    IntStream.Builder vertices = IntStream.builder();
    int[] known = model.notation().numbers();
    for (int number : numbers) {
      // Customers keep their order in the file, so their numbers ascend.
      int vertex = known.length == 0 ? number : Arrays.binarySearch(known, 1, known.length, number);
      if (vertex >= 1 && vertex <= model.customers()) vertices.add(vertex);
      else faults.add("a route names " + number + ", which is not the number of a customer");
    }
    return vertices.build().toArray();
  }

  String format(Solution solution) {
    List<Route> routes = solution.routes();
    int[] vehicles =
        model.types().size() == 1
            ? IntStream.range(0, routes.size()).toArray()
            : model.assign(routes);
    Map<Integer, String> lines = new TreeMap<>();
    for (int route = 0; route < vehicles.length; route++) {
      StringBuilder line = new StringBuilder("Route #" + (vehicles[route] + 1) + ":");
      for (int stop : routes.get(route).stops())
        line.append(' ').append(model.notation().number(stop));
      lines.put(vehicles[route], line + "\n");
    }
    return String.join("", lines.values()) + "Cost " + costText(solution.cost()) + "\n";
  }

  /** A whole figure claims to be exact, so a cost that only rounds to one keeps its zeros. */
  private static String costText(double cost) {
    String plain = Figures.plain(cost);
    return plain.contains(".") || cost == Math.rint(cost) ? plain : plain + ".0000";
  }
}
