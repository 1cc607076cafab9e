package org.wolfepack.io.matrix;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.io.draft.DistanceUnit;
import org.wolfepack.io.draft.SiteLabels;
import org.wolfepack.io.text.NumberStyle;
import org.wolfepack.io.text.Token;

/**
 * Which sites the rows and columns of a square table stand for. Ids can be numbers, so labels are
 * told from distances by the first two rows; a wrong guess leaves a row over or short, and the
 * table is then refused.
 *
 * @param header the columns' labels; empty if they follow the instance's order
 * @param destinations the site of each column
 */
record MatrixFrame(
    SiteLabels labels, List<Token> header, boolean hasRowLabels, int[] destinations) {

  static MatrixFrame of(SiteLabels labels, MatrixRow top, @Nullable MatrixRow below) {
    int size = labels.size();
    List<Token> first = top.cells();
    List<Token> second = below == null ? List.of() : below.cells();
    Token corner = first.get(0);
    List<Token> rest = first.subList(1, first.size());
    boolean cornerIsSite = labels.site(corner) != SiteLabels.UNKNOWN;
    boolean cornerIsDiagonal =
        first.size() <= size && below != null && below.cell(1).text().equals(corner.text());
    boolean bareLabels =
        first.size() == size && (labels.areAllIn(first) || labels.merelyCount(first));
    boolean hasHeader =
        2 * rest.stream().filter(MatrixFrame::isWord).count() > rest.size()
            || (size > 1 && labels.areAllIn(rest))
            || (!cornerIsDiagonal
                && (bareLabels || (!cornerIsSite && !NumberStyle.isNumber(corner))));
    if (!hasHeader) {
      boolean labelled =
          cornerIsSite && (Math.max(first.size(), second.size()) > size || isWord(corner));
      return new MatrixFrame(labels, List.of(), labelled, IntStream.range(0, size).toArray());
    }
    // R writes row labels, but no cell above them.
    boolean overhang = !corner.isEmpty() && below != null && overhangs(below, top);
    boolean hasCorner =
        !rest.isEmpty() && !overhang && !bareLabels && (!cornerIsSite || labels.areAllIn(rest));
    List<Token> header = hasCorner ? rest : first;
    return new MatrixFrame(labels, header, hasCorner || overhang, labels.sites(header));
  }

  /** Whether {@code row} has one cell more than the header, though its last ones may be empty. */
  private static boolean overhangs(MatrixRow row, MatrixRow header) {
    return row.size() == header.size() + 1
        || (row.width() == header.width() + 1 && row.cell(0).text().equals(header.cell(0).text()));
  }

  static boolean isWord(Token cell) {
    return cell.text().chars().anyMatch(Character::isLetter)
        && !cell.isNotFinite()
        && !cell.forbidsLeg()
        && !NumberStyle.isNumber(cell)
        && DistanceUnit.namedIn(cell.unit()) == null;
  }

  boolean hasHeader() {
    return !header.isEmpty();
  }

  /** The instance's sites in the order of the columns. */
  int[] order() {
    return IntStream.of(destinations).filter(site -> site != SiteLabels.UNKNOWN).toArray();
  }

  /** The site of the row that starts with {@code label} and has {@code index} rows above it. */
  int origin(Token label, int index) {
    if (!hasRowLabels) {
      if (index < destinations.length) return destinations[index];
      throw label.refuse("this row is one too many for " + destinations.length + " columns.");
    }
    if (index < header.size() && header.get(index).text().equals(label.text())) {
      return destinations[index];
    }
    int site = labels.site(label);
    if (!hasHeader() && site != index) {
      throw label.refuse(
          "the columns have no labels, so the rows must follow the instance's order, and %s does not.",
          label);
    }
    return site;
  }

  String inWords() {
    return hasHeader() && !labels.merelyCount(header)
        ? "matched by label"
        : "in the instance's order";
  }
}
