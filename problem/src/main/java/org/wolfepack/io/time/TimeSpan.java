package org.wolfepack.io.time;

import java.util.function.DoubleConsumer;

/**
 * A length of time that waits for the units to be known.
 *
 * @param keep takes it in the problem's unit
 */
public record TimeSpan(Purpose purpose, TimeCell time, DoubleConsumer keep) {
  public enum Purpose {
    SERVICE,
    LONGEST_ROUTE
  }
}
