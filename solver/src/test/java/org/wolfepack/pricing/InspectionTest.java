package org.wolfepack.pricing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.wolfepack.formulation.RoutingRow;
import org.wolfepack.master.Constraint;
import org.wolfepack.master.Duals;
import org.wolfepack.parallel.ThreadTeam;
import org.wolfepack.problem.Route;

class InspectionTest {
  @Test
  void pricesEachRouteAsItsRowsDefineWithAnyMixOfMemories() {
    for (int seed = 0; seed < 150; seed++) {
      RandomPricingCase plain = RandomPricingCase.of(seed);
      SplittableRandom random = new SplittableRandom(seed);
      Duals duals = plain.duals();
      List<Constraint> rows =
          duals.constraints().stream()
              .map(row -> random.nextInt(4) > 0 ? RoutingRow.strengthened(row) : row)
              .toList();
      Duals mixed = new Duals(1, duals.base(), rows, duals.prices(), 0);
      RandomPricingCase problem = new RandomPricingCase(plain.instance(), plain.ng(), mixed);
      RoutePool pool = RoutePool.of(problem.instance(), problem.elementaryRoutes());

      double[] costs =
          new Inspection(problem.instance(), mixed)
              .reducedCosts(pool, problem.compute(ThreadTeam.SOLO, 1));

      assertThat(costs)
          .containsExactly(
              pool.routes().stream().map(Route::stops).mapToDouble(problem::reducedCost).toArray(),
              within(problem.tolerance()));
    }
  }
}
