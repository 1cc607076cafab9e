package org.wolfepack.io.columns;

import java.util.List;
import java.util.Locale;

/** What a column of some table can hold. */
public interface ColumnRole {
  /** Patterns of the {@link Headings} that people give it, surest first. */
  List<String> headings();

  String name();

  /** Its name in messages. */
  default String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  /** Its name for --column. */
  default String key() {
    return label().replace(' ', '-');
  }
}
