package org.wolfepack.io.columns;

import java.util.List;
import java.util.Locale;
import org.wolfepack.io.text.Headings;

/** What a column of some table can hold. */
public interface ColumnRole {
  /** Patterns of the {@link Headings} that people give it, surest first. */
  List<String> headings();

  String name();

  /** Whether a heading, as words, is one of those. */
  default boolean fits(String heading) {
    return !Headings.find(headings(), List.of(heading)).isEmpty();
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
