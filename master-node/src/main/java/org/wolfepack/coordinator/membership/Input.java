package org.wolfepack.coordinator.membership;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wolfepack.protocol.Order;
import org.wolfepack.protocol.Report;

/** All that the coordinator reacts to. Workers are numbered by connection; the local one is 0. */
public sealed interface Input {
  int LOCAL = 0;

  /** Its peers send it pieces at {@code address}. */
  record Joined(int worker, String name, String address, int threads, Consumer<Order> outbox)
      implements Input {}

  /** A worker is gone; {@code fault} says how, and is null if it said goodbye. */
  record Left(int worker, @Nullable String fault) implements Input {}

  record Received(int worker, Report report, int bytes) implements Input {}

  /** Workers can join from now on. */
  record Listening() implements Input {}

  record Tick() implements Input {}

  record CancelSolve() implements Input {}

  /** Something that the solve cannot do without has failed. */
  record Broken(String error) implements Input {}
}
