package org.wolfepack.node;

import java.util.Optional;
import org.wolfepack.parallel.Offer;

/** An offer whose result can be had only for a scope in which it holds. */
final class ScopedOffer<R> {
  private final Scope scope;
  private final Offer<R> offer;

  ScopedOffer(Scope scope, Offer<R> offer) {
    this.scope = scope;
    this.offer = offer;
  }

  boolean hasEnded() {
    return offer.hasEnded();
  }

  /** Waits for the result. Empty if there is none, or if it says nothing about {@code present}. */
  Optional<R> within(Scope present) {
    return offer.await().filter(result -> scope.covers(present));
  }

  void withdraw() {
    offer.withdraw();
  }
}
