package org.wolfepack.heuristic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.wolfepack.formulation.RouteIncumbent;
import org.wolfepack.parallel.Stop;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.RoutingModel;
import org.wolfepack.problem.Solution;
import org.wolfepack.problem.TimeCosts;
import org.wolfepack.problem.VehicleType;
import org.wolfepack.settings.Settings;

class ExtremeFleetsTest {
  private static final double NONE = Double.POSITIVE_INFINITY;
  private static final double DEAR = 1e10;
  private static final Instance TOWN = ExtremeLegsTest.town(4);

  @Test
  void aHugeFixedCostGivesTheFewestRoutesAndDoesNotHideTheLegs() {
    int fewest = TOWN.minRoutes();
    Solution dear = search(TOWN, van(VehicleType.UNLIMITED, DEAR, 1));
    double free = search(TOWN, van(fewest, 0, 1)).cost();
    assertThat(dear.routes()).hasSize(fewest);
    assertThat(dear.cost() - fewest * DEAR).isCloseTo(free, within(0.005 * free));
  }

  @Test
  void aDearVehicleIsTakenOnlyWhereTheOthersDoNotSuffice() {
    int fewest = TOWN.minRoutes();
    VehicleType hired = van(VehicleType.UNLIMITED, DEAR, 1);
    assertThat(search(TOWN, hired, van(fewest, 0, 1)).cost()).isLessThan(DEAR);
    assertThat(search(TOWN, hired, van(fewest - 1, 0, 1)).cost()).isBetween(DEAR, 1.5 * DEAR);
  }

  @Test
  void withARateOfZeroItStillPacksAndAvoidsForbiddenLegs() {
    Instance sparse = ExtremeLegs.replacing(TOWN, 0.5, Instance.FORBIDDEN, 1);
    assertThat(search(sparse, van(VehicleType.UNLIMITED, 1, 0)).cost()).isEqualTo(TOWN.minRoutes());
    assertThat(search(sparse, van(TOWN.minRoutes(), 0, 0)).cost()).isZero();
  }

  private static VehicleType van(int count, double fixedCost, double rate) {
    return new VehicleType(
        "van",
        count,
        TOWN.capacity(),
        VehicleType.NO_LIMIT,
        0,
        0,
        fixedCost,
        rate,
        0,
        NONE,
        NONE,
        NONE,
        Set.of(),
        List.of(),
        TimeCosts.FREE,
        VehicleType.UNLIMITED,
        Double.POSITIVE_INFINITY,
        0);
  }

  private static Solution search(Instance town, VehicleType... fleet) {
    RoutingModel plain = town.model();
    RoutingModel model =
        RoutingModel.of(
            plain.sites(),
            plain.customers(),
            plain.distances(),
            plain.times(),
            List.of(fleet),
            plain.notation());
    Instance instance = Instance.of("town", model, town.fleet());
    RouteIncumbent incumbent = new RouteIncumbent(instance, NONE, found -> {});
    PrimalSearch search = new PrimalSearch(instance, Settings.DEFAULTS, 1, incumbent);
    for (int step = 0; step < 200; step++) search.step(Stop.NEVER);
    assertThat(incumbent.best()).isNotNull();
    return incumbent.best();
  }
}
