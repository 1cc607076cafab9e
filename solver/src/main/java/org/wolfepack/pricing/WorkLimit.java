package org.wolfepack.pricing;

/**
 * How much a labelling may do before it gives up. It also gives up before it fills the heap.
 *
 * @param work extensions, dominance tests and join tests, each some nanoseconds
 * @param expectedWork what the last such job took, as a guide to scheduling
 */
public record WorkLimit(long labels, long work, long expectedWork) {
  public static final WorkLimit UNLIMITED = new WorkLimit(Long.MAX_VALUE, Long.MAX_VALUE, 0);

  public double expectedSeconds() {
    return expectedWork * 1.2e-8;
  }

  /** For one of so many vehicle types, any of which may need much of the work. */
  public WorkLimit sharedBy(int types) {
    return new WorkLimit(
        labels,
        types == 1 ? work : (long) ((double) work / Math.sqrt(types)),
        expectedWork / types);
  }
}
