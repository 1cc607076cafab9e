package org.wolfepack.io.plan;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.wolfepack.io.draft.ColumnReport;
import org.wolfepack.io.draft.ColumnReport.Carried;
import org.wolfepack.problem.Figures;
import org.wolfepack.problem.Itinerary;
import org.wolfepack.problem.Notation;
import org.wolfepack.problem.RoutingModel;
import org.wolfepack.problem.Schedule;
import org.wolfepack.problem.Site;

/** Routes as a spreadsheet: a row for each stop and for each return to the depot. */
public final class RouteTable {
  private static final CSVFormat FORMAT = CSVFormat.RFC4180;
  private static final Pattern FORMULA = Pattern.compile("\\s*[=+\\-@＝＋－＠]|[\\t\\r]");

  /** A spreadsheet that splits on semicolons or tabs would start a new cell there. */
  private static final Pattern INNER_FORMULA = Pattern.compile("([;\\t][\\s\"]*)(?=[=+\\-@])");

  private RouteTable() {}

  /**
   * The header and the rows. A cell is a String, a BigDecimal or a TimeOfDay. Load, distance and
   * volume are running totals, so a route's last row gives its own, and "on board" is the load
   * after the stop. Carried columns come last.
   */
  static List<List<Object>> rows(DayPlan plan) {
    RoutingModel model = plan.model();
    ColumnReport columns = plan.details().columns();
    boolean vehicles = model.namesVehicles();
    List<Object> header = new ArrayList<>(List.of("route", "order", "stop", "load", "distance"));
    if (vehicles) header.addAll(List.of("vehicle", "from"));
    if (vehicles && model.isTimed())
      header.addAll(List.of("departure", "arrival", "wait", "start"));
    if (model.limitsVolume()) header.add("volume");
    header.add("on board");
    columns.carried().forEach(column -> header.add(column.heading()));
    List<List<Object>> rows = new ArrayList<>(List.of(header));
    for (Itinerary route : plan.routes()) {

      int[] walk = route.walk();
      long load = 0;
      long volume = 0;
      double distance = 0;
      for (int order = 1; order < walk.length; order++) {
        Site site = model.sites().get(walk[order]);
        load += site.demand();
        volume += site.volume();
        distance +=
            model.seenBy(model.typeOf(route.route())).distance(walk[order - 1], walk[order]);
        List<Object> row =
            new ArrayList<>(List.of(figure(route.number()), figure(order), site.id()));
        row.addAll(List.of(new BigDecimal(model.notation().load(load)), figure(distance)));
        if (vehicles) row.addAll(List.of(route.vehicle().name(), model.id(walk[order - 1])));
        Schedule schedule = route.schedule();
        if (vehicles && schedule != null) row.addAll(times(model, schedule, walk, order - 1));
        if (model.limitsVolume()) row.add(new BigDecimal(model.notation().volume(volume)));
        row.add(route.onBoard(order));
        row.addAll(columns.ofStop(site.id(), Carried::heading).values());
        row.addAll(columns.ofVehicle(route).values());
        rows.add(row);
      }
    }
    return rows;
  }

  /**
   * When the leg to the stop in this position starts and ends, the wait, and the start of service.
   */
  private static List<Object> times(
      RoutingModel model, Schedule schedule, int[] walk, int position) {
    Notation notation = model.notation();
    double departure =
        position == 0
            ? schedule.departure()
            : schedule.starts()[position - 1] + model.sites().get(walk[position]).service();
    TimeOfDay left = new TimeOfDay(departure, notation);
    if (position == schedule.starts().length)
      return List.of(left, new TimeOfDay(schedule.end(), notation), "", "");
    return List.of(
        left,
        new TimeOfDay(schedule.arrivals()[position], notation),
        figure(schedule.waitAt(position)),
        new TimeOfDay(schedule.starts()[position], notation));
  }

  static BigDecimal figure(double value) {
    return new BigDecimal(Figures.plain(value));
  }

  static String format(DayPlan plan) {
    StringBuilder table = new StringBuilder();
    for (List<Object> row : rows(plan))
      table.append(FORMAT.format(row.stream().map(RouteTable::text).toArray())).append("\r\n");
    // Excel reads accents as UTF-8 only after a byte-order mark.
    return (table.chars().allMatch(c -> c < 0x80) ? "" : "\uFEFF") + table;
  }

  private static String text(Object cell) {
    if (cell instanceof TimeOfDay moment) return moment.notation().time(moment.time());
    return cell instanceof BigDecimal number ? number.toPlainString() : asText(cell.toString());
  }

  /** A cell that a spreadsheet shows as text and never runs as a formula. */
  public static String asText(String cell) {
    String inner = INNER_FORMULA.matcher(cell).replaceAll("$1'");
    return FORMULA.matcher(inner).lookingAt() ? "'" + inner : inner;
  }
}
