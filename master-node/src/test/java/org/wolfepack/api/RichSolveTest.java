package org.wolfepack.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class RichSolveTest {
  private static ProblemBuilder town() {
    return Problem.builder()
        .depot("West", 0, 0)
        .depot("East", 20, 0)
        .customer("Ana", 0, 3, 2)
        .customer("Bo", 20, 4, 2)
        .window("Bo", 100, 110)
        .serviceTime("Bo", 5)
        .skills("Bo", "crane");
  }

  @Test
  void routesTellTheirVehiclesAndTimes() throws InterruptedException {
    Problem problem =
        town()
            .vehicles(Vehicles.named("van").start("West").capacity(5).open())
            .vehicles(
                Vehicles.named("lorry")
                    .start("East")
                    .count(1)
                    .costs(10, 2)
                    .skills("crane")
                    .maxDuration(13))
            .build();

    Result result = Solve.run(problem, Options.defaults());

    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.cost()).hasValue(3 + 10 + 2 * 8);
    Route lorry =
        result.routes().stream()
            .filter(route -> route.vehicle().equals("lorry"))
            .findFirst()
            .orElseThrow();
    assertThat(lorry.end()).hasValue("East");
    assertThat(lorry.distance()).isEqualTo(8);
    assertThat(lorry.departure()).hasValue(96);
    assertThat(lorry.duration()).hasValue(13);
    assertThat(lorry.serviceStarts()).containsExactly(100.0);
    assertThat(result.routes())
        .anyMatch(route -> route.end().isEmpty() && route.stops().equals(List.of("Ana")));
  }

  @Test
  void aSkillThatNoVehicleHasMakesItInfeasible() throws InterruptedException {
    assertThat(Solve.run(town().capacity(9).build(), Options.defaults()).status())
        .isEqualTo(Status.INFEASIBLE);
  }

  @Test
  void contradictionsAreRefusedWhereTheyAreGiven() {
    assertThatThrownBy(() -> town().window("Ana", 5, 4))
        .hasMessageContaining("ends at 4.0, before it starts");
    assertThatThrownBy(() -> town().vehicles(Vehicles.named("van").start("Ana")).build())
        .hasMessageContaining("Ana, which is not a depot");
    assertThatThrownBy(() -> town().vehicles(Vehicles.named("van")).build())
        .hasMessageContaining("needs a start");
  }

  @Test
  void tablesAreReadAsOnTheCommandLine() {
    Problem day =
        Problem.reader()
            .fleet(Path.of("../instances/day-fleet.csv"))
            .speed(30)
            .column("demand", "Demand")
            .depots("Depot")
            .read(Path.of("../instances/day-stops.csv"));
    assertThat(day.customers()).hasSize(12);
  }
}
