package org.wolfepack.protocol;

/** What crosses a link, which several solves may share. A coordinator numbers its solves. */
public sealed interface Mail {
  record ToWorker(long solve, Order order) implements Mail {}

  record ToCoordinator(long solve, Report report) implements Mail {}
}
