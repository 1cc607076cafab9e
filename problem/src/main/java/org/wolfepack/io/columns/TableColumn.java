package org.wolfepack.io.columns;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.io.text.CsvRows;
import org.wolfepack.io.text.Headings;
import org.wolfepack.io.text.Token;

/** One column of a table, and what has been decided about it. */
public final class TableColumn {
  /** Counted from 0. */
  public final int index;

  public final Token heading;
  public final String label;

  /** Its heading as words, without a unit. A reader may put in what the cells show it to mean. */
  public String words;

  /** The role for which it has been read; null if none. */
  public @Nullable ColumnRole role;

  /** Whether --ignore names it. */
  public boolean ignored;

  /** Whether --only names it, and whether that found one of its values here. */
  public boolean filtered;

  public boolean matched;

  /** Whether plans copy it in spite of its role, since they would not show it otherwise. */
  public boolean copied;

  final Set<ColumnRole> ruledOut = new HashSet<>();
  private final List<List<Token>> rows;

  TableColumn(List<Token> header, int index, List<List<Token>> rows) {
    this.index = index;
    this.rows = rows;
    heading = header.get(index);
    label = ColumnChoices.label(header, index);
    words = Headings.plain(heading.text());
  }

  public List<Token> cells() {
    return CsvRows.column(rows, index);
  }

  public List<String> texts() {
    return Token.texts(cells());
  }

  public boolean any(Predicate<Token> test) {
    return cells().stream().anyMatch(test);
  }

  public boolean all(Predicate<Token> test) {
    return cells().stream().allMatch(test);
  }

  public boolean isFilled() {
    return !all(Token::isEmpty);
  }

  /** Whether its heading is a usual one for any of these roles. */
  public boolean fits(ColumnRole... roles) {
    return Stream.of(roles).anyMatch(each -> each.fits(words));
  }
}
