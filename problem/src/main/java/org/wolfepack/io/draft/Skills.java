package org.wolfepack.io.draft;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wolfepack.io.text.Token;

/** Reads the cells that say what stops need and what vehicles have. */
public record Skills(boolean listed) {
  /** One cell with commas or semicolons shows that a skill may have several words, in all cells. */
  public static Skills asWrittenIn(Stream<Token> cells) {
    return new Skills(cells.anyMatch(cell -> plain(cell).matches("(?s).*[,;].*")));
  }

  /** In lower case. */
  public Set<String> of(Token cell) {
    if (cell.isNothing()) return Set.of();
    return Stream.of(plain(cell).split(listed ? "[,;|\\n]" : "[\\s|\\[\\]{}'\"]"))
        .map(skill -> skill.replaceAll("[\\s\\[\\]{}'\"]+", " ").strip())
        .filter(skill -> !skill.isEmpty())
        .collect(Collectors.toUnmodifiableSet());
  }

  private static String plain(Token cell) {
    return Normalizer.normalize(cell.text(), Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replaceAll("\\.$", "");
  }
}
