package org.wolfepack.io.columns;

import java.util.List;
import java.util.stream.Stream;
import org.wolfepack.io.text.CsvRows;
import org.wolfepack.io.text.Headings;
import org.wolfepack.io.text.TextFile;

/** The columns of a table of routes that say what the plan is. */
public enum PlanColumn implements ColumnRole {
  ROUTE("route|tour|trip|(route|tour|trip) (no|nr|number|id)|ruta"),
  ORDER("order|sequence|seq|position|stop (no|nr|number|order)"),
  STOP("stop|stop id|id", "name|customer|stop name"),
  VEHICLE("vehicle|(vehicle )?type"),
  FROM("from");

  @SuppressWarnings("ImmutableEnumChecker") // List.of is unmodifiable.
  private final List<String> headings;

  PlanColumn(String... headings) {
    this.headings = List.of(headings);
  }

  @Override
  public List<String> headings() {
    return headings;
  }

  /** Whether plans have a use of their own for a heading, as words. */
  public static boolean isTaken(String heading) {
    return heading.matches(
            "load|distance|departure|arrival|wait|start|volume|kind|name|demand|cost|on board|reason")
        || Stream.of(values()).anyMatch(role -> heading.matches(role.headings.get(0)));
  }

  public static boolean head(TextFile text) {
    TableHeader header = TableHeader.find(text, values(), ColumnChoices.none());
    return header != null && header.has(STOP) && header.has(ROUTE, VEHICLE);
  }

  /** Whether a sheet is one that we write into a plan's workbook. */
  public static boolean areOurs(TextFile sheet) {
    return sheet.peek(CsvRows.HEADER_SEARCH_LINES).stream()
        .map(line -> Headings.words(line.text()))
        .anyMatch(
            words ->
                words.startsWith("route order stop load distance")
                    || words.matches("route \\d+ vehicle .*")
                    || words.matches("stop (left out reason|changed before now).*")
                    || words.startsWith("route vehicle start end stops load distance"));
  }
}
