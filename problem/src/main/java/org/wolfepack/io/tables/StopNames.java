package org.wolfepack.io.tables;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.wolfepack.io.columns.NamedTable;
import org.wolfepack.io.columns.StopColumn;
import org.wolfepack.io.draft.Draft;
import org.wolfepack.io.draft.Places;
import org.wolfepack.io.draft.Positions;
import org.wolfepack.io.draft.SiteLabels;
import org.wolfepack.io.text.Token;
import org.wolfepack.problem.Figures;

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

  /** The unnamed first column that pandas and R write; empty if there is none. */
  private final List<String> index;

  private final boolean hasMatrix;

  StopNames(NamedTable table, boolean hasMatrix) {
    this.table = table;
    this.hasMatrix = hasMatrix;
    List<Token> named = table.cells(StopColumn.NAME);
    List<Token> codes = table.cells(StopColumn.ID);
    given = isBlank(codes) ? named : codes;
    names = named.isEmpty() ? Collections.nCopies(table.size(), "") : texts(named);
    boolean indexed =
        table.words(0).matches("|unnamed 0")
            && !table.isIgnored(0)
            && table.cellsAt(0).stream().noneMatch(cell -> cell.text().isEmpty());
    index = indexed && hasMatrix ? texts(table.cellsAt(0)) : List.of();

    if (!isBlank(given)) ids = distinct(given);
    else if (!index.isEmpty() && !SiteLabels.areACount(index)) ids = distinct(table.cellsAt(0));
    else
      ids = IntStream.range(0, table.size()).map(table::number).mapToObj(String::valueOf).toList();
  }

  /** A row's id as the table has it, before repeats are numbered. */
  String written(int row) {
    return isBlank(given) ? ids.get(row) : given.get(row).text();
  }

  private static boolean isBlank(List<Token> column) {
    return column.stream().allMatch(cell -> cell.text().isEmpty());
  }

  private static List<String> texts(List<Token> cells) {
    return cells.stream().map(Token::text).toList();
  }

  /** Further orders of one name are numbered from 2. */
  private static List<String> distinct(List<Token> cells) {
    Set<String> taken = new HashSet<>(texts(cells));
    Map<String, Integer> orders = new HashMap<>();
    List<String> ids = new ArrayList<>();
    for (Token cell : cells) {
      if (cell.text().isEmpty()) throw cell.refuse("the name or id is missing.");
      String id = cell.text();
      for (int order = orders.merge(id, 1, Integer::sum);
          order > 1;
          order = orders.merge(cell.text(), 1, Integer::sum)) {
        id = cell.text() + " (" + order + ")";
        if (taken.add(id)) break;
      }
      ids.add(id);
    }
    return ids;
  }

  /** Each row as a place of its own. */
  Places apart() {
    boolean counted = isBlank(given) && (index.isEmpty() || SiteLabels.areACount(index));
    List<List<String>> spellings =
        new ArrayList<>(List.of(counted && !index.isEmpty() ? index : ids));
    if (!isBlank(given)) spellings.addAll(List.of(texts(given), names));
    // An index that only counts says no more than the order of the rows does.
    if (!counted && !index.isEmpty() && !SiteLabels.areACount(index)) spellings.add(index);
    return Places.apart(spellings, counted && index.isEmpty());
  }

  /** Gives the draft the ways in which a matrix may list the stops, the likeliest first. */
  void describe(Draft draft) {
    List<Places> ways = new ArrayList<>(List.of(apart()));
    boolean repeats = !isBlank(given) && !texts(given).equals(ids);
    if (repeats) noteRepeats(draft);
    if (table.isChosen(StopColumn.SITE)) {
      List<Token> sites = table.cells(StopColumn.SITE);
      for (Token cell : sites) {
        if (cell.text().isEmpty()) throw cell.refuse("the site is missing.");
      }
      draft.matrixPlaces = List.of(Places.sharing(texts(sites)));
      return;
    }
    List<List<String>> keys = new ArrayList<>(List.of(texts(given), names));
    List<String> sites = List.of();
    for (int column : table.candidates(StopColumn.SITE)) {
      keys.add(texts(table.cellsAt(column)));
      if (table.words(column).equals("site")) sites = texts(table.cellsAt(column));
      if (table.words(column).equals("site") && hasMatrix) table.use(column, StopColumn.SITE);
    }
    for (List<String> key : keys.stream().distinct().toList()) {
      if (!hasMatrix || key.isEmpty() || key.contains("")) continue;
      Places shared = Places.sharing(key);
      boolean isKnown = shared.size() == key.size() && apart().spellings().contains(key);
      boolean isKey = key.equals(sites) && !key.equals(texts(given));
      if ((isKey || !isKnown) && shared.agreeWith(draft.positions))
        ways.add(isKey ? 0 : ways.size(), shared);
    }
    draft.matrixPlaces = ways;
    draft.reordered =
        !index.isEmpty()
            && index.stream().allMatch(label -> label.matches("\\d+"))
            && !SiteLabels.areACount(index);
  }

  /** A chain's shops may share a name, but one id cannot be in two places. */
  private void noteRepeats(Draft draft) {
    Places shared = Places.sharing(texts(given));
    int[] first = shared.firstSites();
    Positions positions = draft.positions;
    for (int row = 0; row < ids.size(); row++) {
      int earlier = first[shared.placeOf()[row]];
      boolean moved =
          positions != null && !positions.coincide(row, earlier) && !texts(given).equals(names);
      if (row != earlier
          && (moved || draft.depots.contains(row) || draft.depots.contains(earlier))) {
        throw given
            .get(row)
            .refuse(
                "%s is repeated; it is also on line %s. Merge the rows, or give each its own id."
                    .formatted(given.get(row).quoted(), given.get(earlier).line()));
      }
    }
    String example =
        IntStream.range(0, ids.size())
            .filter(row -> !ids.get(row).equals(given.get(row).text()))
            .mapToObj(ids::get)
            .findFirst()
            .orElseThrow();
    draft.remarks.add(
        "Repeated names: each row is an order of its own, such as " + Figures.id(example));
  }
}
