package org.wolfepack.io.columns;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.wolfepack.io.text.Headings;
import org.wolfepack.io.text.InputException;
import org.wolfepack.io.text.Token;

/**
 * What the user says of columns: their roles, which to ignore, and which rows to keep. Each choice
 * applies to whichever tables have its heading.
 */
public final class ColumnChoices {
  /** For --ignore: every column that has no role. */
  private static final String REST = "rest";

  private final Map<String, String> headings;
  private final List<String> ignored;
  private final List<RowFilter> filters;
  private final Met met;

  /** The choices that some table has met. A filter that is missed has the values that it found. */
  private record Met(
      Set<String> roles,
      Set<String> ignored,
      Set<RowFilter> filters,
      Map<RowFilter, List<Token>> missed) {}

  public ColumnChoices(
      Map<String, String> headings, List<String> ignored, List<RowFilter> filters) {
    this(
        headings,
        ignored,
        filters,
        new Met(new HashSet<>(), new HashSet<>(Set.of(REST)), new HashSet<>(), new HashMap<>()));
  }

  private ColumnChoices(
      Map<String, String> headings, List<String> ignored, List<RowFilter> filters, Met met) {
    this.headings = headings;
    this.ignored = ignored;
    this.filters = filters;
    this.met = met;
  }

  public static ColumnChoices none() {
    return new ColumnChoices(Map.of(), List.of(), List.of());
  }

  /** The same choices, for a table to which that of this role does not apply. */
  public ColumnChoices without(ColumnRole role) {
    Map<String, String> rest = new HashMap<>(headings);
    rest.remove(role.key());
    return new ColumnChoices(rest, ignored, filters, met);
  }

  /** What messages and options call a column: its heading, or "column 3" if it has none. */
  public static String label(List<Token> header, int column) {
    String heading = header.get(column).text();
    return heading.isEmpty() ? "column " + (column + 1) : heading;
  }

  /** The columns with exactly this heading, or else with the same words. */
  private static List<Integer> positions(String wanted, List<Token> header) {
    List<Integer> all = IntStream.range(0, header.size()).boxed().toList();
    List<Integer> exact =
        all.stream().filter(at -> header.get(at).text().equals(wanted.strip())).toList();
    String words = Headings.words(wanted);
    if (!exact.isEmpty() || words.isEmpty()) return exact;
    return all.stream().filter(at -> Headings.words(label(header, at)).equals(words)).toList();
  }

  /** The position of the role's chosen heading; -1 if there is none here. */
  public int position(ColumnRole role, List<Token> header) {
    String wanted = headings.get(role.key());
    return wanted == null ? -1 : positions(wanted, header).stream().findFirst().orElse(-1);
  }

  /** Notes which choices of roles a table's header meets. */
  public void meet(List<? extends ColumnRole> roles, List<Token> header) {
    roles.stream()
        .filter(role -> position(role, header) >= 0)
        .forEach(role -> met.roles.add(role.key()));
  }

  /** The columns that --ignore names in this header. */
  Set<Integer> ignoredIn(List<Token> header) {
    Set<Integer> columns = new HashSet<>();
    for (String heading : ignored) {
      List<Integer> found = positions(heading, header);
      if (!found.isEmpty()) met.ignored.add(heading);
      columns.addAll(found);
    }
    return columns;
  }

  boolean ignoresRest() {
    return ignored.contains(REST);
  }

  public boolean hasFilters() {
    return !filters.isEmpty();
  }

  /** The filters that name a column. */
  List<RowFilter> filtersOn(List<Token> header, int column) {
    return filters.stream()
        .filter(filter -> positions(filter.heading(), header).indexOf(column) == 0)
        .toList();
  }

  /** Whether a filter keeps any of these cells, which is noted. */
  boolean meets(RowFilter filter, List<Token> cells) {
    boolean keeps = cells.stream().anyMatch(filter::keeps);
    if (keeps) met.filters.add(filter);
    else met.missed.put(filter, cells);
    return keeps;
  }

  /** Refuses a choice among these roles that no table has met, blaming this header. */
  public void requireMet(Predicate<String> roles, List<Token> header) {
    new TreeMap<>(headings)
        .forEach(
            (role, heading) -> {
              if (!met.roles.contains(role) && roles.test(role))
                throw unknown("--column " + role, heading, header);
            });
  }

  /** Refuses an --ignore or an --only that met nothing, since it is probably misspelt. */
  public void requireAnswersMet(List<Token> header) {
    for (String heading : ignored) {
      if (!met.ignored.contains(heading)) throw unknown("--ignore", heading, header);
    }
    for (RowFilter filter : filters) {
      if (met.filters.contains(filter)) continue;
      List<Token> cells = met.missed.get(filter);
      if (cells == null) throw unknown("--only", filter.heading(), header);
      Token place = new Token(cells.get(0).file(), 0, "");
      throw place.refuse(
          "--only asks for %s, but the column %s has only %s."
              .formatted(
                  Token.quote(filter.value()),
                  Token.quote(filter.heading()),
                  Headings.quoted(cells.stream().map(Token::text).distinct().map(place::with))));
    }
  }

  private static InputException unknown(String option, String heading, List<Token> header) {
    return header
        .get(0)
        .refuse(
            "%s names %s, but the columns are %s."
                .formatted(option, Token.quote(heading), Headings.quoted(header.stream())));
  }
}
