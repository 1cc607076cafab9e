package org.wolfepack.settings;

import java.util.Locale;

/** A constant that users know by its name in lower case, such as "time-limit". */
public interface Keyed {
  String name();

  default String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
