package org.wolfepack.io.columns;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.wolfepack.io.text.Headings;

/** What a column of some table can hold. */
public interface ColumnRole {
  /** Patterns of the {@link Headings} that people give it, surest first. */
  List<String> headings();

  String name();

  /** The positions of the headings, as words, that fit the surest of those that any does. */
  default List<Integer> findIn(List<String> words) {
    for (String pattern : headings()) {
      Predicate<String> fits = Headings.compiled(pattern).asMatchPredicate();
      List<Integer> found =
          IntStream.range(0, words.size()).filter(at -> fits.test(words.get(at))).boxed().toList();
      if (!found.isEmpty()) return found;
    }
    return List.of();
  }

  default boolean fits(String heading) {
    return !findIn(List.of(heading)).isEmpty();
  }

  /** Whether the first of several columns will do, since the others only describe. */
  default boolean takesFirst() {
    return false;
  }

  /** Its name in messages. */
  default String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  /** Its name for --column. */
  default String key() {
    return label().replace(' ', '-');
  }
}
