package org.wolfepack.io.tables;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wolfepack.io.columns.NamedTable;
import org.wolfepack.io.columns.StopColumn;
import org.wolfepack.io.draft.Draft;
import org.wolfepack.io.draft.TimeCells;
import org.wolfepack.io.text.NumberStyle;
import org.wolfepack.io.text.Token;
import org.wolfepack.problem.Figures;

/** The windows and service times in a table of stops. */
record StopTimes(NamedTable table, Draft draft) {
  /** {@code otherwiseTimed} says whether the vehicles or the options make time matter. */
  void read(boolean otherwiseTimed) {
    readKnown(otherwiseTimed);
    for (int column : table.unused()) {
      if (table.cellsAt(column).stream()
              .anyMatch(cell -> cell.text().matches("(?i)\\d?\\d:[0-5]\\d(:00)?( ?[ap]m)?"))
          && !table.candidates(StopColumn.SERVICE).contains(column))
        draft.warnings.add(
            "The column %s holds times of day, and is not used. If it is a window, name it with --column ready=HEADER or --column due=HEADER."
                .formatted(table.header().get(column).quoted()));
    }
  }

  private void readKnown(boolean otherwiseTimed) {
    for (StopColumn role :
        List.of(StopColumn.READY, StopColumn.DUE, StopColumn.WINDOW, StopColumn.SERVICE))
      table.ruleOut(role, column -> !table.isFilled(column));
    // Bare words such as "from" head all sorts of columns.
    for (StopColumn role : List.of(StopColumn.READY, StopColumn.DUE))
      table.ruleOut(
          role,
          column ->
              table.words(column).matches(role.headings().get(1))
                  && !table.words(column).matches(role.headings().get(0))
                  && !holdsTimes(column, otherwiseTimed));
    boolean windows =
        Stream.of(StopColumn.READY, StopColumn.DUE, StopColumn.WINDOW).anyMatch(table::has);
    if (windows) readWindows();
    if (!(windows || otherwiseTimed) || !table.has(StopColumn.SERVICE)) return;
    List<Token> cells = table.numbers(StopColumn.SERVICE);
    Token heading = table.heading(StopColumn.SERVICE);
    for (int row = 0; row < cells.size(); row++) {
      draft.service[row] =
          draft.timeCells.length(cells.get(row), heading, what("service time", row), 0);
      if (draft.service[row] > 0 && draft.depots.contains(row))
        throw cells
            .get(row)
            .refuse(
                "the depot has a service time. Set it to 0, and open the depot that much later.");
    }
  }

  private boolean holdsTimes(int column, boolean otherwiseTimed) {
    List<Token> cells = table.cellsAt(column);
    return cells.stream().anyMatch(TimeCells::isClock)
        || (otherwiseTimed
            && cells.stream().allMatch(cell -> cell.isNothing() || NumberStyle.isNumber(cell)));
  }

  private void readWindows() {
    boolean joined = !table.has(StopColumn.READY) && !table.has(StopColumn.DUE);
    List<Token> opens = joined ? halves(0) : column(StopColumn.READY);
    List<Token> closes = joined ? halves(1) : column(StopColumn.DUE);
    TimeCells times = draft.timeCells;
    times.notice(opens);
    times.notice(closes);
    Token opensHeading = heading(joined ? StopColumn.WINDOW : StopColumn.READY);
    Token closesHeading = heading(joined ? StopColumn.WINDOW : StopColumn.DUE);
    for (int row = 0; row < table.size(); row++) {
      draft.ready[row] = times.moment(opens.get(row), opensHeading, what("ready time", row), 0);
      draft.due[row] =
          times.moment(
              closes.get(row), closesHeading, what("due time", row), Double.POSITIVE_INFINITY);
      TimeCells.requireOrder(
          draft.ready[row], draft.due[row], opens.get(row), closes.get(row), what("window", row));
    }
  }

  private Token heading(StopColumn role) {
    return table.has(role) ? table.heading(role) : table.place().with("");
  }

  private List<Token> halves(int end) {
    List<Token> cells = table.cells(StopColumn.WINDOW);
    return IntStream.range(0, cells.size())
        .mapToObj(row -> TimeCells.ends(cells.get(row), what("window", row)).get(end))
        .toList();
  }

  private List<Token> column(StopColumn role) {
    return table.has(role)
        ? table.numbers(role)
        : Collections.nCopies(table.size(), table.place().with(""));
  }

  private String what(String value, int row) {
    return "the " + value + " of " + Figures.id(draft.ids.get(row));
  }
}
