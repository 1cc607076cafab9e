package org.wolfepack.io.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wolfepack.io.columns.ColumnRole;
import org.wolfepack.io.columns.Contents;
import org.wolfepack.io.columns.Descriptions;
import org.wolfepack.io.columns.FleetColumn;
import org.wolfepack.io.columns.NamedTable;
import org.wolfepack.io.columns.StopColumn;
import org.wolfepack.io.columns.YesNo;
import org.wolfepack.io.draft.CarriedColumns;
import org.wolfepack.io.draft.Unsupported;
import org.wolfepack.io.text.Headings;
import org.wolfepack.io.text.InputException;
import org.wolfepack.io.text.Token;
import org.wolfepack.io.time.TimeCell;

/**
 * Decides what becomes of the columns of one table that have no role. Those that only describe are
 * carried into the plan. Any other could be a constraint, so the user must say that it is none.
 */
final class ColumnSorter {
  /** A value that says by itself how a route ends. */
  private static final Pattern OPEN_END = Pattern.compile("open( \\w+)?|one ?way|no return");

  private static final int MOST_EXAMPLES = 4;

  private final NamedTable table;
  private final boolean ofFleet;
  private final List<Integer> depots;

  /** As words: those of vehicles, drivers, skills, stops and depots that a cell might refer to. */
  private final Set<String> names;

  private final Map<Integer, String> fates = new TreeMap<>();
  private final List<Integer> carried = new ArrayList<>();
  private final List<Integer> ignored = new ArrayList<>();
  private final Map<Integer, Contents> doubtful = new TreeMap<>();

  ColumnSorter(NamedTable table, boolean ofFleet, List<Integer> depots, Set<String> names) {
    this.table = table;
    this.ofFleet = ofFleet;
    this.depots = depots;
    this.names = names;
    for (int column = 0; column < table.header().size(); column++) sort(column);
  }

  private void sort(int column) {
    ColumnRole role = table.roleOf(column);
    List<Token> cells = valuesIn(column);
    if (role != null) {
      fates.put(column, role.key());
    } else if (table.isIgnored(column) || table.ignoresRest() || !table.isFilled(column)) {
      if (table.isFilled(column)) ignored.add(column);
      if (table.isFilled(column) || !table.words(column).isEmpty()) fates.put(column, "ignored");
    } else if (cells.isEmpty() || table.isFilteredBy(column) || isHarmless(column, cells)) {
      carried.add(column);
      fates.put(column, "carried");
    } else {
      doubtful.put(column, Contents.of(cells, this::isName));
    }
  }

  /** A depot's cell is mostly a filler, so it counts only where the customers have none. */
  private List<Token> valuesIn(int column) {
    List<Token> all = table.cellsAt(column);
    List<Token> customers =
        IntStream.range(0, all.size())
            .filter(row -> !depots.contains(row))
            .mapToObj(all::get)
            .filter(cell -> !TimeCell.isUnset(cell))
            .toList();
    Stream<Token> ofDepots =
        depots.stream()
            .map(all::get)
            .filter(cell -> !TimeCell.isUnset(cell))
            .filter(
                cell ->
                    customers.isEmpty()
                        || (Contents.of(cell, this::isName) == Contents.NUMBERS
                            && customers.stream().allMatch(YesNo::isNo)
                            && !YesNo.isNo(cell)));
    return Stream.concat(customers.stream(), ofDepots).toList();
  }

  private boolean isHarmless(int column, List<Token> cells) {
    String heading = table.words(column);
    if (describes(column, cells)) return true;
    Contents contents = Contents.of(cells, this::isName);
    boolean constant =
        cells.size() >= table.size() - depots.size()
            && cells.stream().allMatch(cell -> cell.text().equalsIgnoreCase(cells.get(0).text()));
    // A filter that found nothing here shows that this date or status is not the one to plan.
    if (table.missesFilter(column) && !Descriptions.isToBePlanned(cells.get(0))) return false;
    if (constant && Descriptions.isIdle(heading, cells.get(0), contents)) return true;
    if (Descriptions.isStatus(heading) || feature(column, cells).isPresent()) return false;
    if (contents == Contents.FREE_TEXT) return true;
    return constant
        && contents == Contents.LABELS
        && !OPEN_END.matcher(Headings.words(cells.get(0).text())).matches();
  }

