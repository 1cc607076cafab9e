package org.wolfepack.io.matrix;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.wolfepack.io.draft.SiteLabels;
import org.wolfepack.io.text.CsvRows;
import org.wolfepack.io.text.Token;

/** Reads a list with one leg to a row. */
record ListMatrix(MatrixLegs legs, SiteLabels labels) {
  void read(CsvRows rows, MatrixRow header, LegList list) {
    int size = labels.size();
    Token last = header.cell(0);
    legs.heading = header.cell(list.value()).text();
    Set<Integer> order = new LinkedHashSet<>();
    String skipped = "";
    for (MatrixRow row; (row = MatrixRow.next(rows, 0)) != null; ) {
      last = row.cell(0);
      legs.emptyEnd = null;
      if (row.size() > header.size()) throw last.refuse("this row has more cells than the header.");
      int[] ends = list.ends(row, labels);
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
      if (!row.has(list.value(), header.width()))
        throw last.refuse(legs.describe(from, to) + MatrixLegs.SHORT_ROW);
      legs.store(row, list.value(), from, to);
    }
    legs.settle();
    // A list that gives some pair both ways is asymmetric, so a gap in it is a fault.
    boolean oneWay =
        IntStream.range(0, size * size)
            .noneMatch(
                at -> legs.isGiven(at / size, at % size) && legs.isGiven(at % size, at / size));
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < size; to++) {
        if (from == to || legs.isGiven(from, to)) continue;
        if (!oneWay || !legs.isGiven(to, from)) {
          throw last.refuse(
              legs.describe(from, to)
                  + " is missing. To forbid the leg, list it as inf."
                  + skipped);
        }
        legs.values[from * size + to] = legs.values[to * size + from];
      }
    }
    legs.shape = oneWay ? "a list, the same both ways" : "a list";
    if (!oneWay) legs.fillTriangle(order.stream().mapToInt(site -> site).toArray());
  }
}
