package org.wolfepack.io.plan;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.wolfepack.io.draft.ColumnReport;
import org.wolfepack.io.text.AtomicFiles;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Itinerary;
import org.wolfepack.problem.Schedule;
import org.wolfepack.problem.Solution;

/**
 * A plan as a workbook: a summary, and each route in driving order. Names are text cells, never
 * formulas.
 */
public final class PlanWorkbook {
  private static final int MINUTES_PER_DAY = 1440;

  private PlanWorkbook() {}

  /** Writes atomically. */
  public static void write(
      Path file,
      Instance instance,
      Solution solution,
      ColumnReport columns,
      List<List<Object>> facts) {
    AtomicFiles.write(file, bytes(instance, solution, columns, facts));
  }

  /**
   * The workbook's file.
   *
   * @param facts the first rows of the summary, each a name and then text or a number
   */
  public static byte[] bytes(
      Instance instance, Solution solution, ColumnReport columns, List<List<Object>> facts) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "Wolfepack", "1.0")) {
      Worksheet summary = book.newWorksheet("Summary");
      fill(summary, 0, facts);
      summary.range(0, 0, facts.size() - 1, 0).style().bold().set();
      table(summary, facts.size() + 1, totals(instance, solution));
      Worksheet routes = book.newWorksheet("Routes");
      table(routes, 0, RouteTable.rows(instance, solution, columns));
      routes.freezePane(0, 1);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static List<List<Object>> totals(Instance instance, Solution solution) {
    List<Object> header =
        new ArrayList<>(
            List.of("route", "vehicle", "start", "end", "stops", "load", "distance", "cost"));
    if (instance.model().isTimed()) header.addAll(List.of("departure", "finish", "duration"));
    List<List<Object>> rows = new ArrayList<>(List.of(header));
    for (Itinerary route : Itinerary.of(instance, solution)) {
      List<Object> row =
          new ArrayList<>(List.of(rows.size(), route.vehicle().name(), route.start()));
      Collections.addAll(
          row, Objects.requireNonNullElse(route.end(), "open"), route.stops().length, route.load());
      Collections.addAll(row, RouteTable.figure(route.distance()), RouteTable.figure(route.cost()));
      Schedule times = route.schedule();
      if (times != null) {
        row.add(new RouteTable.Moment(times.departure(), route.model().notation()));
        row.add(new RouteTable.Moment(times.end(), route.model().notation()));
        row.add(RouteTable.figure(times.duration()));
      }
      rows.add(row);
    }
    return rows;
  }

  private static void table(Worksheet sheet, int top, List<List<Object>> rows) {
    fill(sheet, top, rows);
    int columns = rows.get(0).size();
    sheet.range(top, 0, top, columns - 1).style().bold().set();
    for (int column = 0; column < columns; column++) {
      int longest = 0;
      for (List<Object> row : rows) {
        if (row.get(column) instanceof String text) longest = Math.max(longest, text.length());
      }
      sheet.width(column, Math.min(50, Math.max(13, longest + 2)));
    }
  }

  private static void fill(Worksheet sheet, int top, List<List<Object>> rows) {
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < rows.get(row).size(); column++)
        put(sheet, top + row, column, rows.get(row).get(column));
    }
  }

  private static void put(Worksheet sheet, int row, int column, Object cell) {
    if (cell instanceof RouteTable.Moment moment) {
      boolean clock = moment.notation().clock();
      sheet.value(row, column, clock ? moment.time() / MINUTES_PER_DAY : moment.time());
      if (clock) sheet.style(row, column).format("[hh]:mm").set();
    } else if (cell instanceof Number number) {
      sheet.value(row, column, number);
    } else if (!cell.toString().isEmpty()) {
      sheet.value(row, column, cell.toString());
      // So that it stays text when someone edits it.
      sheet.style(row, column).format("@").set();
    }
  }
}
