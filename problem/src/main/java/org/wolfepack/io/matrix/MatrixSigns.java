package org.wolfepack.io.matrix;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.wolfepack.io.columns.ListColumn;
import org.wolfepack.io.text.CsvRows;
import org.wolfepack.io.text.Headings;
import org.wolfepack.io.text.TextFile;
import org.wolfepack.io.text.Token;

/** Tells from its first rows whether a sheet holds a matrix. */
public final class MatrixSigns {
  private static final int SAMPLED_LINES = 12;

  private MatrixSigns() {}

  public static boolean areOn(TextFile sheet) {
    List<Token> lines = sheet.peek(SAMPLED_LINES);
    List<List<Token>> rows =
        IntStream.range(0, lines.size()).mapToObj(at -> CsvRows.trial(lines, at, '\t')).toList();
    for (int top = 0; top + 2 < rows.size(); top++) {
      if (headsAList(rows.get(top))) return true;
      List<List<Token>> block = rows.subList(top, Math.min(rows.size(), top + 4));
      for (int left = 0; left < 3; left++) {
        if (hasZeroDiagonal(block, left) || repeatsItsLabels(block, left)) return true;
      }
    }
    return false;
  }

  private static boolean headsAList(List<Token> header) {
    List<String> words = Headings.of(header);
    Predicate<ListColumn> has = role -> !Headings.find(role.headings(), words).isEmpty();
    return has.test(ListColumn.FROM)
        && has.test(ListColumn.TO)
        && (has.test(ListColumn.DISTANCE) || has.test(ListColumn.TIME));
  }

  private static boolean hasZeroDiagonal(List<List<Token>> block, int left) {
    return IntStream.range(0, block.size())
        .allMatch(
            row ->
                text(block.get(row), left + row).equals("0")
                    && block.get(row).stream().filter(cell -> cell.text().equals("0")).count() < 3);
  }

  private static boolean repeatsItsLabels(List<List<Token>> block, int left) {
    return block.size() == 4
        && IntStream.range(1, 4)
            .allMatch(
                row ->
                    !text(block.get(row), left).isEmpty()
                        && text(block.get(row), left).equals(text(block.get(0), left + row)));
  }

  private static String text(List<Token> row, int column) {
    return column < row.size() ? row.get(column).text() : "";
  }
}
