package org.wolfepack.coordinator.machines;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SharesTest {
  private static List<Machine> machines(int... threads) {
    return IntStream.of(threads).mapToObj(count -> new Machine("", "", count, null)).toList();
  }

  private static Tenant tenant(Appetite appetite) {
    return new Tenant(0, appetite, input -> {});
  }

  private static List<Integer> held(Tenant tenant, List<Machine> machines) {
    return machines.stream().map(tenant::heldOn).toList();
  }

  @Test
  void aNewSolveGetsTheLastMachinesWholeAndGivesThemBack() {
    List<Machine> machines = machines(0, 4, 4, 4, 4);
    Tenant first = tenant(Appetite.ALL);
    Tenant second = tenant(Appetite.ALL);
    Shares.balance(machines, List.of(first));
    Shares.balance(machines, List.of(first, second));
    assertThat(held(first, machines)).containsExactly(0, 4, 4, 0, 0);
    assertThat(held(second, machines)).containsExactly(0, 0, 0, 4, 4);

    Shares.balance(machines, List.of(first));
    assertThat(held(first, machines)).containsExactly(0, 4, 4, 4, 4);
  }

  @Test
  void whatOneSolveDoesNotWantGoesToTheOther() {
    List<Machine> machines = machines(8, 8);
    Tenant modest = tenant(new Appetite(1, 2));
    Tenant greedy = tenant(Appetite.ALL);
    Shares.balance(machines, List.of(modest, greedy));
    assertThat(held(modest, machines)).containsExactly(2, 0);
    assertThat(held(greedy, machines)).containsExactly(6, 8);
  }

  @Test
  void asSolvesComeAndGoSharesStayEqualAndNoThreadIsIdleOrLentTwiceWithoutNeed() {
    Random random = new Random(1);
    for (int round = 0; round < 200; round++) {
      List<Machine> machines = machines(random.ints(1 + random.nextInt(4), 1, 5).toArray());
      int threads = machines.stream().mapToInt(machine -> machine.threads).sum();
      List<Tenant> tenants = new ArrayList<>();
      for (int step = 0; step < 30; step++) {
        if (tenants.size() > 1 && random.nextBoolean())
          tenants.remove(random.nextInt(tenants.size()));
        else tenants.add(tenant(Appetite.ALL));
        Shares.balance(machines, tenants);

        List<Integer> totals =
            tenants.stream()
                .map(each -> each.held.values().stream().reduce(0, Integer::sum))
                .toList();
        assertThat(Collections.min(totals))
            .isPositive()
            .isGreaterThanOrEqualTo(Collections.max(totals) - 1);
        assertThat(totals.stream().reduce(0, Integer::sum))
            .isEqualTo(Math.max(threads, tenants.size()));
        for (Machine machine : machines)
          assertThat(tenants.stream().mapToInt(each -> each.heldOn(machine)).sum())
              .isGreaterThanOrEqualTo(machine.threads);
      }
    }
  }
}
