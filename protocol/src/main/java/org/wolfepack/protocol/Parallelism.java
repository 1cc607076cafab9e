package org.wolfepack.protocol;

/** What other processes are given. */
public enum Parallelism {
  /** Whole nodes while there are enough, and otherwise the jobs that are worth sending. */
  AUTO,
  /** Only jobs: every node is solved by the coordinator. */
  PRICING,
  /** Only whole nodes. */
  NODES
}
