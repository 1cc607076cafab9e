package org.wolfepack.coordinator.machines;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wolfepack.coordinator.membership.Input;
import org.wolfepack.protocol.Mail;
import org.wolfepack.protocol.Order;

/**
 * The books on which solve has which machine. It tells each coordinator of every change.
 * Thread-safe.
 */
final class Lending {
  private static final Logger LOG = LoggerFactory.getLogger(Lending.class);

  private final Machine own;
  private final List<Machine> machines = new ArrayList<>();
  private final List<Tenant> tenants = new ArrayList<>();
  private long lastSolve;
  private boolean listening;

  Lending(Machine own) {
    this.own = own;
    machines.add(own);
  }

  /** The solve gets nothing until it is {@link #seat}ed. */
  synchronized Tenant enrol(Appetite appetite, Consumer<Input> coordinator) {
    return new Tenant(++lastSolve, appetite, coordinator);
  }

  /** {@code local} takes the orders for this process, where every solve has a place. */
  synchronized void seat(Tenant tenant, Consumer<Order> local) {
    tenants.add(tenant);
    Shares.balance(machines, tenants);
    join(tenant, own, Input.LOCAL, local);
    announce();
    if (listening) tenant.coordinator.accept(new Input.Listening(0));
  }

  synchronized void release(Tenant tenant) {
    if (!tenants.remove(tenant)) return;
    for (Machine machine : machines) {
      if (machine.seats.remove(tenant.number) != null && machine.outbox != null)
        machine.outbox.accept(new Mail.ToWorker(tenant.number, new Order.Farewell()));
      if (machine.welcoming == tenant) machine.welcoming = null;
    }
    rebalance();
  }

  synchronized void onListening(double joiningSeconds) {
    listening = true;
    tellAll(new Input.Listening(joiningSeconds));
  }

  synchronized void tellAll(Input input) {
    tenants.forEach(tenant -> tenant.coordinator.accept(input));
  }

  synchronized void onJoined(Machine machine) {
    LOG.info("Worker {} joined with {} thread(s)", machine.name, machine.threads);
    machines.add(machine);
    rebalance();
  }

  void onReport(Machine machine, Mail.ToCoordinator mail, int bytes) {
    Machine.Seat seat = machine.seats.get(mail.solve());
    if (seat == null) return;
    seat.tenant().coordinator.accept(new Input.Received(seat.worker(), mail.report(), bytes));
    if (machine.welcoming != seat.tenant()) return;
    synchronized (this) {
      if (machine.welcoming == seat.tenant()) machine.welcoming = null;
      announce();
    }
  }

  /** {@code fault} is null if it said goodbye. */
  synchronized void onLeft(Machine machine, @Nullable String fault) {
    if (!machines.remove(machine)) return;
    if (fault == null) LOG.info("Worker {} left and handed back its tasks", machine.name);
    else LOG.warn("Worker {} is lost ({}); its tasks go to others", machine.name, fault);
    machine
        .seats
        .values()
        .forEach(seat -> seat.tenant().coordinator.accept(new Input.Left(seat.worker(), fault)));
    machine.seats.clear();
    tenants.forEach(tenant -> tenant.held.remove(machine));
    rebalance();
    Tenant suspect = machine.welcoming;
    if (suspect == null || fault == null) return;
    suspect.lossesByName.merge(machine.name, 1, Integer::sum);
    if (suspect.isBarredFrom(machine.name) && suspect.held.isEmpty())
      suspect.coordinator.accept(new Input.Broken("No worker could take in the problem: " + fault));
  }

  synchronized void onAllLost(String fault) {
    List.copyOf(machines.subList(1, machines.size())).forEach(machine -> onLeft(machine, fault));
  }

  synchronized List<MachineState> states() {
    List<MachineState> states = new ArrayList<>();
    for (Machine machine : machines) {
      Map<Long, Integer> lent = new TreeMap<>();
      machine.seats.forEach((solve, seat) -> lent.put(solve, seat.threads()));
      states.add(new MachineState(machine.name, machine != own, machine.threads, lent));
    }
    return states;
  }

  private void rebalance() {
    Shares.balance(machines, tenants);
    announce();
  }

  private void announce() {
    for (Machine machine : machines) tenants.forEach(tenant -> announce(tenant, machine));
  }

  private void announce(Tenant tenant, Machine machine) {
    int threads = tenant.heldOn(machine);
    Machine.Seat seat = machine.seats.get(tenant.number);
    Consumer<Mail.ToWorker> outbox = machine.outbox;
    if (seat != null && seat.threads() != threads) {
      machine.seats.put(tenant.number, new Machine.Seat(tenant, seat.worker(), threads));
      tenant.coordinator.accept(new Input.Reshared(seat.worker(), threads));
    } else if (seat == null && threads > 0 && outbox != null && machine.welcoming == null) {
      machine.welcoming = tenant;
      join(tenant, machine, ++tenant.lastWorker, order -> send(tenant, machine, outbox, order));
    }
  }

  private static void join(Tenant tenant, Machine machine, int worker, Consumer<Order> outbox) {
    int lent = tenant.heldOn(machine);
    machine.seats.put(tenant.number, new Machine.Seat(tenant, worker, lent));
    tenant.coordinator.accept(
        new Input.Joined(
            worker, machine.name, machine.address, tenant.mostOn(machine), lent, outbox));
  }

  /** Under the lock, so that no welcome can follow its solve's farewell. */
  private synchronized void send(
      Tenant tenant, Machine machine, Consumer<Mail.ToWorker> outbox, Order order) {
    if (machine.seats.containsKey(tenant.number))
      outbox.accept(new Mail.ToWorker(tenant.number, order));
  }
}
