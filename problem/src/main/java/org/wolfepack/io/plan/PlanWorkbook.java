package org.wolfepack.io.plan;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.dhatim.fastexcel.Workbook;
import org.wolfepack.io.draft.ColumnReport;
import org.wolfepack.problem.Figures;
import org.wolfepack.problem.Itinerary;
import org.wolfepack.problem.Notation;
import org.wolfepack.problem.Schedule;

/**
 * A plan as a workbook: a summary, all routes in one table that can be edited and read again, the
 * stops left out or moved, and a sheet for each driver.
 */
public final class PlanWorkbook {
  private PlanWorkbook() {}

  /**
   * The workbook's file.
   *
   * @param facts what is known of the plan's worth, each a name and then text or a number
   */
  public static byte[] bytes(DayPlan plan, List<List<Object>> facts) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "Wolfepack", "1.0")) {
      writeSummary(new PrintedSheet(book, "Summary"), plan, facts);
      PrintedSheet routes = new PrintedSheet(book, "Routes");
      routes.table(RouteTable.rows(plan));
      routes.freezeTopRow();
      if (!plan.unserved().isEmpty()) new PrintedSheet(book, "Left out").table(leftOut(plan));
      PlanChanges changes = plan.changes();
      if (changes != null && changes.moves().size() + changes.cancelled().size() > 0)
        new PrintedSheet(book, "Changes").table(changed(changes));
      for (Itinerary route : plan.routes()) new DriverSheet(plan, route).addTo(book);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static void writeSummary(PrintedSheet sheet, DayPlan plan, List<List<Object>> facts) {
    for (List<Object> fact : facts) sheet.fact(fact.get(0).toString(), fact.get(1));
    for (DayPlan.Total total : plan.totals()) {
      if (facts.stream().noneMatch(fact -> fact.get(0).equals(total.name())))
        sheet.fact(total.name(), total.value());
    }
    PlanChanges changes = plan.changes();
    if (changes != null) changes.inWords().forEach(sheet::fact);
    sheet.line("To change the plan, edit the sheet Routes. No other sheet is read again.");
    sheet.line("");
    sheet.table(totals(plan));
  }

  private static List<List<Object>> totals(DayPlan plan) {
    List<Object> header =
        new ArrayList<>(
            List.of("route", "vehicle", "start", "end", "stops", "load", "distance", "cost"));
    if (plan.model().isTimed()) header.addAll(List.of("departure", "finish", "duration"));
    boolean collects = plan.model().hasPickups();
    if (collects) header.add("pickup");
    List<List<Object>> rows = new ArrayList<>(List.of(header));
    for (Itinerary route : plan.routes()) {
      List<Object> row =
          new ArrayList<>(List.of(route.number(), route.vehicle().name(), route.start()));
      Collections.addAll(
          row, Objects.requireNonNullElse(route.end(), "open"), route.stops().length, route.load());
      Collections.addAll(row, rough(route.distance()), rough(route.cost()));
      Schedule times = route.schedule();
      Notation notation = plan.model().notation();
      if (times != null) {
        Collections.addAll(
            row, new TimeOfDay(times.departure(), notation), new TimeOfDay(times.end(), notation));
        row.add(rough(notation.clock() ? Math.rint(times.duration()) : times.duration()));
      }
      if (collects) row.add(route.pickup());
      rows.add(row);
    }
    return rows;
  }

  private static BigDecimal rough(double figure) {
    return new BigDecimal(Figures.rough(figure));
  }

  private static List<List<Object>> leftOut(DayPlan plan) {
    ColumnReport columns = plan.details().columns();
    List<Object> header = new ArrayList<>(List.of("stop left out", "reason", "demand"));
    header.addAll(columns.ofStop("", ColumnReport.Carried::label).keySet());
    boolean placed = plan.details().place(0).isPresent();
    if (placed) header.add("map");
    List<List<Object>> rows = new ArrayList<>(List.of(header));
    for (Unserved stop : plan.unserved()) {
      String demand = plan.model().notation().load(plan.instance().demand(stop.site()));
      List<Object> row = new ArrayList<>(List.of(stop.id(), stop.reason(), new BigDecimal(demand)));
      row.addAll(columns.ofStop(stop.id(), ColumnReport.Carried::label).values());
      plan.details().place(stop.site()).map(PrintedSheet.MapLink::new).ifPresent(row::add);
      rows.add(row);
    }
    return rows;
  }

  private static List<List<Object>> changed(PlanChanges changes) {
    List<List<Object>> rows = new ArrayList<>(List.of(List.of("stop changed", "before", "now")));
    for (String id : changes.cancelled()) rows.add(List.of(id, "", "cancelled"));
    for (PlanChanges.Move move : changes.moves())
      rows.add(
          List.of(
              move.id(),
              move.from() == null ? "on no route" : "route " + move.from(),
              move.to() == null ? "left out" : "route " + move.to()));
    return rows;
  }
}
