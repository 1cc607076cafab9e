package org.wolfepack.pricing;

/**
 * How much a labelling may do before it gives up. It also gives up before it fills the heap.
 *
 * @param work extensions, dominance tests and join tests, each some nanoseconds
 * @param expectedWork what the last such job took, as a guide to scheduling
 * @param expectedByVertex how that was spread, as a guide to dividing the job; may be empty
 */
public record WorkLimit(long labels, long work, long expectedWork, int[] expectedByVertex) {
  public static final WorkLimit UNLIMITED = new WorkLimit(Long.MAX_VALUE, Long.MAX_VALUE, 0);

  public WorkLimit(long labels, long work, long expectedWork) {
    this(labels, work, expectedWork, new int[0]);
  }

  public double expectedSeconds() {
    return seconds(expectedWork);
  }

  /** About how long one thread takes over so much work. */
  public static double seconds(long work) {
    return work * 1.2e-8;
  }

  /** For one of so many vehicle types, any of which may need much of the work. */
  public WorkLimit sharedBy(int types) {
    return new WorkLimit(
        labels,
        types == 1 ? work : (long) ((double) work / Math.sqrt(types)),
        expectedWork / types,
        expectedByVertex);
  }
}
