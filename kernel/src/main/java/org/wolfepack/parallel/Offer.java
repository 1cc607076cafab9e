package org.wolfepack.parallel;

import java.util.Optional;

/** A job that runs elsewhere while its node goes on. It may end without a result. */
public interface Offer<R> {
  /** An offer that nobody took. */
  static <R> Offer<R> declined() {
    return new Offer<>() {
      @Override
      public boolean hasEnded() {
        return true;
      }

      @Override
      public Optional<R> await() {
        return Optional.empty();
      }

      @Override
      public void withdraw() {}
    };
  }

  boolean hasEnded();

  /** Waits for the end. Empty if the job was declined, withdrawn or lost, or failed. */
  Optional<R> await();

  /** Frees the thread that runs the job. Offers end with their node anyway. */
  void withdraw();
}
