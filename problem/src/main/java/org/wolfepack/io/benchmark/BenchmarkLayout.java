package org.wolfepack.io.benchmark;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.io.draft.Draft;
import org.wolfepack.io.draft.Rounding;
import org.wolfepack.io.draft.Unsupported;
import org.wolfepack.io.draft.VehicleRow;
import org.wolfepack.io.text.Headings;
import org.wolfepack.io.text.Token;
import org.wolfepack.problem.Fleet;

/** The benchmark formats that have no keywords. */
public final class BenchmarkLayout {
  private static final int MULTI_DEPOT = 2;
  private static final int MULTI_DEPOT_WINDOWS = 6;

  private BenchmarkLayout() {}

  /** The reader of a file with these first lines, if it has one of the layouts. */
  public static @Nullable Function<NumberLines, Draft> of(List<Token> start) {
    for (int at = 0; at + 1 < start.size(); at++) {
      if (Headings.words(start.get(at).text()).matches("(vehicle )?number capacity")
          && NumberLines.areNumbers(start.get(at + 1), 2)) return BenchmarkLayout::solomon;
    }
    if (start.size() < 3) return null;
    if (isSetting(start.get(0), "n")
        && isSetting(start.get(1), "m")
        && isSetting(start.get(2), "tmax")) return BenchmarkLayout::chao;
    if (NumberLines.areNumbers(start.get(0), 4) && NumberLines.areNumbers(start.get(1), 2))
      return BenchmarkLayout::cordeau;
    return NumberLines.areNumbers(start.get(0), 1) && NumberLines.areNumbers(start.get(1), 4)
        ? BenchmarkLayout::golden
        : null;
  }

  /** Solomon's, with time windows. */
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
    draft.limitFleet(fleet.get(0), "the number of vehicles", "NUMBER");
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
          "this row allows only %s of the %s depots. Write it as a VRPLIB file with a %s.",
          listed, depots, AllowedClients.KEY);
  }

  /** Cordeau's, with several depots. */
  private static Draft cordeau(NumberLines lines) {
    List<Token> head = lines.next(4, 4, "the first line");
    Token type = head.get(0);
    int kind = type.whole("the type of problem");
    if (kind != MULTI_DEPOT && kind != MULTI_DEPOT_WINDOWS)
      throw type.refuse(
          "type %s of Cordeau's format is not supported. Wolfepack models 2 and 6, with several depots, but no periods or split deliveries.",
          kind);
    int customers = size(head.get(2), "the number of customers");
    int depots = size(head.get(3), "the number of depots");
    List<List<Token>> limits = lines.rows(depots, 2, 2, "a depot's duration and capacity");
    int least = kind == MULTI_DEPOT ? 5 : 9;
    List<List<Token>> rows =
        lines.rows(customers + depots, least, Integer.MAX_VALUE, "a customer or depot");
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
    for (List<Token> limit : limits) {
      VehicleRow row = addVehicle(draft, limit.get(0), customers + draft.vehicles.size());
      row.count = head.get(1).positiveWhole("the number of vehicles");
      row.capacity = limit.get(1);
      double duration = limit.get(0).nonNegative("the longest duration");
      if (duration > 0) row.maxDuration = duration;
    }
    draft.fleet = Fleet.free("each depot has its own limit");
    return draft;
  }

  /** That of Golden's and Taillard's mixed fleets. */
  private static Draft golden(NumberLines lines) {
    int customers = size(lines.single("the first line"), "the number of customers");
    Draft draft = sites(lines, lines.rows(customers + 1, 4, 4, "a customer"), 3);
    String what = "the number of vehicle types";
    for (int left = size(lines.single(what), what); left > 0; left--) {
      List<Token> values = lines.next(5, 5, "a vehicle type");
      VehicleRow row = addVehicle(draft, values.get(0), 0);
      row.capacity = values.get(0);
      row.fixedCost = values.get(1).nonNegative("the fixed cost");
      row.distanceCost = values.get(2).nonNegative("the distance cost");
      Token least = values.get(3);
      if (least.whole("the least number of vehicles") != 0)
        throw least.refuse(
            Unsupported.asksFor("this row", "a least number of vehicles of one type"));
      row.count = values.get(4).positiveWhole("the number of vehicles");
    }
    lines.requireEnd();
    draft.fleet = Fleet.free("each type has its own limit");
    return draft;
  }

  private static boolean isSetting(Token line, String name) {
    return line.text().matches("(?i)\\s*" + name + "\\s+[\\d.,]+\\s*");
  }

  /**
   * Chao's team orienteering: paths from the first row to the last, of which only the profits
   * count.
   */
  private static Draft chao(NumberLines lines) {
    int size = size(lines.next(2, 2, "n").get(1), "n");
    Token paths = lines.next(2, 2, "m").get(1);
    Token length = lines.next(2, 2, "tmax").get(1);
    if (size < 2) throw paths.refuse("n must count the start and the end, so it is at least 2.");
    List<List<Token>> rows = lines.rows(size, 3, 3, "a point");
    lines.requireEnd();
    Token none = paths.with("0");
    IntFunction<List<Token>> numbered =
        at ->
            List.of(
                none.with(String.valueOf(at + 1)), rows.get(at).get(0), rows.get(at).get(1), none);
    Draft draft = sites(lines, IntStream.range(0, size).mapToObj(numbered).toList(), 3);
    draft.depots = List.of(0, size - 1);
    draft.depotSource = "the first row and the last";
    draft.needsCapacity = false;
    for (int site = 0; site < size; site++) {
      Token profit = rows.get(site).get(2);
      double value = profit.nonNegative("the profit of point " + (site + 1));
      if (!draft.depots.contains(site)) draft.penalties[site] = value;
      else if (value > 0)
        throw profit.refuse(
            "the first row is the start and the last is the end, so they have no profit.");
    }
    VehicleRow row = addVehicle(draft, paths, 0);
    row.end = size - 1;
    row.distanceCost = 0;
    row.maxDistance = length.nonNegative("tmax");
    draft.limitFleet(paths, "m", "m");
    draft.remarks.add("Cost: the profit that is not collected");
    return draft;
  }

  private static VehicleRow addVehicle(Draft draft, Token place, int depot) {
    VehicleRow row = new VehicleRow(place, String.valueOf(draft.vehicles.size() + 1), depot);
    draft.vehicles.add(row);
    return row;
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
      Token number = row.get(0);
      String id = String.valueOf(number.whole("a node number"));
      String what = "a coordinate of node " + id;
      points[ids.size()] = new double[] {row.get(1).real(what), row.get(2).real(what)};
      Token earlier = ids.put(id, number);
      if (earlier != null)
        throw number.refuse("node %s is repeated; it is also on line %s.", id, earlier.line());
    }
    List<Token> demands = rows.stream().map(row -> row.get(demandAt)).toList();
    Draft draft =
        new Draft(lines.text.path(), lines.text.stem(), List.copyOf(ids.keySet()), demands);
    draft.locate(points, false);
    draft.depotSource = "the first row";
    return draft;
  }
}