  private boolean describes(int column, List<Token> cells) {
    String heading = table.words(column);
    if (isIndex(column, cells)) return true;
    if (ofFleet) return Descriptions.ofVehicle(heading);
    // The state of an address is no status.
    if (heading.equals("state"))
      return IntStream.range(0, table.header().size())
              .anyMatch(other -> table.words(other).matches("city|zip( ?code)?|post(al)? ?code"))
          ? cells.stream().noneMatch(Descriptions::isToBePlanned)
          : cells.stream().allMatch(cell -> cell.text().matches("(?!OK|NEW)[A-Z]{2,3}"));
    return Descriptions.ofStop(heading)
        || Stream.of(StopColumn.NAME, StopColumn.SITE, StopColumn.COORDINATES)
            .anyMatch(role -> role.fits(heading))
        || Stream.of(StopColumn.X, StopColumn.Y, StopColumn.LATITUDE, StopColumn.LONGITUDE)
            .anyMatch(role -> role.fits(heading));
  }

  /** The numbers of the rows, as pandas and R write them or a person counts. */
  private boolean isIndex(int column, List<Token> cells) {
    String heading = table.words(column);
    boolean named =
        heading.matches("unnamed 0( 1)?|level 0|row|s ?no|sr no|sl no")
            || (!ofFleet && StopColumn.ID.fits(heading))
            || (column == 0 && heading.matches("|index"));
    return named
        && cells.size() >= table.size() - depots.size()
        && cells.stream().map(Token::text).distinct().count() == cells.size();
  }

  private boolean isName(Token cell) {
    return Stream.of(cell.text().split("[,;|/]"))
        .map(Headings::words)
        .anyMatch(part -> !part.isEmpty() && names.contains(part));
  }

  /** What the column asks for that we do not model, by its heading or by a value. */
  private Optional<String> feature(int column, List<Token> cells) {
    return Unsupported.column(table.words(column), ofFleet)
        .or(() -> cells.stream().flatMap(cell -> Unsupported.kindOfStop(cell).stream()).findAny());
  }

  /** Refuses the doubtful columns of all these tables in one message. */
  static void requireAnswers(List<ColumnSorter> tables) {
    List<ColumnSorter> open = tables.stream().filter(at -> !at.doubtful.isEmpty()).toList();
    if (open.isEmpty()) return;
    String ignoreAll =
        open.stream()
            .flatMap(sorter -> sorter.doubtful.keySet().stream().map(sorter.table::label))
            .distinct()
            .map(label -> "--ignore " + typed(label))
            .collect(Collectors.joining(" "));
    List<InputException> questions = new ArrayList<>();
    for (ColumnSorter sorter : open) {
      boolean last = questions.size() == open.size() - 1;
      questions.add(
          sorter
              .table
              .place()
              .refuse(
                  sorter.question()
                      + (last
                          ? " Give a column its role with --column ROLE=HEADER, or plan without by adding "
                              + ignoreAll
                          : "")));
    }
    throw InputException.all(questions);
  }

  private String question() {
    return (doubtful.size() == 1 ? "a column has" : doubtful.size() + " columns have")
        + " no role, and could be a constraint: "
        + doubtful.keySet().stream().map(this::describe).collect(Collectors.joining("; "))
        + ".";
  }

