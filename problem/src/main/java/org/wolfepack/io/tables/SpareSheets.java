package org.wolfepack.io.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.io.columns.ColumnChoices;
import org.wolfepack.io.columns.ColumnRole;
import org.wolfepack.io.columns.Contents;
import org.wolfepack.io.columns.FleetColumn;
import org.wolfepack.io.columns.PlanColumn;
import org.wolfepack.io.columns.StopColumn;
import org.wolfepack.io.columns.TableHeader;
import org.wolfepack.io.matrix.MatrixSigns;
import org.wolfepack.io.options.ReadOptions;
import org.wolfepack.io.options.VehicleOptions;
import org.wolfepack.io.text.CsvRows;
import org.wolfepack.io.text.Headings;
import org.wolfepack.io.text.InputException;
import org.wolfepack.io.text.TextFile;
import org.wolfepack.io.text.Token;
import org.wolfepack.io.time.TimeCell;
import org.wolfepack.io.workbook.WorkbookFile;

/**
 * Looks over the sheets that have no role. A plan that passed over their constraints would answer
 * another question, so the user must say that they play no part.
 *
 * @param stops the sheet that is read
 */
record SpareSheets(WorkbookFile book, String stops, ReadOptions options, ColumnChoices choices) {
  private static final List<ColumnRole> LIMITS =
      List.of(
          StopColumn.DEMAND,
          StopColumn.VOLUME,
          StopColumn.PICKUP,
          StopColumn.PENALTY,
          StopColumn.READY,
          StopColumn.DUE,
          StopColumn.WINDOW,
          StopColumn.SERVICE,
          StopColumn.CAPACITY,
          FleetColumn.CAPACITY,
          FleetColumn.VOLUME,
          FleetColumn.READY,
          FleetColumn.DUE,
          FleetColumn.MAX_DURATION,
          FleetColumn.MAX_DISTANCE,
          FleetColumn.MAX_STOPS,
          FleetColumn.MAX_DRIVING,
          FleetColumn.HOURLY_COST,
          FleetColumn.FIXED_COST,
          FleetColumn.DISTANCE_COST);

  /** Refuses them all in one message. */
  void refuseConstraints(List<String> sheets) {
    List<InputException> refusals = new ArrayList<>();
    for (String sheet : sheets) {
      if (choices.ignoresSheet(sheet) || isReplaced(sheet)) continue;
      String doubt = doubt(sheet);
      if (doubt != null)
        refusals.add(
            book.refuse(
                "the sheet %s %s, or plan without it by adding --ignore %s",
                Token.quote(sheet), doubt, Token.typed(ColumnChoices.sheetLabel(sheet))));
    }
    if (!refusals.isEmpty()) throw InputException.all(refusals);
  }

  /** Whether an option names a file in its place. */
  private boolean isReplaced(String sheet) {
    VehicleOptions vehicles = options.vehicles();
    return (options.matrix() != null && SheetRole.DISTANCES.isNameOf(sheet))
        || (vehicles.times() != null && SheetRole.TIMES.isNameOf(sheet))
        || (vehicles.fleet() != null
            && (SheetRole.FLEET.isNameOf(sheet) || SheetRole.FLEET.fits(book, sheet, choices)));
  }

  /** What it holds and how to use that; null if it is harmless. */
  private @Nullable String doubt(String sheet) {
    try (TextFile text = book.open(sheet)) {
      if (PlanColumn.areOurs(text) || isAnotherDay(text)) return null;
      if (MatrixSigns.areOn(text)) return "looks like a matrix. Name it \"distances\" or \"times\"";
      List<String> limits = limitsOn(text);
      if (limits.isEmpty()) return null;
      return "is not used, but has %s, which could be constraints. Move its columns to the sheet %s or to a sheet named \"fleet\""
          .formatted(Token.quote(limits), Token.quote(stops));
    }
  }

  /** Another day places and weighs its stops as the chosen one does. A supplement does not. */
  private boolean isAnotherDay(TextFile text) {
    TableHeader other = TableHeader.find(text, StopColumn.values(), choices);
    if (options.table().sheet() == null || other == null) return false;
    try (TextFile chosen = book.open(stops)) {
      TableHeader own = TableHeader.find(chosen, StopColumn.values(), choices);
      if (own == null) return false;
      boolean placed = has(own, StopColumn.X, StopColumn.LATITUDE, StopColumn.COORDINATES);
      boolean weighed = has(own, StopColumn.DEMAND);
      if (!placed && !weighed) return Headings.of(own.cells()).equals(Headings.of(other.cells()));
      return (!placed || has(other, StopColumn.X, StopColumn.LATITUDE, StopColumn.COORDINATES))
          && (!weighed || has(other, StopColumn.DEMAND));
    }
  }

  /** By a usual heading, or by --column. */
  private boolean has(TableHeader header, ColumnRole... roles) {
    return header.has(roles)
        || Stream.of(roles).anyMatch(role -> choices.position(role, header.cells()).isPresent());
  }

  /** The headings of limits that have values of their kind below them. */
  private List<String> limitsOn(TextFile text) {
    List<List<Token>> rows =
        CsvRows.trials(text.peek(CsvRows.HEADER_SEARCH_LINES), '\t').stream()
            .filter(row -> !row.isEmpty())
            .toList();
    List<Token> header =
        Stream.<ColumnRole[]>of(StopColumn.values(), FleetColumn.values())
            .flatMap(roles -> Stream.ofNullable(TableHeader.find(text, roles, choices)))
            .map(TableHeader::cells)
            .findFirst()
            .or(() -> rows.stream().filter(row -> row.size() > 1).findFirst())
            .orElse(List.of());
    // A summary may have types and counts too.
    boolean ofVehicles =
        Headings.mention(String.join(" ", Headings.of(header)), "(vehicle|truck|van)s?");
    List<String> limits = new ArrayList<>();
    for (int column = 0; column < header.size(); column++) {
      Token heading = header.get(column);
      String words = Headings.plain(heading.text());
      boolean skills = StopColumn.SKILLS.fits(words) || FleetColumn.SKILLS.fits(words);
      boolean limit =
          skills
              || LIMITS.stream().anyMatch(role -> role.fits(words))
              || (ofVehicles && FleetColumn.COUNT.fits(words));
      Stream<Token> values =
          CsvRows.column(rows, column).stream()
              .filter(cell -> cell.line() > heading.line() && !TimeCell.isUnset(cell));
      if (limit && values.anyMatch(cell -> skills || isFigure(cell))) limits.add(heading.text());
    }
    return limits;
  }

  /** A date alone, as in a list of tasks that are due, limits nothing. */
  private static boolean isFigure(Token cell) {
    Contents contents = Contents.of(cell, name -> false);
    return contents == Contents.NUMBERS || contents == Contents.TIMES;
  }
}
