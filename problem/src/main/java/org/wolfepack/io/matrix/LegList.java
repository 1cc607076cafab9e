package org.wolfepack.io.matrix;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wolfepack.io.columns.ColumnChoices;
import org.wolfepack.io.columns.ListColumn;
import org.wolfepack.io.draft.SiteLabels;
import org.wolfepack.io.text.Headings;
import org.wolfepack.io.text.Token;

/**
 * Where a list of legs has its origins, destinations and values.
 *
 * @param pair ArcGIS's column of names such as "Depot - Ana", or -1. Its ids only number its own
 *     rows.
 */
record LegList(int from, int to, int pair, int value) {
  /** Null if this is not the header of a list. */
  static @Nullable LegList of(
      List<Token> header, ListColumn measure, SiteLabels labels, ColumnChoices choices) {
    List<Integer> origins = find(ListColumn.FROM, header, choices);
    List<Integer> destinations = find(ListColumn.TO, header, choices);
    List<Integer> values = find(measure, header, choices);
    if (origins.size() != 1
        || destinations.size() != 1
        || (values.size() != 1 && labels.areAllIn(header))) return null;
    choices.meet(List.of(ListColumn.FROM, ListColumn.TO, measure), header);
    if (values.size() != 1) {
      String fault =
          values.isEmpty()
              ? "there is no "
                  + measure.label()
                  + " column among "
                  + Headings.quoted(header.stream())
              : Headings.quoted(values.stream().map(header::get))
                  + " could each be the "
                  + measure.label();
      throw header.get(0).refuse(fault + ". Choose with --column " + measure.key() + "=HEADER.");
    }
    int pair =
        choices.position(ListColumn.FROM, header) < 0 ? Headings.of(header).indexOf("name") : -1;
    return new LegList(origins.get(0), destinations.get(0), pair, values.get(0));
  }

  private static List<Integer> find(ListColumn role, List<Token> header, ColumnChoices choices) {
    int chosen = choices.position(role, header);
    return chosen >= 0 ? List.of(chosen) : Headings.find(role.headings(), Headings.of(header));
  }

  /** The sites at a row's two ends. */
  int[] ends(MatrixRow row, SiteLabels labels) {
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
    int[] ends = {labels.site(row.cell(from)), labels.site(row.cell(to))};
    if (labels.areCounted() && Math.min(ends[0], ends[1]) == SiteLabels.UNKNOWN)
      throw labels.unlabelled(row.cell(0));
    return ends;
  }
}
