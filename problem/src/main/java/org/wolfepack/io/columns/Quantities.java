package org.wolfepack.io.columns;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wolfepack.io.text.Token;

/**
 * A column of numbers whose cells may repeat a currency or a unit, as "$40" and "12 kg" do.
 *
 * @param unit the cell that names their unit, which is the heading unless the cells have one
 * @param numbers written with decimal points; a cell in another unit than the first is left as it
 *     is
 */
public record Quantities(Token unit, List<Token> numbers) {
  private static final String CURRENCY = "\\p{Sc}|eur|usd|gbp|chf";
  private static final Set<ColumnRole> COSTS =
      Set.of(
          FleetColumn.FIXED_COST,
          FleetColumn.DISTANCE_COST,
          FleetColumn.HOURLY_COST,
          StopColumn.PENALTY);
  private static final Pattern CELL =
      Pattern.compile(
          ("(?i)^(?<before>%s)?\\h?(?<number>\\d[\\d.,' ]{0,30}?)\\h?(?<after>%s)?\\h?"
                  + "(?<unit>(/|per )(km|mi|mile|m)|%s|units?|pcs)?$")
              .formatted(CURRENCY, CURRENCY, Token.LOAD_UNITS));

  /** All blank if the table has no such column. */
  public static Quantities of(NamedTable table, ColumnRole role) {
    List<Token> cells = table.cells(role);
    Token heading = table.heading(role);
    Token first =
        cells.stream().filter(cell -> !marks(cell).isEmpty()).findFirst().orElse(heading.with(""));
    String marks = marks(first);
    boolean isCost = COSTS.contains(role);
    boolean isMoney = marks.matches("(" + CURRENCY + ").*|(/|per ).*");
    boolean isRate = marks.matches(".*(/|per ).*");
    if (marks.isEmpty() || isCost != isMoney || (isRate && role != FleetColumn.DISTANCE_COST))
      return new Quantities(heading, table.withPoints(cells));
    List<Token> bare =
        cells.stream().map(cell -> marks(cell).equals(marks) ? number(cell) : cell).toList();
    return new Quantities(isMoney && !isRate ? heading : first.with(marks), table.withPoints(bare));
  }

  /** The cell that names a column's unit, without giving the column a role. */
  public static Token unitOf(TableColumn column) {
    return column.cells().stream()
        .filter(cell -> !marks(cell).isEmpty())
        .findFirst()
        .map(cell -> cell.with(marks(cell)))
        .orElse(column.heading);
  }

  private static Token number(Token cell) {
    return cell.with(CELL.matcher(cell.text()).replaceFirst("${number}"));
  }

  /** Its currency and its unit; empty if it has neither. */
  private static String marks(Token cell) {
    Matcher parts = CELL.matcher(cell.text());
    String marks = parts.matches() ? parts.replaceFirst("${before}${after}${unit}") : "";
    return marks.toLowerCase(Locale.ROOT).replaceAll("(?<=pallet|unit|kg|lb)s$", "");
  }
}
