package org.wolfepack.io.options;

import org.jspecify.annotations.Nullable;

/**
 * What the user says of the day's rules. Null leaves the matter to the files.
 *
 * @param buffer as typed: by how much earlier each stop's window is to close
 * @param servesMost whether any stop may be left out, and the most are to be served
 */
public record DayOptions(
    @Nullable Double hourlyCost,
    @Nullable String buffer,
    boolean backhaulsLast,
    boolean servesMost) {
  public static final DayOptions NONE = new DayOptions(null, null, false, false);
}
