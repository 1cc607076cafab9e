package org.wolfepack.io.plan;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.wolfepack.io.draft.ColumnReport;
import org.wolfepack.problem.Figures;
import org.wolfepack.problem.Itinerary;
import org.wolfepack.problem.Notation;
import org.wolfepack.problem.Schedule;
import org.wolfepack.problem.Site;

/** One vehicle's day on one page: where to go, when, and what to leave and take. */
final class DriverSheet {
  /** More rows than this would be too small to read on one page. */
  private static final int MOST_ROWS_ON_A_PAGE = 45;

  private static final int LONGEST_SHEET_NAME = 31;

  private final List<List<Object>> rows = new ArrayList<>();
  private final DayPlan plan;
  private final Itinerary route;
  private final Notation notation;
  private final int[] walk;

  DriverSheet(DayPlan plan, Itinerary route) {
    this.plan = plan;
    this.route = route;
    notation = plan.model().notation();
    walk = route.walk();
  }

  void addTo(Workbook book) {
    PrintedSheet sheet = new PrintedSheet(book, sheetName());
    if (walk.length <= MOST_ROWS_ON_A_PAGE) sheet.shrinkToOnePage();
    sheet.title("Route " + route.number() + ", vehicle " + route.vehicle().name());
    sheet.line(String.join("  ·  ", facts()));
    sheet.line("");
    for (int row = 0; row <= walk.length; row++) rows.add(new ArrayList<>());
    column("No.", at -> isStop(at) ? at : "");
    column("Stop", at -> site(at).id());
    addCarriedColumns();
    Schedule times = route.schedule();
    if (times != null) addTimes(times);
    addLoads();
    column(
        "Map",
        at -> plan.details().place(walk[at]).<Object>map(PrintedSheet.MapLink::new).orElse(""));
    rows.forEach(row -> row.add(""));
    rows.get(0).set(rows.get(0).size() - 1, "Done");
    sheet.table(rows);
  }

  /** It starts with the route's number, so no two are alike. */
  private String sheetName() {
    String vehicle = plan.model().namesVehicles() ? " " + route.vehicle().name() : "";
    String name =
        ("Route " + route.number() + vehicle)
            .replaceAll("[^\\p{L}\\p{N}._()-]+|[^\\x00-\\uFFFF]", " ");
    return name.substring(0, Math.min(LONGEST_SHEET_NAME, name.length())).strip();
  }

  private List<String> facts() {
    List<String> facts =
        new ArrayList<>(
            List.of(plan.instance().name(), Figures.count(route.stops().length, "stop")));
    facts.add(
        (plan.details().distanceUnit() == null ? "distance " : "")
            + plan.details().distance(route.distance()));
    Schedule times = route.schedule();
    if (times != null)
      facts.add(
          "%s to %s (%s)"
              .formatted(
                  notation.minute(times.departure()),
                  notation.minute(times.end()),
                  notation.hours(times.duration())));
    Map<String, String> carried = plan.details().columns().ofVehicle(route);
    carried.values().removeIf(String::isEmpty);
    carried.forEach((heading, cell) -> facts.add(heading + ": " + cell));
    return facts;
  }

  private void addCarriedColumns() {

    ColumnReport columns = plan.details().columns();
    for (String label : columns.ofStop("", ColumnReport.Carried::label).keySet())
      column(
          label,
          at -> columns.ofStop(site(at).id(), ColumnReport.Carried::label).getOrDefault(label, ""));
  }

  private void addTimes(Schedule times) {
    column("Window", at -> isStop(at) ? window(site(at)) : "");
    column(
        "Arrive", at -> at == 0 ? "" : moment(isStop(at) ? times.arrivals()[at - 1] : times.end()));
    column(
        notation.clock() ? "Wait (min)" : "Wait",
        at -> isStop(at) ? waiting(times.arrivals()[at - 1], times.starts()[at - 1]) : "");
    column(
        "Leave",
        at ->
            at == 0
                ? moment(times.departure())
                : isStop(at) ? moment(times.starts()[at - 1] + site(at).service()) : "");
  }

  private String window(Site site) {
    double due = plan.details().due(site);
    if (Double.isInfinite(due))
      return site.ready() > 0 ? "from " + notation.minute(site.ready()) : "";
    return (site.ready() > 0 ? notation.minute(site.ready()) + "–" : "by ") + notation.minute(due);
  }

  /** Between the times as they are printed, so that the row adds up. */
  private Object waiting(double arrival, double start) {
    double wait =
        notation.clock() ? (double) (Math.round(start) - Math.round(arrival)) : start - arrival;
    return amount(Figures.rough(wait));
  }

  private void addLoads() {
    column("Deliver", at -> amount(notation.load(site(at).demand())));
    column("Collect", at -> amount(notation.load(site(at).pickup(0))));
    if (route.load().signum() > 0 || route.pickup().signum() > 0)
      column("On board", route::onBoard);
    if (plan.model().limitsVolume()) column("Volume on board", route::volumeOnBoard);
  }

  private static Object amount(String figure) {
    return figure.equals("0") ? "" : new BigDecimal(figure);
  }

  private TimeOfDay moment(double time) {
    return new TimeOfDay(notation.clock() ? time : Math.rint(100 * time) / 100, notation);
  }

  private Site site(int position) {
    return plan.model().sites().get(walk[position]);
  }

  private boolean isStop(int position) {
    return position >= 1 && position <= route.stops().length;
  }

  /** Takes a cell for each position of the walk. A column that holds nothing is left out. */
  private void column(String heading, IntFunction<Object> cell) {
    List<Object> cells = IntStream.range(0, walk.length).mapToObj(cell).toList();
    if (cells.stream().allMatch(""::equals)) return;
    rows.get(0).add(heading);
    for (int at = 0; at < walk.length; at++) rows.get(at + 1).add(cells.get(at));
  }
}
