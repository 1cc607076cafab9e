package org.wolfepack.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ScheduleTest {
  private static final double NEVER = Double.POSITIVE_INFINITY;
  private static final int DAY = 200;

  /** Tries every whole minute, which is enough where all the data are whole. */
  @Test
  void aDriverLeavesWithTheMostSlackAndThenAsLateAsPossible() {
    Random random = new Random(1);
    Route route = Route.of(1, 2, 3);
    int feasible = 0;
    for (int round = 0; round < 3000; round++) {
      RoutingModel model = model(random);
      VehicleType type = model.types().get(0);
      double[] best = null;
      for (int departure = (int) model.opening(type); departure <= DAY; departure++) {
        double[] trial = trial(model, departure);
        if (trial != null && (best == null || Arrays.compare(trial, best) > 0)) best = trial;
      }
      if (best == null) continue;
      feasible++;
      assertThat(Schedule.safest(model, route).departure()).as("round " + round).isEqualTo(best[2]);
    }
    assertThat(feasible).isGreaterThan(300);
  }

  /** The saving, the least slack and the departure; null if it breaks a limit. */
  private static double[] trial(RoutingModel model, int departure) {
    VehicleType type = model.types().get(0);
    double now = departure;
    double slack = NEVER;
    for (int stop = 1; stop <= 3; stop++) {
      Site site = model.sites().get(stop);
      now = Math.max(site.ready(), now + model.time(stop - 1, stop));
      slack = Math.min(slack, site.due() - now);
      now += site.service();
    }
    now += model.time(3, 0);
    slack = Math.min(slack, type.due() - now);
    if (slack < 0 || now - departure > type.maxDuration()) return null;
    return new double[] {0 - type.timeCosts().waiting() * (now - departure), slack, departure};
  }

  private static RoutingModel model(Random random) {
    List<Site> sites = new ArrayList<>(List.of(new Site("0", 0, 0, 0, NEVER, 0, Set.of())));
    for (int stop = 1; stop <= 3; stop++) {
      int ready = random.nextInt(40 * stop);
      double due = random.nextInt(4) == 0 ? NEVER : ready + random.nextInt(60);
      sites.add(new Site("" + stop, 0, 0, ready, due, random.nextInt(8), Set.of()));
    }
    double longest = random.nextBoolean() ? NEVER : 50 + random.nextInt(70);
    VehicleType van =
        new VehicleType(
                "van",
                1,
                1,
                1,
                0,
                0,
                0,
                1,
                random.nextInt(10),
                100 + random.nextInt(100),
                longest,
                NEVER,
                Set.of(),
                List.of(),
                TimeCosts.FREE,
                VehicleType.UNLIMITED,
                Double.POSITIVE_INFINITY,
                0)
            .withCosts(0, 1, TimeCosts.throughout(random.nextInt(3) == 0 ? 1 : 0));
    double[] times = random.ints(16, 1, 15).asDoubleStream().toArray();
    return RoutingModel.of(
        sites, 3, times, times, List.of(van), new Notation(0, 0, true, new int[0], null));
  }
}
