package org.wolfepack.io.tables;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wolfepack.io.columns.FleetColumn;
import org.wolfepack.io.columns.NamedTable;
import org.wolfepack.io.columns.TableColumn;
import org.wolfepack.io.columns.YesNo;
import org.wolfepack.io.draft.Draft;
import org.wolfepack.io.draft.SiteLabels;
import org.wolfepack.io.draft.VehicleRow;
import org.wolfepack.io.text.Headings;
import org.wolfepack.io.text.NumberStyle;
import org.wolfepack.io.text.Token;
import org.wolfepack.io.time.Stamp;
import org.wolfepack.problem.VehicleType;

/** Where the vehicles of a fleet start and end. */
record FleetDepots(NamedTable table) {
  private static final Pattern OPEN = Pattern.compile("open|no return|last stop|anywhere");

  /** Bare words such as "start" and "return" head other things than depots too. */
  void chooseColumns() {
    retitle(FleetColumn.START, "", Stamp::isClock, "ready");
    retitle(FleetColumn.END, "", Stamp::isClock, "due");
    Predicate<Token> isAnswer =
        cell -> YesNo.isEither(cell) && cell.text().length() > 1 && !NumberStyle.isNumber(cell);
    retitle(FleetColumn.END, "return", isAnswer, "return to depot");
    for (FleetColumn role : List.of(FleetColumn.RETURNS, FleetColumn.OPEN))
      table.ruleOut(role, column -> column.any(cell -> !cell.isEmpty() && !YesNo.isEither(cell)));
  }

  private void retitle(FleetColumn role, String start, Predicate<Token> test, String heading) {
    if (table.isChosen(role)) return;
    for (TableColumn column : table.candidates(role)) {
      if (column.words.startsWith(start)
          && column.isFilled()
          && column.all(test.or(Token::isEmpty))) column.words = heading;
    }
  }

  /** What it calls depots, which helps to find them among the stops. */
  List<Token> named() {
    return Stream.of(FleetColumn.START, FleetColumn.END)
        .flatMap(column -> table.cells(column).stream())
        .filter(cell -> !cell.isNothing())
        .toList();
  }

  void read(List<VehicleRow> rows, Draft draft) {
    SiteLabels sites = new SiteLabels(draft.places);
    List<Token> starts = table.cells(FleetColumn.START);
    List<Token> ends = table.cells(FleetColumn.END);
    List<Token> returns = table.cells(FleetColumn.RETURNS);
    List<Token> open = table.cells(FleetColumn.OPEN);
    for (int at = 0; at < rows.size(); at++) {
      VehicleRow row = rows.get(at);
      Token start = starts.get(at);
      if (start.isNothing() && draft.depots.size() > 1)
        throw row.place.refuse(
            "%s is missing, and there are several depots: %s.",
            row.its("start"), draft.depotNames());
      row.start = start.isNothing() ? draft.depots.get(0) : depot(start, sites, draft);
      Token end = ends.get(at);
      if (end.text().equalsIgnoreCase("none"))
        throw end.refuse(
            "%s is \"none\". Write open for a route that ends at its last stop, or leave it blank for one that returns.",
            row.its("end"));
      row.end = end.isNothing() ? row.start : end(end, sites, draft);
      applyAnswer(row, returns.get(at), false, end);
      applyAnswer(row, open.get(at), true, end);
    }
  }

  /** {@code yesIsOpen} tells a column "open" from one such as "return to depot". */
  private static void applyAnswer(VehicleRow row, Token answer, boolean yesIsOpen, Token end) {
    if (answer.isEmpty()) return;
    if (!YesNo.isEither(answer))
      throw answer.refuse("%s does not say whether the vehicle returns. Write yes or no.", answer);
    boolean open = YesNo.isYes(answer) == yesIsOpen;
    boolean endsElsewhere = row.end != row.start && row.end != VehicleType.OPEN;
    if (open ? endsElsewhere : row.end == VehicleType.OPEN)
      throw answer.refuse(
          "%s is %s, which does not agree with %s on whether it returns. Remove one.",
          row.its("end"), end, answer);
    if (open) row.end = VehicleType.OPEN;
  }

  private static int end(Token cell, SiteLabels sites, Draft draft) {
    if (!OPEN.matcher(Headings.words(cell.text())).matches()) return depot(cell, sites, draft);
    if (draft.depots.contains(sites.site(cell)))
      throw cell.refuse(
          "%s could be an open route or the depot of that name. Rename the depot.", cell);
    return VehicleType.OPEN;
  }

  private static int depot(Token cell, SiteLabels sites, Draft draft) {
    int site = sites.site(cell);
    if (draft.depots.contains(site)) return site;
    throw cell.refuse(
        "%s is not a depot; the stops have %s. Give it a row there with no demand, or correct its name.",
        cell, draft.depotNames());
  }
}
