package org.wolfepack.io.tables;

import static org.wolfepack.io.columns.StopColumn.DUE;
import static org.wolfepack.io.columns.StopColumn.READY;
import static org.wolfepack.io.columns.StopColumn.SERVICE;
import static org.wolfepack.io.columns.StopColumn.WINDOW;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.wolfepack.io.columns.NamedTable;
import org.wolfepack.io.columns.StopColumn;
import org.wolfepack.io.columns.TableColumn;
import org.wolfepack.io.draft.Draft;
import org.wolfepack.io.text.NumberStyle;
import org.wolfepack.io.text.Token;
import org.wolfepack.io.time.Stamp;
import org.wolfepack.io.time.TimeCell;
import org.wolfepack.io.time.Window;

/** Gathers the windows and service times in a table of stops. */
record StopTimes(NamedTable table, Draft draft) {
  /** {@code otherwiseTimed} says whether the vehicles or the options make time matter. */
  void gather(boolean otherwiseTimed) {
    chooseColumns(otherwiseTimed);
    gatherWindows();
    if (otherwiseTimed || table.has(READY, DUE, WINDOW)) gatherServices();
    else if (table.has(SERVICE)) {
      table.cells(SERVICE);
      draft.remarks.add("Service times: no effect, as nothing limits time");
    }
  }

  private void chooseColumns(boolean otherwiseTimed) {
    for (StopColumn role : List.of(READY, DUE, WINDOW, SERVICE))
      table.ruleOut(role, column -> !column.isFilled());
    // "Service" may be a level of service, such as express.
    table.ruleOut(
        SERVICE,
        "service",
        column -> !column.any(cell -> cell.text().chars().anyMatch(Character::isDigit)));
    for (StopColumn role : List.of(READY, DUE)) {
      // Bare words such as "from" head all sorts of columns, and a "due date" may be just a date.
      table.ruleOut(
          role,
          column ->
              (column.any(Stamp::isDate) && holdsOnly(column, Stamp::isDate))
                  || (!column.words.matches(role.headings().get(0))
                      && !holdsTimes(column, otherwiseTimed)));
    }
  }

  private static boolean holdsOnly(TableColumn column, Predicate<Token> test) {
    return column.all(test.or(Token::isNothing));
  }

  private boolean holdsTimes(TableColumn column, boolean otherwiseTimed) {
    // "Lower" and "upper" are a window only as a pair.
    boolean isLoneBound =
        column.words.matches("(lower|upper).*") && !(table.has(READY) && table.has(DUE));
    return column.any(Stamp::isClock)
        || (otherwiseTimed && holdsOnly(column, NumberStyle::isNumber) && !isLoneBound);
  }

  private void gatherWindows() {
    boolean joined = !table.has(READY, DUE);
    TimeColumn opens = joined ? halves(0) : TimeColumn.of(table, READY);
    TimeColumn closes = joined ? halves(1) : TimeColumn.of(table, DUE);
    for (int row = 0; row < table.size(); row++) {
      Window.Owner owner = draft.depots.contains(row) ? Window.Owner.DEPOT : Window.Owner.STOP;
      TimeCell from = opens.at(row, what("ready time", row));
      TimeCell until = closes.at(row, what("due time", row));
      draft.hours[row] = draft.timetable.window(owner, from, until, what("window", row));
    }
  }

  private void gatherServices() {
    TimeColumn services = TimeColumn.of(table, SERVICE);
    for (int row = 0; row < table.size(); row++) {
      int site = row;
      draft.timetable.addService(
          services.at(row, what("service time", row)), length -> draft.service[site] = length);
    }
  }

  private TimeColumn halves(int end) {
    List<Token> cells = table.cells(WINDOW);
    List<Token> ends =
        IntStream.range(0, cells.size())
            .mapToObj(row -> Window.ends(cells.get(row), what("window", row)).get(end))
            .toList();
    return new TimeColumn(table.heading(WINDOW), table.withPoints(ends));
  }

  private String what(String value, int row) {
    return "the " + value + " of " + draft.id(row);
  }
}
