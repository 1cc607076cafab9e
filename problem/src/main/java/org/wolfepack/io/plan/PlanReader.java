package org.wolfepack.io.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.wolfepack.io.columns.ColumnChoices;
import org.wolfepack.io.columns.NamedTable;
import org.wolfepack.io.columns.PlanColumn;
import org.wolfepack.io.draft.Draft;
import org.wolfepack.io.draft.Places;
import org.wolfepack.io.draft.SiteLabels;
import org.wolfepack.io.text.NumberStyle;
import org.wolfepack.io.text.TextFile;
import org.wolfepack.io.text.Token;
import org.wolfepack.problem.Figures;
import org.wolfepack.problem.Route;
import org.wolfepack.problem.RoutingModel;
import org.wolfepack.problem.Site;
import org.wolfepack.problem.Vehicle;

/**
 * Reads a table of routes, as we write it or a planner edits it. Its loads and times are worked out
 * afresh.
 */
final class PlanReader {

  private static final int MAX_ROWS = 4 * Draft.MAX_CUSTOMERS;

  private final RoutingModel model;
  private final boolean outdated;
  private final NamedTable table;
  private final SiteLabels sites;
  private final List<Token> stops;
  private final List<Token> order;
  private final List<Token> vehicles;
  private final List<Token> origins;
  private final List<String> faults = new ArrayList<>();

  /** An {@code outdated} plan may name vehicles that the fleet no longer has. */
  PlanReader(TextFile text, RoutingModel model, boolean outdated) {
    this.outdated = outdated;
    this.model = model;
    table =
        new NamedTable(
            text, PlanColumn.values(), ColumnChoices.none(), MAX_ROWS, "route,order,stop");
    List<String> ids = model.sites().stream().map(Site::id).toList();
    sites =
        new SiteLabels(
            Places.apart(List.of(ids, ids.stream().map(RouteTable::asText).toList()), false));
    table.require(PlanColumn.STOP);
    stops = table.cells(PlanColumn.STOP);
    order = table.cells(PlanColumn.ORDER);
    vehicles = table.cells(PlanColumn.VEHICLE);
    origins = table.cells(PlanColumn.FROM);
  }

  SolutionFile read() {
    boolean byVehicle = !table.has(PlanColumn.ROUTE) && table.has(PlanColumn.VEHICLE);
    if (!byVehicle) table.require(PlanColumn.ROUTE);
    List<Token> names = byVehicle ? vehicles : table.cells(PlanColumn.ROUTE);
    Map<String, List<Integer>> rowsByRoute = new LinkedHashMap<>();
    for (int row = 0; row < names.size(); row++) {
      if (names.get(row).isEmpty()) throw names.get(row).refuse("the route is missing.");
      rowsByRoute.computeIfAbsent(names.get(row).text(), route -> new ArrayList<>()).add(row);
    }
    List<WrittenRoute> routes = new ArrayList<>();
    rowsByRoute.forEach(
        (name, rows) -> {
          List<Integer> driven = inOrder(rows);
          List<String> unknown = new ArrayList<>();
          int[] customers = customers(Figures.id(name), driven, unknown);
          if (customers.length == 0 && unknown.isEmpty()) return;
          Route route = new Route(type(Figures.id(name), driven), customers);
          String vehicle = namedVehicles(rows).stream().findFirst().orElse("");
          routes.add(new WrittenRoute(name, vehicle, route, List.copyOf(unknown)));
        });
    return new SolutionFile(List.copyOf(routes), false, null, List.copyOf(faults));
  }

  /** By the order column where the whole route has one, and otherwise as the rows stand. */
  private List<Integer> inOrder(List<Integer> rows) {
    if (rows.stream().map(order::get).anyMatch(Token::isEmpty)) return rows;
    ToDoubleFunction<Integer> rank =
        row -> NumberStyle.decimalOnly(order.get(row)).real("the order");
    return rows.stream().sorted(Comparator.comparingDouble(rank)).toList();
  }

  /**
   * A depot's row is skipped wherever it stands, since a stop that is added may well come after it.
   */
  private int[] customers(String route, List<Integer> rows, List<String> unknown) {
    IntStream.Builder customers = IntStream.builder();
    int depots = 0;
    for (int row : rows) {
      Token stop = stops.get(row);
      int site = sites.site(stop);
      if (site == SiteLabels.UNKNOWN) {
        unknown.add(stop.text());
        faults.add("line %s names %s, which is not a stop".formatted(stop.line(), stop));
      } else if (!model.isDepot(site)) {
        customers.add(site);
      } else if (row != rows.get(0) && ++depots == 2) {
        faults.add(
            "route %s comes to a depot twice; make the second trip a route of its own"
                .formatted(route));
      }
    }
    return customers.build().toArray();
  }

  /** By the vehicle's name and, where that leaves a choice, by the route's depots. */
  private int type(String route, List<Integer> rows) {
    if (model.types().size() == 1) return 0;
    Token place = stops.get(rows.get(0));
    List<String> named = namedVehicles(rows);
    if (named.size() > 1)
      throw place.refuse(
          "route %s has the vehicles %s. Give all its rows one.", route, Token.quote(named));
    Predicate<String> isNamed =
        name ->
            named.isEmpty()
                || name.equalsIgnoreCase(named.get(0))
                || RouteTable.asText(name).equals(named.get(0));
    List<Integer> types =
        model.vehicles().stream()
            .filter(vehicle -> isNamed.test(vehicle.name()))
            .map(Vehicle::type)
            .distinct()
            .toList();
    if (types.isEmpty() && outdated) return WrittenRoute.NO_VEHICLE;
    if (types.isEmpty())
      throw place.refuse(
          "route %s has the vehicle %s, which is not in the fleet.", route, Token.quote(named));
    int[] starts =
        table.has(PlanColumn.FROM) ? depotsIn(origins, rows) : depotsIn(stops, rows.subList(0, 1));
    int[] ends = depotsIn(stops, rows.subList(1, rows.size()));
    List<Integer> fitting = new ArrayList<>(types);
    for (int depot : starts) fitting.removeIf(type -> model.types().get(type).start() != depot);
    for (int depot : ends) fitting.removeIf(type -> model.types().get(type).end() != depot);
    if (fitting.size() > 1 && ends.length == 0 && !named.isEmpty())
      fitting.removeIf(type -> !model.types().get(type).isOpen());
    if (fitting.size() == 1) return fitting.get(0);
    if (types.size() > 1)
      throw place.refuse(
          "it is not clear which vehicle drives route %s. Give it in a column \"vehicle\", and end the route with its depot.",
          route);
    faults.add("route %s has a depot that is not its vehicle's".formatted(route));
    return types.get(0);
  }

  private List<String> namedVehicles(List<Integer> rows) {
    return rows.stream()
        .map(row -> vehicles.get(row).text())
        .filter(name -> !name.isEmpty())
        .distinct()
        .toList();
  }

  private int[] depotsIn(List<Token> column, List<Integer> rows) {
    return rows.stream()
        .mapToInt(row -> sites.site(column.get(row)))
        .filter(site -> site != SiteLabels.UNKNOWN && model.isDepot(site))
        .toArray();
  }
}
