package org.wolfepack.coordinator.machines;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.wolfepack.coordinator.membership.Input;
import org.wolfepack.protocol.Mail;
import org.wolfepack.protocol.Order;
import org.wolfepack.protocol.Report;
import org.wolfepack.protocol.Usage;

class LendingTest {
  private final Lending lending = new Lending(new Machine("own", "", 0, null));
  private final List<Mail.ToWorker> sent = new ArrayList<>();

  private Tenant seat(List<Input> inputs) {
    Tenant tenant = lending.enrol(Appetite.ALL, inputs::add);
    lending.seat(tenant, order -> {});
    return tenant;
  }

  private Machine join() {
    Machine machine = new Machine("worker", "", 2, sent::add);
    lending.onJoined(machine);
    return machine;
  }

  private void answer(Machine machine, Tenant tenant) {
    lending.onReport(
        machine, new Mail.ToCoordinator(tenant.number, new Report.Pong(0, Usage.NONE)), 0);
  }

  @Test
  void aProblemThatKeepsBreakingTheLinkEndsItsOwnSolveOnly() {
    List<Input> small = new ArrayList<>();
    List<Input> huge = new ArrayList<>();
    Tenant sound = seat(small);
    seat(huge);
    for (int tries = 0; tries < 3; tries++) {
      Machine machine = join();
      answer(machine, sound);
      lending.onLeft(machine, "a message is over the limit");
    }
    Machine last = join();

    assertThat(huge)
        .last()
        .isEqualTo(
            new Input.Broken("No worker could take in the problem: a message is over the limit"));
    assertThat(small).noneMatch(Input.Broken.class::isInstance);
    assertThat(sound.heldOn(last)).isEqualTo(2);
  }

  @Test
  void nothingCrossesForASolveAfterItsFarewell() {
    List<Input> inputs = new ArrayList<>();
    Tenant tenant = seat(inputs);
    Machine machine = join();
    Input.Joined joined = (Input.Joined) inputs.get(1);
    lending.release(tenant);
    joined.outbox().accept(new Order.Cancel(1));
    answer(machine, tenant);

    assertThat(sent).containsExactly(new Mail.ToWorker(tenant.number, new Order.Farewell()));
    assertThat(inputs).last().isSameAs(joined);
  }
}
