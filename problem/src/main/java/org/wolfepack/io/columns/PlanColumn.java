package org.wolfepack.io.columns;

import java.util.List;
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

  public static boolean head(TextFile text) {
    TableHeader header = TableHeader.find(text, List.of(values()), ColumnChoices.none());
    return header != null && header.has(STOP) && (header.has(ROUTE) || header.has(VEHICLE));
  }
}
