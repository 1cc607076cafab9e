package org.wolfepack.io.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.wolfepack.io.columns.ColumnChoices;
import org.wolfepack.io.columns.NamedTable;
import org.wolfepack.io.columns.PlanColumn;
import org.wolfepack.io.draft.Draft;
import org.wolfepack.io.draft.Places;
import org.wolfepack.io.draft.SiteLabels;
import org.wolfepack.io.tables.SheetRole;
import org.wolfepack.io.text.NumberStyle;
import org.wolfepack.io.text.TextFile;
import org.wolfepack.io.text.Token;
import org.wolfepack.problem.Figures;
import org.wolfepack.problem.Route;
import org.wolfepack.problem.RoutingModel;
import org.wolfepack.problem.Site;
import org.wolfepack.problem.Vehicle;
import org.wolfepack.problem.VehicleType;

/**
 * Reads a table of routes, as we write it or a planner edits it. Its loads and times are worked out
 * afresh.
 */
final class PlanReader {
  private static final List<PlanColumn> ROLES = List.of(PlanColumn.values());
  private static final int MAX_ROWS = 4 * Draft.MAX_CUSTOMERS;

  private final RoutingModel model;
  private final NamedTable table;
  private final SiteLabels sites;
  private final List<Token> stops;
  private final List<Token> order;
  private final List<Token> vehicles;
  private final List<Token> origins;
  private final List<String> faults = new ArrayList<>();

  PlanReader(TextFile text, RoutingModel model) {
    this.model = model;
    table = new NamedTable(text, ROLES, ColumnChoices.none(), MAX_ROWS, "route,order,stop");
    List<String> ids = model.sites().stream().map(Site::id).toList();
    sites =
        new SiteLabels(
            Places.apart(List.of(ids, ids.stream().map(RouteTable::asText).toList()), false));
    stops = table.required(PlanColumn.STOP);
    order = table.cells(PlanColumn.ORDER);
    vehicles = table.cells(PlanColumn.VEHICLE);
    origins = table.cells(PlanColumn.FROM);
  }

  SolutionFile read() {
    List<Token> names =
        table.required(
            table.has(PlanColumn.ROUTE) || vehicles.isEmpty()
                ? PlanColumn.ROUTE
                : PlanColumn.VEHICLE);
    Map<String, List<Integer>> rowsByRoute = new LinkedHashMap<>();
    for (int row = 0; row < names.size(); row++) {
      if (names.get(row).text().isEmpty()) throw names.get(row).refuse("the route is missing.");
      rowsByRoute.computeIfAbsent(names.get(row).text(), route -> new ArrayList<>()).add(row);
    }
    List<Route> routes = new ArrayList<>();
    rowsByRoute.forEach(
        (name, rows) -> {
          List<Integer> driven = inOrder(rows);
          int[] customers = customers(name, driven);
          if (customers.length > 0) routes.add(new Route(type(name, driven), customers));
        });
    return new SolutionFile(List.copyOf(routes), null, List.copyOf(faults));
  }

  /** By the order column where the whole route has one, and otherwise as the rows stand. */
  private List<Integer> inOrder(List<Integer> rows) {
    if (order.isEmpty() || rows.stream().anyMatch(row -> order.get(row).text().isEmpty()))
      return rows;
    return rows.stream()
        .sorted(
            Comparator.comparingDouble(
                row -> NumberStyle.decimalOnly(order.get(row)).real("the order")))
        .toList();
  }

  /**
   * A depot's row is skipped wherever it stands, since a stop that is added may well come after it.
   */
  private int[] customers(String route, List<Integer> rows) {
    IntStream.Builder customers = IntStream.builder();
    int depots = 0;
    for (int row : rows) {
      int site = sites.site(stops.get(row));
      if (site == SiteLabels.UNKNOWN) {
        faults.add(
            "line %s names %s, which is not a stop"
                .formatted(stops.get(row).line(), stops.get(row).quoted()));
      } else if (!model.isDepot(site)) {
        customers.add(site);
      } else if (row != rows.get(0) && ++depots == 2) {
        faults.add(
            "route %s comes to a depot twice; make the second trip a route of its own"
                .formatted(Figures.id(route)));
      }
    }
    return customers.build().toArray();
  }

  /** By the vehicle's name and, where that leaves a choice, by the route's depots. */
  private int type(String route, List<Integer> rows) {
    if (model.types().size() == 1) return 0;
    Token place = stops.get(rows.get(0));
    List<String> named =
        rows.stream()
            .filter(row -> !vehicles.isEmpty())
            .map(row -> vehicles.get(row).text())
            .filter(name -> !name.isEmpty())
            .distinct()
            .toList();
    if (named.size() > 1)
      throw place.refuse(
          "route %s has the vehicles %s. Give all its rows one."
              .formatted(Figures.id(route), SheetRole.quoted(named)));
    List<Integer> types =
        model.vehicles().stream()
            .filter(
                vehicle ->
                    named.isEmpty()
                        || vehicle.name().equalsIgnoreCase(named.get(0))
                        || RouteTable.asText(vehicle.name()).equals(named.get(0)))
            .map(Vehicle::type)
            .distinct()
            .toList();
    if (types.isEmpty())
      throw place.refuse(
          "route %s has the vehicle %s, which is not in the fleet."
              .formatted(Figures.id(route), SheetRole.quoted(named)));
    int[] starts =
        depotsIn(
            origins.isEmpty() ? stops : origins, origins.isEmpty() ? rows.subList(0, 1) : rows);
    int[] ends = depotsIn(stops, rows.subList(1, rows.size()));
    List<Integer> fitting =
        types.stream()
            .filter(
                index -> {
                  VehicleType type = model.types().get(index);
                  return IntStream.of(starts).allMatch(depot -> depot == type.start())
                      && IntStream.of(ends).allMatch(depot -> depot == type.end());
                })
            .toList();
    if (fitting.size() > 1 && ends.length == 0 && !named.isEmpty())
      fitting = fitting.stream().filter(index -> model.types().get(index).isOpen()).toList();
    if (fitting.size() == 1) return fitting.get(0);
    if (types.size() > 1)
      throw place.refuse(
          "it is not clear which vehicle drives route %s. Give it in a column \"vehicle\", and end the route with its depot."
              .formatted(Figures.id(route)));
    faults.add("route %s has a depot that is not its vehicle's".formatted(Figures.id(route)));
    return types.get(0);
  }

  private int[] depotsIn(List<Token> column, List<Integer> rows) {
    return rows.stream()
        .mapToInt(row -> sites.site(column.get(row)))
        .filter(site -> site != SiteLabels.UNKNOWN && model.isDepot(site))
        .toArray();
  }
}
