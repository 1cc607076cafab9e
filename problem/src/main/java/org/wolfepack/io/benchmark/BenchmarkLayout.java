package org.wolfepack.io.benchmark;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.io.draft.Distances;
import org.wolfepack.io.draft.Draft;
import org.wolfepack.io.draft.Metric;
import org.wolfepack.io.draft.Positions;
import org.wolfepack.io.draft.Rounding;
import org.wolfepack.io.draft.Unsupported;
import org.wolfepack.io.draft.VehicleRow;
import org.wolfepack.io.text.Headings;
import org.wolfepack.io.text.Token;
import org.wolfepack.problem.Fleet;

/** The benchmark formats that have no keywords. Each row of sites starts with an id, x and y. */
public enum BenchmarkLayout {
  /** Solomon's, with time windows. */
  SOLOMON,
  /** Cordeau's, with several depots. */
  CORDEAU,
  /** That of Golden's and Taillard's mixed fleets. */
  GOLDEN;

  private static final int MULTI_DEPOT = 2;
  private static final int MULTI_DEPOT_WINDOWS = 6;

  /** The layout of a file with these first lines, if it has one. */
  public static @Nullable BenchmarkLayout of(List<Token> start) {
    for (int at = 0; at + 1 < start.size(); at++) {
      if (Headings.words(start.get(at).text()).matches("(vehicle )?number capacity")
          && NumberLines.areNumbers(start.get(at + 1), 2)) return SOLOMON;
    }
    if (start.size() < 3) return null;
    if (NumberLines.areNumbers(start.get(0), 4) && NumberLines.areNumbers(start.get(1), 2))
      return CORDEAU;
    return NumberLines.areNumbers(start.get(0), 1) && NumberLines.areNumbers(start.get(1), 4)
        ? GOLDEN
        : null;
  }

  public Draft read(NumberLines lines) {
    return switch (this) {
      case SOLOMON -> solomon(lines);
      case CORDEAU -> cordeau(lines);
      case GOLDEN -> golden(lines);
    };
  }

  private static Draft solomon(NumberLines lines) {
    Token line = lines.nextLine();
    while (line != null && !NumberLines.areNumbers(line, 2)) line = lines.nextLine();
    List<Token> fleet = NumberLines.words(Objects.requireNonNull(line));
    List<List<Token>> rows = new ArrayList<>();
    while ((line = lines.nextLine()) != null) {
      if (rows.isEmpty() && !NumberLines.words(line).get(0).isNumber()) {
        requireSolomonsOrder(line);
        continue;
      }
      if (rows.size() > Draft.MAX_CUSTOMERS) throw Unsupported.tooLarge(line);
      rows.add(NumberLines.row(line, 7, 7, "a customer"));
    }
    if (rows.isEmpty())
      throw fleet.get(0).refuse("the file ends before the depot." + VrplibFile.CUT_OFF);
    Draft draft = sites(lines, rows, 3);
    draft.rounding = Rounding.DIMACS;
    draft.distances = Objects.requireNonNull(draft.distances).rounded(Rounding.DIMACS);
    draft.capacity = fleet.get(1);
    draft.fleet =
        Fleet.atMost(
            fleet.get(0).positiveWhole("the number of vehicles"),
            "NUMBER, line " + fleet.get(0).line());
    for (int site = 0; site < rows.size(); site++) {
      draft.setWindow(site, rows.get(site).get(4), rows.get(site).get(5));
      draft.setService(site, rows.get(site).get(6));
    }
    return draft;
  }

  /** The columns are read by position, so a heading must not say otherwise. */
  private static void requireSolomonsOrder(Token heading) {
    String text = heading.text().toLowerCase(Locale.ROOT);
    List<Integer> places =
        Stream.of("xcoord", "ycoord", "demand", "ready", "due", "service")
            .map(text::indexOf)
            .filter(at -> at >= 0)
            .toList();
    if (!places.equals(places.stream().sorted().toList()))
      throw heading.refuse(
          "Solomon's columns are id, x, y, demand, ready, due and service. Put them in that order.");
  }

  /**
   * After its demand a row has a number of visits, and the number and list of the depots that may
   * serve it, each as a power of two.
   */
  private static void requireAnyDepot(List<Token> rest, int depots, Token place) {
    if (rest.isEmpty()) return;
    if (rest.size() < 2 || rest.size() != 2L + rest.get(1).whole("the number of its depots"))
      throw place.refuse(
          "this row's values do not fit its list of depots. Windows need type 6 on the first line.");
    if (rest.get(0).whole("the number of visits") > 1)
      throw place.refuse(Unsupported.asksFor("this row", "several visits"));
    long listed = rest.stream().skip(2).map(Token::text).distinct().count();
    if (listed > 0 && listed < depots)
      throw place.refuse(
          "this row allows only %s of the %s depots. Write it as a VRPLIB file with a %s."
              .formatted(listed, depots, AllowedClients.KEY));
  }

