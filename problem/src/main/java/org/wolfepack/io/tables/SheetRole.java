package org.wolfepack.io.tables;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.wolfepack.io.columns.ColumnChoices;
import org.wolfepack.io.columns.FleetColumn;
import org.wolfepack.io.columns.PlanColumn;
import org.wolfepack.io.columns.StopColumn;
import org.wolfepack.io.columns.TableHeader;
import org.wolfepack.io.text.Headings;
import org.wolfepack.io.text.TextFile;
import org.wolfepack.io.text.Token;
import org.wolfepack.io.workbook.WorkbookFile;

/** What a workbook's sheet can be for, and how one is found: by its name, or else by its header. */
public enum SheetRole {
  STOPS(
      "(delivery )?(stops?|customers?|clients?|orders?|deliveries|locations?|sites?|addresses)|kunden|clientes"),
  FLEET("fleet|vehicles?( types?)?|trucks?|vans?|fahrzeuge|flota|vehiculos"),
  DISTANCES(
      "(road )?(distances?|dist|km)( (matrix|km|m|miles))?|(cost |od )?matrix|costs|distancias|entfernungen"),
  TIMES(
      "(travel |drive |driving )?(times?|durations?|minutes)( (matrix|min|minutes))?|fahrzeiten|tiempos"),
  ROUTES("routes?|plan");

  private final String names;

  SheetRole(String names) {
    this.names = names;
  }

  /**
   * Whether a regular file starts as a workbook does. No class of the library is loaded to tell.
   */
  public static boolean isWorkbook(Path file) {
    if (!Files.isRegularFile(file)) return false;
    try (InputStream in = Files.newInputStream(file)) {
      return Arrays.equals(in.readNBytes(4), new byte[] {'P', 'K', 3, 4});
    } catch (IOException reportedOnOpening) {
      return false;
    }
  }

  boolean isNameOf(String sheet) {
    return Headings.withUnit(sheet).matches(names);
  }

  /** The sheets that could have this role. One that is named for another role cannot. */
  private List<String> candidates(WorkbookFile book, ColumnChoices choices) {
    List<String> named =
        book.sheets(this != STOPS).stream()
            .filter(sheet -> isNameOf(sheet) && !choices.ignoresSheet(sheet))
            .toList();
    if (this != STOPS && !named.isEmpty()) return named;
    List<String> found = new ArrayList<>(book.sheets(false));
    for (SheetRole other : List.of(FLEET, DISTANCES, TIMES))
      found.removeIf(sheet -> other != this && other.isNameOf(sheet));
    found.removeIf(sheet -> choices.ignoresSheet(sheet) || !fits(book, sheet, choices));
    return found.isEmpty() ? named : found;
  }

  boolean fits(WorkbookFile book, String sheet, ColumnChoices choices) {
    if (this == DISTANCES || this == TIMES) return false;
    try (TextFile text = book.open(sheet)) {
      if (this == ROUTES) return PlanColumn.head(text);
      if (PlanColumn.areOurs(text)) return false;
      TableHeader stops = TableHeader.find(text, StopColumn.values(), choices);
      TableHeader fleet = TableHeader.find(text, FleetColumn.values(), choices);
      boolean located =
          stops != null
              && stops.has(
                  StopColumn.X, StopColumn.LATITUDE, StopColumn.COORDINATES, StopColumn.DEMAND);
      if (fleet == null || !fleet.has(FleetColumn.CAPACITY, FleetColumn.COUNT))
        return this == STOPS && stops != null;
      boolean isFleet =
          stops == null
              || fleet.known() > stops.known()
              || (fleet.known() == stops.known() && !located);
      // A summary may have types and counts too.
      return this == STOPS
          ? !isFleet
          : isFleet && (fleet.has(FleetColumn.CAPACITY) || fleet.known() > 2);
    }
  }

  /** The one sheet with this role in a workbook that must have one. */
  public String require(WorkbookFile book, ColumnChoices choices) {
    List<String> all = book.sheets(false);
    String sheet = all.size() == 1 ? all.get(0) : find(book, choices);
    if (sheet != null) return sheet;
    throw book.refuse(
        "none of the sheets %s is known to hold the %s. %s", Token.quote(all), label(), wayOut());
  }

  @Nullable String find(WorkbookFile book, ColumnChoices choices) {
    List<String> found = candidates(book, choices);
    if (found.size() < 2) return found.isEmpty() ? null : found.get(0);
    throw book.refuse(
        "the sheets %s could each hold the %s. %s", Token.quote(found), label(), wayOut());
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  private String wayOut() {
    return this == STOPS ? "Choose with --sheet NAME." : "Name just one sheet \"" + label() + "\".";
  }
}
