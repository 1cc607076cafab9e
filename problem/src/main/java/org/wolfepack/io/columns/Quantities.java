package org.wolfepack.io.columns;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
  private static final Pattern CELL =
      Pattern.compile(
          ("(?i)(?<before>%s)?\\h?(?<number>\\d[\\d.,' ]{0,30}?)\\h?(?<after>%s)?\\h?"
                  + "(?<unit>(/|per )(km|mi|mile|m)|kgs?|g|t|lbs?|l|m3|m³|pallets?|units?|pcs)?")
              .formatted(CURRENCY, CURRENCY));

  /** All blank if the table has no such column. */
  public static Quantities of(NamedTable table, ColumnRole role) {
    List<Token> cells = table.numbersOrBlanks(role);
    Optional<Token> first = cells.stream().filter(cell -> !marks(cell).isEmpty()).findFirst();
    if (first.isEmpty()) return new Quantities(table.headingOrBlank(role), cells);
    String marks = marks(first.get());
    boolean isCost = role == FleetColumn.FIXED_COST || role == FleetColumn.DISTANCE_COST;
    boolean isMoney = marks.matches("(" + CURRENCY + ").*|(/|per ).*");
    boolean isRate = marks.matches(".*(/|per ).*");
    if (isCost != isMoney || (isRate && role != FleetColumn.DISTANCE_COST))
      return new Quantities(table.heading(role), cells);
    List<Token> bare =
        cells.stream()
            .map(
                cell ->
                    marks(cell).equals(marks)
                        ? cell.with(parts(cell).orElseThrow().group("number"))
                        : cell)
            .toList();
    return new Quantities(
        isMoney && !isRate ? table.heading(role) : first.get().with(marks), table.withPoints(bare));
  }

  private static Optional<Matcher> parts(Token cell) {
    return Optional.of(CELL.matcher(cell.text())).filter(Matcher::matches);
  }

  /** Its currency and its unit; empty if it has neither. */
  private static String marks(Token cell) {
    return parts(cell).stream()
        .flatMap(parts -> Stream.of("before", "after", "unit").map(parts::group))
        .filter(Objects::nonNull)
        .map(mark -> mark.toLowerCase(Locale.ROOT).replaceAll("(?<=pallet|unit|kg|lb)s$", ""))
        .collect(Collectors.joining());
  }
}
