package org.wolfepack.io.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wolfepack.io.columns.NamedTable;
import org.wolfepack.io.columns.StopColumn;
import org.wolfepack.io.draft.Draft;
import org.wolfepack.io.draft.Positions;
import org.wolfepack.io.text.Headings;
import org.wolfepack.io.text.NumberStyle;
import org.wolfepack.io.text.Token;

/** The coordinates in a table of stops: in two columns, or both in one cell. */
record StopPositions(NamedTable table, Draft draft) {
  /** No land lies within so many kilometres of latitude and longitude 0. */
  private static final double OPEN_SEA = 500;

  private static final Pattern PAIR =
      Pattern.compile(
          "(?i)(?<wkt>point ?)?[(\\[]? ?(?:(?<a>[+-]?\\d+(?:\\.\\d+)?)°? ?[,; ] ?(?<b>[+-]?\\d+(?:\\.\\d+)?)°?|(?<c>[+-]?\\d+,\\d+)[,;]? ?(?<=[ ;])(?<d>[+-]?\\d+,\\d+)) ?[)\\]]?");

  void read(boolean hasMatrix, boolean hasTimes) {
    boolean flat = table.has(StopColumn.X, StopColumn.Y);
    boolean round = table.has(StopColumn.LATITUDE, StopColumn.LONGITUDE);
    if (table.isChosen(StopColumn.X) != table.isChosen(StopColumn.LATITUDE)) {
      flat = table.isChosen(StopColumn.X);
      round = !flat;
    }
    if (flat && round && !hasMatrix) {
      throw table.refuse(
          "there are both x/y and lat/lon columns. Choose with --column x=HEADER or --column lat=HEADER.");
    }
    table.ruleOut(
        StopColumn.COORDINATES, column -> !column.any(cell -> PAIR.matcher(cell.text()).matches()));
    if (!flat && !round && !table.has(StopColumn.COORDINATES)) {
      if (hasMatrix || hasTimes) return;
      throw table.refuse(
          "there are no distances, and no coordinates among %s. Name them with --column x=HEADER --column y=HEADER, or lat and lon, or give --matrix or --times.",
          table.headings());
    }
    boolean geographic = round || !flat;
    List<StopColumn> axes =
        geographic
            ? List.of(StopColumn.LATITUDE, StopColumn.LONGITUDE)
            : List.of(StopColumn.X, StopColumn.Y);
    List<List<Token>> columns = flat || round ? axes.stream().map(this::axis).toList() : split();
    if (hasMatrix && columns.stream().flatMap(List::stream).anyMatch(Token::isEmpty)) {
      draft.remarks.add("Coordinates: not used, as some are missing");
      return;
    }
    double[][] points = new double[table.size()][2];
    for (int axis = 0; axis < 2; axis++) {
      for (int row = 0; row < points.length; row++)
        points[row][axis] = coordinate(columns.get(axis).get(row), axes.get(axis), row);
    }
    Positions positions = draft.locate(points, geographic);
    if (!hasMatrix) refuseMisplaced(positions, columns.get(0));
  }

  private List<Token> axis(StopColumn role) {
    table.require(role);
    if (role == StopColumn.X || role == StopColumn.Y) return table.numbers(role);
    // No angle has thousands.
    return table.cells(role).stream().map(NumberStyle::decimalOnly).toList();
  }

  /** Distances from such coordinates would be wrong, and so would the plan. */
  private void refuseMisplaced(Positions positions, List<Token> cells) {
    if (!positions.geographic() && !table.isChosen(StopColumn.X) && positions.lookLikeDegrees()) {
      String x = table.heading(StopColumn.X).text();
      String y = table.heading(StopColumn.Y).text();
      throw table.refuse(
          "the coordinates look like degrees, which a plane would distort. Choose with --column %s --column %s (or the other way round), or --column %s for a plane.",
          Token.typed("lon=" + x), Token.typed("lat=" + y), Token.typed("x=" + x));
    }
    List<Integer> lost = table.rowsWhere(positions::isAtOrigin);
    int ashore = table.rowsWhere(site -> positions.distance(site, 0, 0) > OPEN_SEA).size();
    if (!positions.geographic()
        || lost.isEmpty()
        || ashore == 0
        || lost.size() + ashore < table.size()) return;
    Token cell = cells.get(lost.get(0));
    throw cell.refuse(
        "%s is at 0,0, which is where a failed address search leaves a stop. Give its coordinates, or remove it.",
        draft.id(lost.get(0)));
  }

  /**
   * Latitudes and longitudes. The latitude comes first, unless the heading or a POINT says
   * otherwise.
   */
  private List<List<Token>> split() {
    String heading = Headings.words(table.heading(StopColumn.COORDINATES).text());
    boolean lonFirst = heading.matches(".*\\b(lon|lng).*lat.*");
    List<List<Token>> axes = List.of(new ArrayList<>(), new ArrayList<>());
    for (Token cell : table.cells(StopColumn.COORDINATES)) {
      Matcher pair = PAIR.matcher(cell.text());
      if (cell.isEmpty()) {
        axes.forEach(axis -> axis.add(cell));
        continue;
      }
      if (!pair.matches())
        throw cell.refuse("%s is not a latitude and a longitude, such as \"48.85, 2.35\".", cell);
      if (!heading.contains("lat")
          && (cell.text().startsWith("[") || heading.matches(".*\\bx ?y\\b.*")))
        throw cell.refuse(
            "%s could have the latitude first or last. Head the column \"lat, lon\" or \"lon, lat\", or use two columns, x and y.",
            cell);
      int first = lonFirst || pair.group("wkt") != null ? 1 : 0;
      boolean points = pair.group("a") != null;
      axes.get(first).add(cell.with(pair.group(points ? "a" : "c").replace(',', '.')));
      axes.get(1 - first).add(cell.with(pair.group(points ? "b" : "d").replace(',', '.')));
    }
    return axes;
  }

  private double coordinate(Token cell, StopColumn axis, int row) {
    String what = "the " + axis.label() + " of " + draft.id(row);
    double value = cell.real(what);
    int limit = axis == StopColumn.LATITUDE ? 90 : 360;
    if ((axis == StopColumn.LATITUDE || axis == StopColumn.LONGITUDE) && Math.abs(value) > limit) {
      throw cell.refuse(
          "%s is %s, beyond %s degrees. Are the columns swapped, or not in degrees?",
          what, cell.text(), limit);
    }
    return value;
  }
}
