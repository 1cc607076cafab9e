package org.wolfepack.io.matrix;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.io.columns.ColumnChoices;
import org.wolfepack.io.columns.ListColumn;
import org.wolfepack.io.draft.SiteLabels;
import org.wolfepack.io.text.CsvRows;
import org.wolfepack.io.text.Headings;
import org.wolfepack.io.text.Token;

/**
 * Reads a list with one leg to a row. It knows the columns of their origins, destinations and
 * values.
 *
 * @param pair ArcGIS's column of names such as "Depot - Ana", or -1. Its ids only number its own
 *     rows.
 */
record LegList(MatrixLegs legs, int origin, int destination, int pair, int value) {
  /** Null if this is not the header of a list. */
  static @Nullable LegList of(List<Token> header, MatrixLegs legs, ColumnChoices choices) {
    ListColumn measure = legs.measure;
    List<String> words = Headings.of(header);
    Function<ListColumn, List<Integer>> find =
        role -> choices.position(role, header).map(List::of).orElse(role.findIn(words));
    List<Integer> origins = find.apply(ListColumn.FROM);
    List<Integer> destinations = find.apply(ListColumn.TO);
    List<Integer> values = find.apply(measure);
    if (origins.size() != 1
        || destinations.size() != 1
        || (values.size() != 1 && legs.labels.areAllIn(header))) return null;
    if (values.size() != 1) {
      String among = Token.quote(Token.texts(header));
      String rivals = Token.quote(values.stream().map(at -> header.get(at).text()).toList());
      String fault =
          values.isEmpty()
              ? "there is no " + measure.label() + " column among " + among
              : rivals + " could each be the " + measure.label();
      throw header.get(0).refuse("%s. Choose with --column %s=HEADER.", fault, measure.key());
    }
    choices.meet(ListColumn.TO, header);
    choices.meet(measure, header);
    int pair = choices.meet(ListColumn.FROM, header).isEmpty() ? words.indexOf("name") : -1;
    return new LegList(legs, origins.get(0), destinations.get(0), pair, values.get(0));
  }

  void read(CsvRows rows, MatrixRow header) {
    Token last = header.cell(0);
    legs.heading = header.cell(value).text();
    Set<Integer> order = new LinkedHashSet<>();
    String skipped = "";
    for (MatrixRow row; (row = MatrixRow.next(rows, 0)) != null; ) {
      last = row.cell(0);
      legs.emptyEnd = null;
      if (row.size() > header.size()) throw last.refuse("this row has more cells than the header.");
      int[] ends = ends(row, legs.labels);
      int from = ends[0];
      int to = ends[1];
      if (from == SiteLabels.UNKNOWN || to == SiteLabels.UNKNOWN) {
        if (skipped.isEmpty())
          skipped =
              " Line " + last.line() + " was skipped, as it names a place that is not a stop.";
        continue;
      }
      order.add(from);
      order.add(to);
      if (from == to) continue;
      if (legs.isGiven(from, to)) throw last.refuse(legs.describe(from, to) + " is repeated.");
      if (!row.has(value, header.width())) throw legs.cutOff(last, from, to);
      legs.store(row, value, from, to);
    }
    legs.settle();
    boolean oneWay = complete(last, skipped);
    legs.shape = oneWay ? "a list, the same both ways" : "a list";
    if (!oneWay) legs.fillTriangle(order.stream().mapToInt(site -> site).toArray());
  }

  /**
   * Mirrors a list that gives no pair both ways, and says if it did. In any other, a gap is a
   * fault.
   */
  private boolean complete(Token last, String skipped) {
    int size = legs.size;
    boolean oneWay =
        IntStream.range(0, size * size)
            .noneMatch(
                at -> legs.isGiven(at / size, at % size) && legs.isGiven(at % size, at / size));
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < size; to++) {
        if (from == to || legs.isGiven(from, to)) continue;
        if (!oneWay || !legs.isGiven(to, from))
          throw last.refuse(
              "%s is missing. To forbid the leg, list it as inf.%s",
              legs.describe(from, to), skipped);
        legs.values[from * size + to] = legs.values[to * size + from];
      }
    }
    return oneWay;
  }

  /** The sites at a row's two ends. */
  private int[] ends(MatrixRow row, SiteLabels labels) {
    Token names = row.cell(Math.max(0, pair));
    String text = pair < 0 ? "" : names.text();
    int[] partly = null;
    for (int dash = text.indexOf(" - "); dash >= 0; dash = text.indexOf(" - ", dash + 1)) {
      int[] named = {
        labels.site(names.with(text.substring(0, dash))),
        labels.site(names.with(text.substring(dash + 3)))
      };
      if (named[0] != SiteLabels.UNKNOWN && named[1] != SiteLabels.UNKNOWN) return named;
      if (named[0] != named[1]) partly = named;
    }
    if (partly != null) return partly;
    int[] ends = {labels.site(row.cell(origin)), labels.site(row.cell(destination))};
    if (labels.areCounted() && Math.min(ends[0], ends[1]) == SiteLabels.UNKNOWN)
      throw labels.unlabelled(row.cell(0));
    return ends;
  }
}
