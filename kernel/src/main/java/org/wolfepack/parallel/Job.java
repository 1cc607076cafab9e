package org.wolfepack.parallel;

/**
 * Work that any process can do, given the problem. Jobs and their results are immutable records.
 * Running one twice does no harm.
 */
public interface Job<R> {
  /** The task kind under which it is counted, such as "pricing". */
  String kind();

  /** Whether it may be divided into parts; if not, its exchange always has one part. */
  default boolean divisible() {
    return false;
  }

  /** A guess at its time on one thread, to weigh against the cost of sending it. */
  double expectedSeconds();

  /** Does this part of the job. */
  R run(ComputeContext compute, Exchange exchange);
}
