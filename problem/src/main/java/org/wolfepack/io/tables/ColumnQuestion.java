package org.wolfepack.io.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.wolfepack.io.columns.ColumnRole;
import org.wolfepack.io.columns.Contents;
import org.wolfepack.io.columns.Descriptions;
import org.wolfepack.io.columns.FleetColumn;
import org.wolfepack.io.columns.NamedTable;
import org.wolfepack.io.columns.Qualifiers;
import org.wolfepack.io.columns.StopColumn;
import org.wolfepack.io.columns.TableColumn;
import org.wolfepack.io.columns.YesNo;
import org.wolfepack.io.text.Headings;
import org.wolfepack.io.text.InputException;
import org.wolfepack.io.text.Token;

/**
 * A column that has no role and could be a constraint, as it is put to the user.
 *
 * @param cells those that are not blank
 * @param feature what it asks for that we do not model
 */
record ColumnQuestion(
    NamedTable table,
    boolean ofFleet,
    TableColumn column,
    List<Token> cells,
    Contents contents,
    Optional<String> feature) {
  private static final int MOST_EXAMPLES = 4;

  /** A role, and the words in a heading that suggest it. */
  private record RoleSign(ColumnRole role, String words) {}

  private static final List<RoleSign> OF_STOPS =
      List.of(
          new RoleSign(StopColumn.READY, "start|from|first|open\\w*|earl\\w+|begin"),
          new RoleSign(StopColumn.DUE, "end|until|last|clos\\w+|lat\\w+|due"),
          new RoleSign(StopColumn.SERVICE, "time|mins?|minutes|duration|service"),
          new RoleSign(StopColumn.PICKUP, "pick ?ups?|returns?|collect\\w*|empties"),
          new RoleSign(StopColumn.DEMAND, ".*"));
  private static final List<RoleSign> OF_VEHICLES =
      List.of(
          new RoleSign(FleetColumn.DISTANCE_COST, "(cost|rate|price).*(km|mile)|fuel cost"),
          new RoleSign(FleetColumn.FIXED_COST, "cost|price|fee"),
          new RoleSign(FleetColumn.MAX_DURATION, "hours|minutes|duration"),
          new RoleSign(FleetColumn.CAPACITY, ".*"));

  private static final ColumnRole[] LIMITS_AND_COSTS = {
    FleetColumn.MAX_DURATION,
    FleetColumn.MAX_DISTANCE,
    FleetColumn.MAX_STOPS,
    FleetColumn.MAX_DRIVING,
    FleetColumn.HOURLY_COST,
    FleetColumn.FIXED_COST,
    FleetColumn.DISTANCE_COST
  };

  /** Refuses in one message, if there is any question. Each list is that of one table. */
  static void ask(List<List<ColumnQuestion>> tables) {
    if (tables.isEmpty()) return;
    String ignoring =
        tables.stream()
            .flatMap(List::stream)
            .map(question -> "--ignore " + Token.typed(question.column.label))
            .distinct()
            .collect(Collectors.joining(" "));
    String wayOut =
        " Give a column its role with --column ROLE=HEADER, or plan without by adding " + ignoring;
    List<InputException> refusals = new ArrayList<>();
    for (List<ColumnQuestion> questions : tables) {
      String subject = questions.size() == 1 ? "a column has" : questions.size() + " columns have";
      String list =
          questions.stream().map(ColumnQuestion::inWords).collect(Collectors.joining("; "));
      String reason = subject + " no role, and could be a constraint: " + list + ".";
      boolean last = refusals.size() == tables.size() - 1;
      refusals.add(questions.get(0).table.refuse(last ? reason + wayOut : reason));
    }
    throw InputException.all(refusals);
  }

  private String inWords() {
    String examples =
        Token.quote(cells.stream().map(Token::text).distinct().toList(), MOST_EXAMPLES);
    String rest =
        feature.isEmpty()
            ? advice()
            : " and asks for " + feature.get() + ", which Wolfepack does not model";
    return "%s holds %s (%s)%s"
        .formatted(Token.quote(column.label), contents.inWords, examples, rest);
  }

  /** The likeliest answer other than --ignore; empty if there is none. */
  private String advice() {
    String heading = column.words;
    if (ofFleet && heading.contains("speed")) return ", but all vehicles drive at --speed";
    if (ofFleet && heading.matches(".*\\b(lat|latitude|lon|lng|longitude)"))
      return ", but a vehicle starts at a depot that is a row of the stops, named in a column \"start\"";
    if (!ofFleet && column.fits(LIMITS_AND_COSTS)) return ", which belongs in a table for --fleet";
    for (ColumnRole role : ofFleet ? FleetColumn.values() : StopColumn.values()) {
      if (column.fits(role) && !table.has(role) && Qualifiers.mayChange(table, column, role))
        return ", but its heading may mean something other than the %s of a %s, which --column %s would take it for"
            .formatted(
                role.label(),
                ofFleet ? "vehicle" : "stop",
                Token.typed(role.key() + "=" + column.label));
    }
    if (!ofFleet && column.fits(StopColumn.VEHICLE))
      return ", which needs the vehicles in a table for --fleet";
    if (!ofFleet && column.fits(StopColumn.PRIORITY))
      return ", but a priority is a whole number, for --serve-most";
    if (!ofFleet && cells.stream().anyMatch(StopLoads::isPickup))
      return ", which --column "
          + Token.typed("type=" + column.label)
          + " would take for deliveries and pickups";
    if (!ofFleet && column.fits(StopColumn.PICKUP) && contents != Contents.TIMES)
      return ", which --column "
          + Token.typed("pickup=" + column.label)
          + " would take for amounts; to mark a row as a pickup, give it the type collection";
    if (contents == Contents.TIMES)
      return ", which --column %s or --column %s would make a window"
          .formatted(Token.typed("ready=" + column.label), Token.typed("due=" + column.label));
    if (contents == Contents.NAMES) return "";
    return contents == Contents.NUMBERS && !cells.stream().allMatch(YesNo::isEither)
        ? likelyRole(heading)
        : likelyFilter();
  }

  private String likelyRole(String heading) {
    for (RoleSign sign : ofFleet ? OF_VEHICLES : OF_STOPS) {
      if (Headings.mention(heading, sign.words) && !table.has(sign.role))
        return ", perhaps for --column " + Token.typed(sign.role.key() + "=" + column.label);
    }
    return "";
  }

  private String likelyFilter() {
    Token wanted =
        cells.stream()
            .filter(cell -> YesNo.isYes(cell) || Descriptions.isToBePlanned(cell))
            .findFirst()
            .orElse(cells.get(0));
    if (cells.stream().allMatch(cell -> cell.text().equals(wanted.text()))) return "";
    return ", of which --only "
        + Token.typed(column.label + "=" + wanted.text())
        + " would keep one";
  }
}
