package org.wolfepack.io.matrix;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.wolfepack.io.columns.ColumnChoices;
import org.wolfepack.io.columns.ListColumn;
import org.wolfepack.io.draft.Distances;
import org.wolfepack.io.draft.Draft;
import org.wolfepack.io.draft.Places;
import org.wolfepack.io.draft.SiteLabels;
import org.wolfepack.io.text.CsvRows;
import org.wolfepack.io.text.NumberStyle;
import org.wolfepack.io.text.TextFile;
import org.wolfepack.io.text.Token;

/**
 * Distances or travel times from a CSV file or a sheet: a square table whose rows are origins, with
 * or without labels, or a list with columns from, to and distance. {@link DistanceCells} says which
 * cells forbid a leg.
 */
public record MatrixReader(TextFile text, SiteLabels labels, char separator) {
  /** Few, since each line of a large matrix is long. */
  static final int SAMPLED_LINES = 12;

  /** Reads the values between the places, and gives the draft their unit and any warnings. */
  public static Distances read(
      TextFile text, ListColumn measure, Places places, ColumnChoices choices, Draft draft) {
    char separator = text.isSheet() ? '\t' : separatorOf(text.peek(SAMPLED_LINES));
    MatrixReader reader = new MatrixReader(text, new SiteLabels(places), separator);
    MatrixLegs legs = new MatrixLegs(text.path(), measure, reader.labels, separator);
    List<String> warnings = new ArrayList<>();
    reader.fill(legs, choices, warnings);
    legs.reportUnit(draft);
    draft.warnings.addAll(warnings);
    if (draft.reordered && !legs.labelled)
      throw text.refuse(
          "this matrix has no labels, and the index of the stops shows that they were sorted or filtered. Save it with its labels, or add --ignore %s if it follows the rows as they are now.",
          Token.quote(ColumnChoices.label(draft.header, 0)));
    return Distances.matrix(
        text.path().getFileName() + " (" + legs.shape + ")", legs.values, legs.size);
  }

  /** The first separator that splits the last sampled lines, which are past any title. */
  private static char separatorOf(List<Token> sample) {
    List<Token> lines =
        sample.stream()
            .filter(line -> line.text().chars().anyMatch(Character::isLetterOrDigit))
            .toList();
    for (char separator : CsvRows.SEPARATORS.toCharArray()) {
      int from = lines.size() / 2;
      long split =
          IntStream.range(from, lines.size()).filter(at -> splits(lines, at, separator)).count();
      if (2 * split > lines.size() - from) return separator;
    }
    return ' ';
  }

  /** The last rows of an upper triangle have a label and then only empty cells. */
  private static boolean splits(List<Token> lines, int at, char separator) {
    return CsvRows.trial(lines, at, separator).size() > 1
        || lines.get(at).text().endsWith(String.valueOf(separator).repeat(2));
  }

  private void fill(MatrixLegs legs, ColumnChoices choices, List<String> warnings) {
    List<Token> lines = text.peek(SAMPLED_LINES);
    List<List<Token>> sample = CsvRows.trials(lines, separator);
    if (sample.stream().allMatch(List::isEmpty))
      throw text.refuse("there are no distances in this file.");
    int start = 0;
    while (start + 1 < sample.size() && isTitle(sample.get(start), sample)) start++;
    CsvRows rows = new CsvRows(text, lines.get(start), separator);
    MatrixRow first = MatrixRow.next(rows, 0);
    if (first == null) throw lines.get(start).refuse("there are no distances in this file.");
    LegList list = LegList.of(first.cells(), legs, choices);
    int margin = margin(sample.subList(start, sample.size()), first);
    if (list != null) list.read(rows, first);
    else new SquareMatrix(legs, labels, warnings).read(rows, first, margin);
    legs.refuseEmptyEnd();
  }

  /** A short row of words. Wider rows are data or labels, and a fault in them must be reported. */
  private boolean isTitle(List<Token> row, List<List<Token>> sample) {
    int width = sample.stream().mapToInt(List::size).max().orElse(0);
    if (row.isEmpty()) return true;
    if (row.size() > 1 && row.stream().allMatch(MatrixReader::isDistance)) return false;
    if (separator == ' ') {
      return row.stream()
          .noneMatch(cell -> labels.site(cell) != SiteLabels.UNKNOWN || cell.isNumber());
    }
    return !NumberStyle.isNumber(row.get(0))
        && (row.size() == 1 || row.size() < width - 1)
        && labels.site(row.get(0)) == SiteLabels.UNKNOWN;
  }

  private static boolean isDistance(Token cell) {
    return cell.isEmpty() || cell.forbidsLeg() || NumberStyle.isNumber(cell);
  }

  /** How many empty columns there are to the left of the table, which has a column per site. */
  private int margin(List<List<Token>> sample, MatrixRow top) {
    int widest = sample.stream().mapToInt(List::size).reduce(top.width(), Math::max);
    return sample.stream()
        .filter(row -> !row.isEmpty())
        .mapToInt(MatrixRow::indent)
        .reduce(Math.max(0, widest - labels.size()), Math::min);
  }
}
