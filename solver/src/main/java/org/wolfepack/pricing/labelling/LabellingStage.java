package org.wolfepack.pricing.labelling;

/**
 * How thoroughly a labelling searches. Only {@link #EXACT} proves anything.
 *
 * @param arcsPerVertex how many of the cheapest arcs into each customer are used
 * @param labelsPerStep how many of the cheapest new labels a customer keeps at each step
 * @param costOnly whether a lighter and cheaper label dominates, whatever it remembers
 */
public record LabellingStage(int arcsPerVertex, int labelsPerStep, boolean costOnly) {
  public static final LabellingStage EXACT =
      new LabellingStage(Integer.MAX_VALUE, Integer.MAX_VALUE, false);

  private static final int WIDE = 25;

  public boolean isExact() {
    return equals(EXACT);
  }

  /** Whether it keeps enough labels to repay a {@link Guide}. */
  boolean isGuided() {
    return labelsPerStep >= WIDE;
  }
}
