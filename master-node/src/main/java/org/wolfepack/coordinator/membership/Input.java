package org.wolfepack.coordinator.membership;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wolfepack.protocol.Order;
import org.wolfepack.protocol.Report;

/** All that the coordinator reacts to. Workers are numbered by connection; the local one is 0. */
public sealed interface Input {
  int LOCAL = 0;

  /** Its peers send it pieces at {@code address}. Of its threads it lends so many, for now. */
  record Joined(
      int worker, String name, String address, int threads, int lent, Consumer<Order> outbox)
      implements Input {
    /** One that has no other solve. */
    public Joined(int worker, String name, String address, int threads, Consumer<Order> outbox) {
      this(worker, name, address, threads, threads, outbox);
    }
  }

  /** A worker is gone; {@code fault} says how, and is null if it said goodbye. */
  record Left(int worker, @Nullable String fault) implements Input {}

  /** Other solves have come or gone, and this one now has so many of a worker's threads. */
  record Reshared(int worker, int threads) implements Input {}

  record Received(int worker, Report report, int bytes) implements Input {}

  /** Workers can join from now on, and those that are waiting will within so long. */
  record Listening(double joiningSeconds) implements Input {}

  record Tick() implements Input {}

  record CancelSolve() implements Input {}

  /** Something that the solve cannot do without has failed. */
  record Broken(String error) implements Input {}
}
