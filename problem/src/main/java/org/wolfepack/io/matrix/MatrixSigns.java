package org.wolfepack.io.matrix;

import java.util.Collections;
import java.util.List;
import org.wolfepack.io.columns.ListColumn;
import org.wolfepack.io.columns.TableHeader;
import org.wolfepack.io.text.CsvRows;
import org.wolfepack.io.text.TextFile;
import org.wolfepack.io.text.Token;

/** Tells from its first rows whether a sheet holds a matrix. */
public final class MatrixSigns {

  private MatrixSigns() {}

  public static boolean areOn(TextFile sheet) {
    List<List<Token>> rows = CsvRows.trials(sheet.peek(MatrixReader.SAMPLED_LINES), '\t');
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
    TableHeader names = new TableHeader(header, '\t', 0);
    return names.has(ListColumn.FROM)
        && names.has(ListColumn.TO)
        && names.has(ListColumn.DISTANCE, ListColumn.TIME);
  }

  private static boolean hasZeroDiagonal(List<List<Token>> block, int left) {
    for (int row = 0; row < block.size(); row++) {
      List<Token> numbers = block.get(row).stream().map(Token::withoutUnit).toList();
      int zeros = Collections.frequency(Token.texts(numbers), "0");
      if (zeros > 2 || !text(numbers, left + row).equals("0")) return false;
    }
    return true;
  }

  private static boolean repeatsItsLabels(List<List<Token>> block, int left) {
    for (int row = 1; row < block.size(); row++) {
      String label = text(block.get(row), left);
      if (label.isEmpty() || !label.equals(text(block.get(0), left + row))) return false;
    }
    return block.size() == 4;
  }

  private static String text(List<Token> row, int column) {
    return column < row.size() ? row.get(column).text() : "";
  }
}
