package org.wolfepack.io.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.wolfepack.io.columns.NamedTable;
import org.wolfepack.io.columns.StopColumn;
import org.wolfepack.io.columns.TableColumn;
import org.wolfepack.io.draft.Draft;
import org.wolfepack.io.draft.Places;
import org.wolfepack.io.draft.Positions;
import org.wolfepack.io.draft.SiteLabels;
import org.wolfepack.io.text.Token;

/**
 * What a table calls its stops: their ids in results, and the labels by which other files may know
 * them.
 */
final class StopNames {
  final List<String> ids;

  /** Blank where there is none. */
  final List<String> names;

  private final NamedTable table;
  private final List<Token> given;
  private final boolean labelled;

  /** The unnamed first column that pandas and R write; empty if there is none. */
  private final List<String> index;

  /** An index that only counts says no more than the order of the rows does. */
  private final boolean indexNamesRows;

  private final boolean hasMatrix;

  StopNames(NamedTable table, boolean hasMatrix) {
    this.table = table;
    this.hasMatrix = hasMatrix;
    List<Token> named = table.cells(StopColumn.NAME);
    List<Token> codes = table.cells(StopColumn.ID);
    given = codes.stream().allMatch(Token::isEmpty) ? named : codes;
    labelled = !given.stream().allMatch(Token::isEmpty);
    names = Token.texts(named);
    TableColumn first = table.columns.get(0);
    boolean indexed =
        first.words.matches("|unnamed 0") && !first.ignored && !first.any(Token::isEmpty);
    index = indexed && hasMatrix ? first.texts() : List.of();
    indexNamesRows = !index.isEmpty() && !SiteLabels.areACount(index);
    if (labelled || indexNamesRows) ids = distinct(labelled ? given : first.cells());
    else ids = IntStream.range(0, table.size()).mapToObj(table::number).toList();
  }

  /** A row's id as the table has it, before repeats are numbered. */
  String written(int row) {
    return labelled ? given.get(row).text() : ids.get(row);
  }

  /** Further orders of one name are numbered from 2. */
  private static List<String> distinct(List<Token> cells) {
    Set<String> taken = new HashSet<>(Token.texts(cells));
    Map<String, Integer> orders = new HashMap<>();
    List<String> ids = new ArrayList<>();
    for (Token cell : cells) {
      if (cell.isEmpty()) throw cell.refuse("the name or id is missing.");
      String id = cell.text();
      for (int order; (order = orders.merge(cell.text(), 1, Integer::sum)) > 1; ) {
        id = cell.text() + " (" + order + ")";
        if (taken.add(id)) break;
      }
      ids.add(id);
    }
    return ids;
  }

  /** Each row as a place of its own. */
  Places apart() {
    boolean counted = !labelled && !indexNamesRows;
    List<List<String>> spellings =
        new ArrayList<>(List.of(counted && !index.isEmpty() ? index : ids));
    if (labelled) spellings.addAll(List.of(Token.texts(given), names));
    if (indexNamesRows) spellings.add(index);
    return Places.apart(spellings, counted && index.isEmpty());
  }

  /** Gives the draft the ways in which a matrix may list the stops, the likeliest first. */
  void describe(Draft draft) {
    // A plan calls stops by their ids, and drivers know them by their names.
    if (table.isFilled(StopColumn.ID) && table.isFilled(StopColumn.NAME))
      table.candidates(StopColumn.NAME).get(0).copied = true;
    if (labelled && !Token.texts(given).equals(ids)) noteRepeats(draft);
    List<Places> ways = draft.matrixPlaces;
    if (table.isChosen(StopColumn.SITE)) {
      List<Token> sites = table.cells(StopColumn.SITE);
      for (Token cell : sites) {
        if (cell.isEmpty()) throw cell.refuse("the site is missing.");
      }
      ways.add(Places.sharing(Token.texts(sites)));
      return;
    }
    ways.add(apart());
    List<List<String>> keys = new ArrayList<>(List.of(Token.texts(given), names));
    List<String> sites = List.of();
    for (TableColumn column : table.candidates(StopColumn.SITE)) {
      keys.add(column.texts());
      if (!column.words.equals("site")) continue;
      sites = column.texts();
      if (hasMatrix && column.role == null) column.role = StopColumn.SITE;
    }
    for (List<String> key : keys.stream().distinct().toList()) {
      if (!hasMatrix || key.contains("")) continue;
      Places shared = Places.sharing(key);
      boolean isKnown = shared.size() == key.size() && apart().spellings().contains(key);
      boolean isKey = key.equals(sites) && !key.equals(Token.texts(given));
      if ((isKey || !isKnown) && shared.agreeWith(draft.positions))
        ways.add(isKey ? 0 : ways.size(), shared);
    }
    draft.reordered = indexNamesRows && index.stream().allMatch(label -> label.matches("\\d+"));
  }

  /** A chain's shops may share a name, but one id cannot be in two places. */
  private void noteRepeats(Draft draft) {
    Places shared = Places.sharing(Token.texts(given));
    int[] first = shared.firstSites();
    Positions positions = draft.positions;
    boolean hasIds = !Token.texts(given).equals(names);
    for (int row = 0; row < ids.size(); row++) {
      int earlier = first[shared.placeOf()[row]];
      boolean moved = positions != null && !positions.coincide(row, earlier) && hasIds;
      Token id = given.get(row);
      if (row != earlier && (moved || draft.depots.contains(row) || draft.depots.contains(earlier)))
        throw id.refuse(
            "%s is repeated; it is also on line %s. Merge the rows, or give each its own id.",
            id, given.get(earlier).line());
    }
    int example = table.rowsWhere(row -> !ids.get(row).equals(written(row))).get(0);
    draft.remarks.add(
        "Repeated names: each row is an order of its own, such as " + draft.id(example));
  }
}
