package org.wolfepack.io.tables;

import java.util.List;
import org.wolfepack.io.columns.NamedTable;
import org.wolfepack.io.columns.Qualifiers;
import org.wolfepack.io.columns.Quantities;
import org.wolfepack.io.columns.StopColumn;
import org.wolfepack.io.columns.TableColumn;
import org.wolfepack.io.draft.Draft;
import org.wolfepack.io.text.Token;
import org.wolfepack.problem.Figures;
import org.wolfepack.problem.Site;

/** Which stops of a table may be left out, and whether any are tied to vehicles. */
record StopChoices(NamedTable table, Draft draft) {

  void read(boolean servesMost, boolean hasFleet) {
    readPenalties();
    if (!servesMost && draft.hasPenalties()) notePenalties();
    if (!servesMost)
      table.ruleOut(
          StopColumn.PRIORITY, column -> !column.all(cell -> cell.isNothing() || cell.isNumber()));
    if (table.isFilled(StopColumn.PRIORITY)) readPriorities(servesMost);
    if (!hasFleet) table.ruleOut(StopColumn.VEHICLE, column -> true);
    if (!hasFleet && table.isChosen(StopColumn.VEHICLE))
      throw table.refuse("--column vehicle needs the vehicles in a table. Add --fleet.");
    table.cells(StopColumn.VEHICLE);
  }

  private List<Integer> customers() {
    return table.rowsWhere(row -> !draft.depots.contains(row));
  }

  private void readPenalties() {
    List<Token> cells = Quantities.of(table, StopColumn.PENALTY).numbers();
    for (int row : customers()) {
      Token cell = cells.get(row);
      if (cell.isEmpty() || cell.text().matches("(?i)inf|infinity|∞")) continue;
      String what = "the penalty of " + draft.id(row);
      if (cell.isNothing())
        throw cell.refuse(
            "%s is %s. Write 0 if it is free to leave out, or nothing if it must be served.",
            what, cell);
      draft.penalties[row] = cell.nonNegative(what);
    }
  }

  /** A program that fills blanks with zeros makes stops free, and the user should see that. */
  private void notePenalties() {
    long optional =
        customers().stream().filter(row -> draft.penalties[row] < Site.COMPULSORY).count();
    long free = customers().stream().filter(row -> draft.penalties[row] == 0).count();
    String hint = " (" + free + " for free; leave the cell blank for one that must be served)";
    draft.remarks.add(
        "Penalties: %s of %s may be left out%s"
            .formatted(optional, Figures.count(customers().size(), "stop"), free == 0 ? "" : hint));
  }

  private void readPriorities(boolean servesMost) {
    List<Token> cells = table.numbers(StopColumn.PRIORITY);
    table.candidates(StopColumn.PRIORITY).get(0).copied = true;
    if (!servesMost) {
      draft.remarks.add("Priorities: no effect without --serve-most");
      return;
    }
    TableColumn column = table.candidates(StopColumn.PRIORITY).get(0);
    if (!table.isChosen(StopColumn.PRIORITY)
        && Qualifiers.mayChange(table, column, StopColumn.PRIORITY))
      throw table.refuse(
          "%s may rank the stops another way, but priorities add up, and the largest is the most urgent. Renumber them so and head the column \"priority\", or if they are so already, add --column %s",
          column.heading, Token.typed("priority=" + column.label));
    draft.remarks.add("Priorities: a larger number counts for more");
    for (int row : customers()) {
      Token cell = cells.get(row);
      if (cell.isNothing()) continue;
      String what = "the priority of " + draft.id(row);
      if (!cell.isNumber() || cell.whole(what) < 0)
        throw cell.refuse(
            "%s is %s. Priorities add up, so write whole numbers from 0, the largest for the most urgent.",
            what, cell);
      if (cell.whole(what) > Site.MOST_PRIORITY)
        throw cell.refuse(
            "%s is %s, beyond the limit of %s. Scale the priorities down.",
            what, cell.text(), Site.MOST_PRIORITY);
      draft.priorities[row] = cell.whole(what);
    }
  }
}
