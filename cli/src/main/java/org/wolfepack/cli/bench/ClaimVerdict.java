package org.wolfepack.cli.bench;

import java.util.Locale;

/** What {@code bench} makes of one run. */
enum ClaimVerdict {
  /** The search ran to its end, and nothing contradicts it. */
  PROVED,
  /** It stopped early, and nothing contradicts it. */
  OPEN,
  WRONG,
  /** It gave no result. */
  FAILED;

  String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
