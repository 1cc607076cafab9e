package org.wolfepack.io.matrix;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.wolfepack.io.draft.Draft;
import org.wolfepack.io.draft.SiteLabels;
import org.wolfepack.io.draft.Triangle;
import org.wolfepack.io.draft.Unsupported;
import org.wolfepack.io.text.CsvRows;
import org.wolfepack.io.text.Token;

/** Reads a table whose rows are origins, with or without labels. */
record SquareMatrix(MatrixLegs legs, SiteLabels labels, List<String> warnings) {

  void read(CsvRows rows, MatrixRow top, int margin) {
    MatrixRow first = top.from(Math.min(margin, top.size() - 1));
    if (first.size() > Draft.MAX_CUSTOMERS + 2) throw Unsupported.tooLarge(first.cell(0));
    MatrixRow second = MatrixRow.next(rows, margin);
    int labelsAt = second == null ? 0 : labelColumn(first, second);
    first = first.startingWith(labelsAt);
    second = second == null ? null : second.startingWith(labelsAt);
    MatrixFrame frame = MatrixFrame.of(labels, first, second);
    legs.shape = frame.inWords();
    if (frame.hasHeader() && frame.hasRowLabels() && first.size() > frame.header().size())
      legs.heading = first.cell(0).text();
    legs.labelled = frame.hasHeader() || frame.hasRowLabels();
    Map<Integer, Token> starts = new HashMap<>();
    Token last = first.cell(0);
    MatrixRow row = frame.hasHeader() ? second : first;
    int count = 0;
    UnlabelledRows unlabelled = new UnlabelledRows(frame);
    for (; row != null; count++) {
      last = row.cell(0);
      legs.emptyEnd = null;
      int from = frame.hasRowLabels() ? frame.origin(last, count) : unlabelled.origin(row, count);
      if (from != SiteLabels.UNKNOWN) {
        if (starts.put(from, last) != null)
          throw last.refuse("the row for %s is repeated.", labels.name(from));
        readRow(row, from, frame, first.width());
      }
      row = count == 0 && !frame.hasHeader() ? second : MatrixRow.next(rows, margin);
      if (row != null) row = row.startingWith(labelsAt);
    }
    for (int site = 0; site < labels.size(); site++) {
      if (!starts.containsKey(site))
        throw last.refuse("the file ends with no row for %s.", labels.name(site));
    }
    boolean remarksFollow =
        second != null
            && count < second.size()
            && second.cells().subList(count, second.size()).stream().allMatch(MatrixFrame::isWord);
    if (!frame.hasRowLabels() && count < frame.destinations().length && !remarksFollow) {
      throw last.refuse(
          "there are %s columns but %s rows. Labels of rows belong in the first column.",
          frame.destinations().length, count);
    }
    legs.settle();
    completeSquare(frame.order(), starts);
  }

  /** The first, unless the top row is of labels and the next has its own under a spare heading. */
  private int labelColumn(MatrixRow top, MatrixRow next) {
    if (labels.site(top.cell(0)) == SiteLabels.UNKNOWN || MatrixFrame.isWord(next.cell(0)))
      return 0;
    return IntStream.range(1, next.size())
        .filter(column -> MatrixFrame.isWord(next.cell(column)))
        .filter(column -> labels.site(next.cell(column)) != SiteLabels.UNKNOWN)
        .filter(column -> labels.site(top.cell(column)) == SiteLabels.UNKNOWN)
        .findFirst()
        .orElse(0);
  }

  private void readRow(MatrixRow row, int from, MatrixFrame frame, int topWidth) {
    int[] columns = frame.destinations();
    int skip = frame.hasRowLabels() ? 1 : 0;
    int count = row.size() - skip;
    if (count > columns.length)
      throw row.cell(0).refuse("this row has %s distances, not %s.", count, columns.length);
    int fullWidth = Math.max(topWidth, skip + columns.length);
    for (int column = 0; column < columns.length; column++) {
      int to = columns[column];
      if (to != SiteLabels.UNKNOWN && to != from && row.has(skip + column, fullWidth)) {
        legs.store(row, skip + column, from, to);
      }
    }
  }

  /** Rows may be short only where that leaves out a whole triangle. */
  private void completeSquare(int[] order, Map<Integer, Token> starts) {
    Triangle filled = legs.fillTriangle(order);
    if (filled == null) legs.checkForbiddenTriangle(order, warnings);
    for (int from : order) {
      for (int to : order) {
        if (from == to || legs.isGiven(from, to)) continue;
        // A gap in the filled triangle is only the copy of one in the other.
        if (filled != null && filled.contains(from, to)) continue;
        throw legs.cutOff(Objects.requireNonNull(starts.get(from)), from, to);
      }
    }
  }
}
