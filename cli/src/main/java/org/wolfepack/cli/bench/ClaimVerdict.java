package org.wolfepack.cli.bench;

import org.wolfepack.settings.Keyed;

/** What {@code bench} makes of one run. */
enum ClaimVerdict implements Keyed {
  /** The search ran to its end, and nothing contradicts it. */
  PROVED,
  /** It stopped early, and nothing contradicts it. */
  OPEN,
  WRONG,
  /** It gave no result. */
  FAILED
}
