package org.wolfepack.io.tables;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wolfepack.io.columns.NamedTable;
import org.wolfepack.io.columns.StopColumn;
import org.wolfepack.io.draft.Draft;
import org.wolfepack.io.text.NumberStyle;
import org.wolfepack.io.text.Token;
import org.wolfepack.io.time.Stamp;
import org.wolfepack.io.time.TimeCell;
import org.wolfepack.io.time.TimeSpan;
import org.wolfepack.io.time.Window;
import org.wolfepack.problem.Figures;

/** Gathers the windows and service times in a table of stops. */
record StopTimes(NamedTable table, Draft draft) {
  /** {@code otherwiseTimed} says whether the vehicles or the options make time matter. */
  void gather(boolean otherwiseTimed) {
    chooseColumns(otherwiseTimed);
    boolean windows =
        Stream.of(StopColumn.READY, StopColumn.DUE, StopColumn.WINDOW).anyMatch(table::has);
    gatherWindows();
    if (windows || otherwiseTimed) gatherServices();
    else if (!table.cells(StopColumn.SERVICE).isEmpty())
      draft.remarks.add("Service times: no effect, as nothing limits time");
  }

  private void chooseColumns(boolean otherwiseTimed) {
    for (StopColumn role :
        List.of(StopColumn.READY, StopColumn.DUE, StopColumn.WINDOW, StopColumn.SERVICE))
      table.ruleOut(role, column -> !table.isFilled(column));
    // "Service" may be a level of service, such as express.
    table.ruleOut(
        StopColumn.SERVICE,
        column ->
            table.words(column).equals("service")
                && holdsOnly(column, cell -> cell.text().chars().noneMatch(Character::isDigit)));
    for (StopColumn role : List.of(StopColumn.READY, StopColumn.DUE)) {
      // Bare words such as "from" head all sorts of columns, and a "due date" may be just a date.
      table.ruleOut(
          role,
          column ->
              (holdsOnly(column, Stamp::isDate) && !holdsOnly(column, cell -> false))
                  || (!table.words(column).matches(role.headings().get(0))
                      && !holdsTimes(column, otherwiseTimed)));
    }
  }

  private boolean holdsOnly(int column, Predicate<Token> test) {
    return table.cellsAt(column).stream().allMatch(cell -> cell.isNothing() || test.test(cell));
  }

  private boolean holdsTimes(int column, boolean otherwiseTimed) {
    return table.cellsAt(column).stream().anyMatch(Stamp::isClock)
        || (otherwiseTimed && holdsOnly(column, NumberStyle::isNumber) && !isLoneBound(column));
  }

  /** "Lower" and "upper" are a window only as a pair. */
  private boolean isLoneBound(int column) {
    return table.words(column).matches("(lower|upper).*")
        && !(table.has(StopColumn.READY) && table.has(StopColumn.DUE));
  }

  private void gatherWindows() {
    boolean joined = !table.has(StopColumn.READY) && !table.has(StopColumn.DUE);
    List<Token> opens = joined ? halves(0) : table.numbersOrBlanks(StopColumn.READY);
    List<Token> closes = joined ? halves(1) : table.numbersOrBlanks(StopColumn.DUE);
    Token opensHeading = table.headingOrBlank(joined ? StopColumn.WINDOW : StopColumn.READY);
    Token closesHeading = table.headingOrBlank(joined ? StopColumn.WINDOW : StopColumn.DUE);
    for (int row = 0; row < table.size(); row++) {
      int site = row;
      draft.windows.add(
          new Window(
              draft.depots.contains(row) ? Window.Owner.DEPOT : Window.Owner.STOP,
              new TimeCell(opens.get(row), opensHeading, what("ready time", row)),
              new TimeCell(closes.get(row), closesHeading, what("due time", row)),
              what("window", row),
              (ready, due) -> {
                draft.ready[site] = ready;
                draft.due[site] = due;
              }));
    }
  }

  private void gatherServices() {
    List<Token> cells = table.numbersOrBlanks(StopColumn.SERVICE);
    Token heading = table.headingOrBlank(StopColumn.SERVICE);
    for (int row = 0; row < cells.size(); row++) {
      int site = row;
      draft.spans.add(
          new TimeSpan(
              TimeSpan.Purpose.SERVICE,
              new TimeCell(cells.get(row), heading, what("service time", row)),
              length -> draft.service[site] = length));
    }
  }

  private List<Token> halves(int end) {
    List<Token> cells = table.cellsOrBlanks(StopColumn.WINDOW);
    return IntStream.range(0, cells.size())
        .mapToObj(row -> Window.ends(cells.get(row), what("window", row)).get(end))
        .toList();
  }

  private String what(String value, int row) {
    return "the " + value + " of " + Figures.id(draft.ids.get(row));
  }
}
