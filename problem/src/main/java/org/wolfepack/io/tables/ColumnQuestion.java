package org.wolfepack.io.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wolfepack.io.columns.ColumnRole;
import org.wolfepack.io.columns.Contents;
import org.wolfepack.io.columns.Descriptions;
import org.wolfepack.io.columns.FleetColumn;
import org.wolfepack.io.columns.NamedTable;
import org.wolfepack.io.columns.StopColumn;
import org.wolfepack.io.columns.YesNo;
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
    int column,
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
          new RoleSign(StopColumn.DEMAND, ".*"));
  private static final List<RoleSign> OF_VEHICLES =
      List.of(
          new RoleSign(FleetColumn.DISTANCE_COST, "(cost|rate|price).*(km|mile)|fuel cost"),
          new RoleSign(FleetColumn.FIXED_COST, "cost|price|fee"),
          new RoleSign(FleetColumn.MAX_DURATION, "hours|minutes|duration"),
          new RoleSign(FleetColumn.CAPACITY, ".*"));

  /** Refuses in one message, if there is any question. Each list is that of one table. */
  static void ask(List<List<ColumnQuestion>> tables) {
    if (tables.isEmpty()) return;
    String wayOut =
        tables.stream()
            .flatMap(List::stream)
            .map(question -> "--ignore " + Token.typed(question.label()))
            .distinct()
            .collect(
                Collectors.joining(
                    " ",
                    " Give a column its role with --column ROLE=HEADER, or plan without by adding ",
                    ""));
    List<InputException> refusals = new ArrayList<>();
    for (List<ColumnQuestion> questions : tables) {
      String reason =
          "%s no role, and could be a constraint: %s."
              .formatted(
                  questions.size() == 1 ? "a column has" : questions.size() + " columns have",
                  questions.stream()
                      .map(ColumnQuestion::inWords)
                      .collect(Collectors.joining("; ")));
      boolean last = refusals.size() == tables.size() - 1;
      refusals.add(questions.get(0).table.place().refuse(last ? reason + wayOut : reason));
    }
    throw InputException.all(refusals);
  }

  private String label() {
    return table.label(column);
  }

  private String inWords() {
    List<String> values = cells.stream().map(Token::text).distinct().toList();
    return "%s holds %s (%s%s)%s"
        .formatted(
            Token.quote(label()),
            contents.inWords(),
            values.stream()
                .limit(MOST_EXAMPLES)
                .map(Token::quote)
                .collect(Collectors.joining(", ")),
            values.size() > MOST_EXAMPLES ? ", ..." : "",
            feature
                .map(name -> " and asks for " + name + ", which Wolfepack does not model")
                .orElseGet(this::advice));
  }

  /** The likeliest answer other than --ignore; empty if there is none. */
  private String advice() {
    String heading = table.words(column);
    if (ofFleet && heading.contains("speed")) return ", but all vehicles drive at --speed";
    if (ofFleet && heading.matches(".*\\b(lat|latitude|lon|lng|longitude)"))
      return ", but a vehicle starts at a depot that is a row of the stops, named in a column \"start\"";
    if (!ofFleet
        && Stream.of(
                FleetColumn.MAX_DURATION,
                FleetColumn.MAX_DISTANCE,
                FleetColumn.FIXED_COST,
                FleetColumn.DISTANCE_COST)
            .anyMatch(role -> role.fits(heading))) return ", which belongs in a table for --fleet";
    if (contents == Contents.TIMES)
      return ", which --column %s or --column %s would make a window"
          .formatted(Token.typed("ready=" + label()), Token.typed("due=" + label()));
    if (contents == Contents.NAMES) return "";
    return contents == Contents.NUMBERS && !cells.stream().allMatch(YesNo::isEither)
        ? likelyRole(heading)
        : likelyFilter();
  }

  private String likelyRole(String heading) {
    return (ofFleet ? OF_VEHICLES : OF_STOPS)
        .stream()
            .filter(
                sign ->
                    heading.matches("(.* )?(" + sign.words + ")( .*)?") && !table.has(sign.role))
            .findFirst()
            .map(sign -> ", perhaps for --column " + Token.typed(sign.role.key() + "=" + label()))
            .orElse("");
  }

  private String likelyFilter() {
    Token wanted =
        cells.stream()
            .filter(cell -> YesNo.isYes(cell) || Descriptions.isToBePlanned(cell))
            .findFirst()
            .orElse(cells.get(0));
    if (cells.stream().allMatch(cell -> cell.text().equals(wanted.text()))) return "";
    return ", of which --only " + Token.typed(label() + "=" + wanted.text()) + " would keep one";
  }
}