  private String describe(int column) {
    List<Token> cells = valuesIn(column);
    Contents contents = Objects.requireNonNull(doubtful.get(column));
    List<String> values = cells.stream().map(Token::text).distinct().toList();
    return "%s holds %s (%s%s)%s"
        .formatted(
            Token.quote(table.label(column)),
            contents.inWords(),
            values.stream()
                .limit(MOST_EXAMPLES)
                .map(Token::quote)
                .collect(Collectors.joining(", ")),
            values.size() > MOST_EXAMPLES ? ", ..." : "",
            feature(column, cells)
                .map(feature -> " and asks for " + feature + ", which Wolfepack does not model")
                .orElseGet(() -> advice(column, cells, contents)));
  }

  /** The option that most likely answers for this column, if that is not --ignore. */
  private String advice(int column, List<Token> cells, Contents contents) {
    String label = table.label(column);
    boolean flags = cells.stream().allMatch(YesNo::isEither);
    if (contents == Contents.TIMES)
      return ", which %s or %s would make a window"
          .formatted("--column " + typed("ready=" + label), "--column " + typed("due=" + label));
    if (!ofFleet
        && Stream.of(
                FleetColumn.MAX_DURATION,
                FleetColumn.MAX_DISTANCE,
                FleetColumn.FIXED_COST,
                FleetColumn.DISTANCE_COST)
            .anyMatch(role -> role.fits(table.words(column))))
      return ", which belongs in a table for --fleet";
    if (ofFleet && table.words(column).contains("speed"))
      return ", but all vehicles drive at --speed";
    if (!flags && (contents == Contents.NUMBERS || contents == Contents.NAMES)) return "";
    Token wanted =
        cells.stream()
            .filter(cell -> YesNo.isYes(cell) || Descriptions.isToBePlanned(cell))
            .findFirst()
            .orElse(cells.get(0));
    if (cells.stream().allMatch(cell -> cell.text().equals(wanted.text()))) return "";
    return ", of which --only " + typed(label + "=" + wanted.text()) + " would keep one";
  }

  /** As a shell takes it. */
  static String typed(String argument) {
    String safe = argument.replaceAll("\\p{Cc}", " ");
    if (safe.matches("[\\p{L}\\p{N}_][\\p{L}\\p{N}_=:./-]*")) return safe;
    return safe.matches(".*[\"$`\\\\!].*")
        ? "'" + safe.replace("'", "'\\''") + "'"
        : '"' + safe + '"';
  }

  /** Adds this table's columns. A heading that the stops use otherwise is marked as the fleet's. */
  void report(Map<String, String> roles, List<String> remarks) {
    fates.forEach(
        (column, fate) -> {
          String heading = table.header().get(column).text();
          String earlier = roles.putIfAbsent(heading, fate);
          if (earlier != null && !earlier.equals(fate))
            roles.put(ofFleet ? "fleet: " + heading : heading + " (" + (column + 1) + ")", fate);
        });
    String subject = ofFleet ? "Columns of the fleet" : "Columns";
    if (!carried.isEmpty()) remarks.add(subject + " carried into the plan: " + labels(carried));
    if (!ignored.isEmpty()) remarks.add(subject + " ignored: " + labels(ignored));
    remarks.addAll(table.remarks(ofFleet ? "Vehicles" : "Stops"));
  }

  private String labels(List<Integer> columns) {
    return Headings.quoted(columns.stream().map(column -> table.place().with(table.label(column))));
  }

  /** By row. {@code also} are columns that have a role, but would not show in a plan. */
  CarriedColumns<Integer> carried(List<Integer> also) {
    List<Integer> columns = Stream.concat(also.stream(), carried.stream()).sorted().toList();
    List<List<Token>> cells = columns.stream().map(table::cellsAt).toList();
    Map<Integer, List<String>> rows = new HashMap<>();
    for (int row = 0; row < table.size(); row++) {
      int at = row;
      rows.put(row, cells.stream().map(column -> column.get(at).text()).toList());
    }
    return new CarriedColumns<>(columns.stream().map(table::label).toList(), rows);
  }
}
