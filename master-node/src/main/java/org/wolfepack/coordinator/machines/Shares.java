package org.wolfepack.coordinator.machines;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Divides the threads equally among the solves. It moves as few as it can and keeps a solve's
 * threads on few machines, since each machine needs the problem and the parts of a job are equal.
 */
final class Shares {
  private final List<Machine> machines;
  private final List<Tenant> tenants;

  /** By machine, the threads that are not lent; below 0 if there are more solves than threads. */
  private final Map<Machine, Integer> free = new HashMap<>();

  private Shares(List<Machine> machines, List<Tenant> tenants) {
    this.machines = machines;
    this.tenants = tenants;
    machines.forEach(machine -> free.put(machine, machine.threads));
    for (Tenant tenant : tenants)
      tenant.held.forEach((machine, threads) -> free.merge(machine, -threads, Integer::sum));
  }

  /** Changes what each holds. Both lists start with the oldest. */
  static void balance(List<Machine> machines, List<Tenant> tenants) {
    new Shares(machines, tenants).balance();
  }

  private void balance() {
    Map<Tenant, Integer> quotas = quotas();
    quotas.forEach(this::trim);
    for (Tenant tenant : tenants) {
      for (Machine machine : List.copyOf(tenant.held.keySet())) {
        if (freeOn(machine) < 0 && roomiest(tenant).filter(other -> freeOn(other) > 0).isPresent())
          move(tenant, machine, -1);
      }
    }
    quotas.forEach(this::fill);
    // What one solve cannot use goes to the others, and no solve is left with nothing.
    for (Tenant tenant : tenants) fill(tenant, Integer.MAX_VALUE);
    for (Tenant tenant : tenants) {
      if (tenant.held.isEmpty()) roomiest(tenant).ifPresent(machine -> move(tenant, machine, 1));
    }
  }

  /**
   * Those that want less than an equal share are served first, and the oldest get what does not
   * divide.
   */
  private Map<Tenant, Integer> quotas() {
    List<Tenant> byWant = new ArrayList<>(tenants);
    Collections.reverse(byWant);
    byWant.sort(Comparator.comparingInt(this::wanted));
    int left = machines.stream().mapToInt(machine -> machine.threads).sum();
    Map<Tenant, Integer> quotas = new LinkedHashMap<>();
    for (Tenant tenant : byWant) {
      int quota = Math.min(wanted(tenant), Math.max(1, left / (byWant.size() - quotas.size())));
      quotas.put(tenant, quota);
      left -= quota;
    }
    return quotas;
  }

  private int wanted(Tenant tenant) {
    return machines.stream()
        .map(tenant::mostOn)
        .sorted(Comparator.reverseOrder())
        .limit(tenant.appetite.machines())
        .mapToInt(threads -> threads)
        .sum();
  }

  /** It leaves first where it has least, and then the machines that joined last. */
  private void trim(Tenant tenant, int quota) {
    List<Machine> leaving = new ArrayList<>(machines);
    Collections.reverse(leaving);
    leaving.sort(Comparator.comparingInt(tenant::heldOn));
    int over = total(tenant) - quota;
    for (Machine machine : leaving) {
      int given = Math.min(over, tenant.heldOn(machine));
      if (given <= 0) continue;
      move(tenant, machine, -given);
      over -= given;
    }
  }

  private void fill(Tenant tenant, int quota) {
    List<Machine> preferred = new ArrayList<>(machines);
    preferred.sort(
        Comparator.comparingInt((Machine machine) -> -tenant.heldOn(machine))
            .thenComparingInt(machine -> -freeOn(machine)));
    int under = quota - total(tenant);
    for (Machine machine : preferred) {
      if (tenant.heldOn(machine) == 0 && tenant.held.size() >= tenant.appetite.machines()) return;
      int taken =
          Math.min(
              under, Math.min(freeOn(machine), tenant.mostOn(machine) - tenant.heldOn(machine)));
      if (taken <= 0) continue;
      move(tenant, machine, taken);
      under -= taken;
    }
  }

  private Optional<Machine> roomiest(Tenant tenant) {
    return machines.stream()
        .filter(machine -> tenant.mostOn(machine) > 0)
        .max(Comparator.comparingInt(this::freeOn));
  }

  private void move(Tenant tenant, Machine machine, int threads) {
    tenant.held.merge(machine, threads, Integer::sum);
    tenant.held.remove(machine, 0);
    free.merge(machine, -threads, Integer::sum);
  }

  private int freeOn(Machine machine) {
    return free.getOrDefault(machine, 0);
  }

  private static int total(Tenant tenant) {
    return tenant.held.values().stream().mapToInt(threads -> threads).sum();
  }
}