  private static Draft cordeau(NumberLines lines) {
    List<Token> head = lines.next(4, 4, "the first line");
    int kind = head.get(0).whole("the type of problem");
    if (kind != MULTI_DEPOT && kind != MULTI_DEPOT_WINDOWS)
      throw head.get(0)
          .refuse(
              "type "
                  + kind
                  + " of Cordeau's format is not supported. Wolfepack models 2 and 6, with several depots, but no periods or split deliveries.");
    int customers = size(head.get(2), "the number of customers");
    int depots = size(head.get(3), "the number of depots");
    List<List<Token>> limits =
        Stream.generate(() -> lines.next(2, 2, "a depot's duration and capacity"))
            .limit(depots)
            .toList();
    int least = kind == MULTI_DEPOT ? 5 : 9;
    List<List<Token>> rows =
        Stream.generate(() -> lines.next(least, Integer.MAX_VALUE, "a customer or depot"))
            .limit((long) customers + depots)
            .toList();
    lines.requireEnd();
    Draft draft = sites(lines, rows, 4);
    draft.depots = IntStream.range(customers, rows.size()).boxed().toList();
    draft.depotSource = "the last rows";
    for (int site = 0; site < rows.size(); site++) {
      List<Token> row = rows.get(site);
      draft.setService(site, row.get(3));
      requireAnyDepot(
          row.subList(5, row.size() - (kind == MULTI_DEPOT ? 0 : 2)), depots, row.get(0));
      if (kind == MULTI_DEPOT_WINDOWS)
        draft.setWindow(site, row.get(row.size() - 2), row.get(row.size() - 1));
    }
    List<VehicleRow> vehicles = new ArrayList<>();
    for (List<Token> limit : limits) {
      VehicleRow row =
          new VehicleRow(
              limit.get(0), String.valueOf(vehicles.size() + 1), customers + vehicles.size());
      row.count = head.get(1).positiveWhole("the number of vehicles");
      row.capacity = limit.get(1);
      double duration = limit.get(0).nonNegative("the longest duration");
      if (duration > 0) row.maxDuration = duration;
      vehicles.add(row);
    }
    draft.vehicles = vehicles;
    draft.fleet = Fleet.free("each depot has its own limit");
    return draft;
  }

  private static Draft golden(NumberLines lines) {
    int customers = size(lines.next(1, 1, "the first line").get(0), "the number of customers");
    Draft draft =
        sites(
            lines,
            Stream.generate(() -> lines.next(4, 4, "a customer")).limit(customers + 1L).toList(),
            3);
    List<VehicleRow> vehicles = new ArrayList<>();
    for (int types =
            size(
                lines.next(1, 1, "the number of vehicle types").get(0),
                "the number of vehicle types");
        vehicles.size() < types; ) {
      List<Token> values = lines.next(5, 5, "a vehicle type");
      VehicleRow row = new VehicleRow(values.get(0), String.valueOf(vehicles.size() + 1), 0);
      row.capacity = values.get(0);
      row.fixedCost = values.get(1).nonNegative("the fixed cost");
      row.distanceCost = values.get(2).nonNegative("the distance cost");
      if (values.get(3).whole("the least number of vehicles") != 0)
        throw values
            .get(3)
            .refuse(Unsupported.asksFor("this row", "a least number of vehicles of one type"));
      row.count = values.get(4).positiveWhole("the number of vehicles");
      vehicles.add(row);
    }
    lines.requireEnd();
    draft.vehicles = vehicles;
    draft.fleet = Fleet.free("each type has its own limit");
    return draft;
  }

  private static int size(Token count, String what) {
    int size = count.positiveWhole(what);
    if (size > Draft.MAX_CUSTOMERS) throw Unsupported.tooLarge(count);
    return size;
  }

  private static Draft sites(NumberLines lines, List<List<Token>> rows, int demandAt) {
    Map<String, Token> ids = new LinkedHashMap<>();
    double[][] points = new double[rows.size()][];
    for (List<Token> row : rows) {
      String id = String.valueOf(row.get(0).whole("a node number"));
      points[ids.size()] =
          row.subList(1, 3).stream()
              .mapToDouble(value -> value.real("a coordinate of node " + id))
              .toArray();
      Token earlier = ids.put(id, row.get(0));
      if (earlier != null)
        throw row.get(0)
            .refuse("node %s is repeated; it is also on line %s.".formatted(id, earlier.line()));
    }
    Draft draft =
        new Draft(
            lines.text.path(),
            lines.text.stem(),
            List.copyOf(ids.keySet()),
            rows.stream().map(row -> row.get(demandAt)).toList());
    draft.positions = Positions.of(points, Metric.EUC_2D);
    draft.distances =
        Distances.unrounded(
            "straight lines", (from, to) -> Metric.EUC_2D.between(points[from], points[to]), true);
    draft.depotSource = "the first row";
    return draft;
  }
}
