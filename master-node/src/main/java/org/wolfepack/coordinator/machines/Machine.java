package org.wolfepack.coordinator.machines;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wolfepack.protocol.Mail;

/** One process of the cluster, for as long as its link lasts. */
final class Machine {
  final String name;
  final String address;
  final int threads;

  /** Null for the coordinator's own process, where each solve starts its own worker. */
  final @Nullable Consumer<Mail.ToWorker> outbox;

  /** By solve, the place that it has here. Links read this without a lock. */
  final Map<Long, Seat> seats = new ConcurrentHashMap<>();

  /**
   * The solve whose problem is on its way. Problems go one at a time, so that one that breaks the
   * link is known.
   */
  volatile @Nullable Tenant welcoming;

  /** A solve's number for this machine, and the threads that it was last told of. */
  record Seat(Tenant tenant, int worker, int threads) {}

  Machine(String name, String address, int threads, @Nullable Consumer<Mail.ToWorker> outbox) {
    this.name = name;
    this.address = address;
    this.threads = threads;
    this.outbox = outbox;
  }
}
