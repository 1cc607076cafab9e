package org.wolfepack.master;

import org.wolfepack.pricing.Priced;

/** The pricing work of one node. */
final class Ledger {
  /** Exact pricing is repeated once so many times its work has been spent on other things. */
  private static final int EXACT_INTERVAL = 3;

  private final Master master;
  private long pricingWork;
  private long exactWork;
  private long workAtExact;

  Ledger(Master master) {
    this.master = master;
  }

  void charge(Priced priced) {
    pricingWork += priced.work();
    if (!priced.complete()) return;
    exactWork = priced.work();
    workAtExact = work();
  }

  long exactWork() {
    return exactWork;
  }

  long work() {
    return pricingWork + master.work();
  }

  /** Only exact pricing shows what the cuts have made it cost, so it is not left out for long. */
  boolean exactIsOverdue() {
    return work() - workAtExact >= EXACT_INTERVAL * exactWork;
  }
}
