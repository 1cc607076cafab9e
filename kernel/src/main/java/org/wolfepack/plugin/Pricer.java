package org.wolfepack.plugin;

/**
 * Finds columns of negative reduced cost. Many threads may call it at once, for different nodes.
 */
@FunctionalInterface
public interface Pricer {
  /**
   * Returns columns of the task's type that keep to its restrictions. The last stage should also
   * state a bound, and return a column whenever that bound is clearly negative.
   */
  Pricing price(PricingTask task);

  /** Stages count from 0, and a later one is tried once the earlier ones run dry or gain little. */
  default int stages() {
    return 1;
  }

  /**
   * Into how many parts one pricing of this stage can be split. The parts run on any threads and
   * workers, and between them must cover every column.
   */
  default int mostParts(int stage) {
    return 1;
  }
}
