package org.wolfepack.io;

import java.util.List;
import java.util.stream.IntStream;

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

  static MatrixFrame of(SiteLabels labels, List<Token> first, List<Token> second) {
    int size = labels.size();
    Token corner = first.get(0);
    List<Token> rest = first.subList(1, first.size());
    boolean cornerIsSite = labels.site(corner) != SiteLabels.UNKNOWN;
    boolean cornerIsDiagonal =
        first.size() == size && second.size() > 1 && second.get(1).text().equals(corner.text());
    boolean bareLabels =
        first.size() == size && (labels.areAllIn(first) || labels.merelyCount(first));
    boolean hasHeader =
        2 * rest.stream().filter(MatrixFrame::isWord).count() > rest.size()
            || (size > 1 && labels.areAllIn(rest))
            || (!cornerIsDiagonal
                && (bareLabels || (!cornerIsSite && !NumberStyle.isNumber(corner))));
    if (!hasHeader) {
      boolean labelled = cornerIsSite && (first.size() > size || isWord(corner));
      return new MatrixFrame(labels, List.of(), labelled, IntStream.range(0, size).toArray());
    }
    // R writes row labels, but no cell above them.
    boolean overhang = !corner.text().isEmpty() && second.size() == first.size() + 1;
    boolean hasCorner =
        !rest.isEmpty() && !overhang && !bareLabels && (!cornerIsSite || labels.areAllIn(rest));
    List<Token> header = hasCorner ? rest : first;
    return new MatrixFrame(labels, header, hasCorner || overhang, labels.sites(header));
  }

  private static boolean isWord(Token cell) {
    return cell.text().chars().anyMatch(Character::isLetter)
        && !cell.isNotFinite()
        && !NumberStyle.isNumber(cell);
  }

  boolean hasHeader() {
    return !header.isEmpty();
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
          "the columns have no labels, so the rows must follow the instance's order, and %s does not."
              .formatted(label.quoted()));
    }
    return site;
  }

  String inWords() {
    return hasHeader() && !labels.merelyCount(header)
        ? "matched by label"
        : "in the instance's order";
  }
}
