package org.wolfepack.coordinator.machines;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.wolfepack.coordinator.membership.Input;

/** A solve, as the machines know it. */
public final class Tenant {
  /** A worker that is lost so often while it takes in the problem cannot hold it. */
  private static final int MOST_LOSSES = 3;

  final long number;
  final Appetite appetite;
  final Consumer<Input> coordinator;

  /** The threads that it is lent, by machine. */
  final Map<Machine, Integer> held = new LinkedHashMap<>();

  final Map<String, Integer> lossesByName = new HashMap<>();
  int lastWorker = Input.LOCAL;

  Tenant(long number, Appetite appetite, Consumer<Input> coordinator) {
    this.number = number;
    this.appetite = appetite;
    this.coordinator = coordinator;
  }

  public long number() {
    return number;
  }

  int heldOn(Machine machine) {
    return held.getOrDefault(machine, 0);
  }

  int mostOn(Machine machine) {
    return isBarredFrom(machine.name) ? 0 : Math.min(machine.threads, appetite.threadsEach());
  }

  boolean isBarredFrom(String machine) {
    return lossesByName.getOrDefault(machine, 0) >= MOST_LOSSES;
  }
}
