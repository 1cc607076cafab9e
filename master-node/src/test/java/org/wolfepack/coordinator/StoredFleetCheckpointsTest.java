package org.wolfepack.coordinator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wolfepack.coordinator.request.SolveResult;
import org.wolfepack.io.InstanceReader;
import org.wolfepack.io.options.ReadOptions;
import org.wolfepack.io.options.VehicleOptions;
import org.wolfepack.node.BranchCutAndPrice;
import org.wolfepack.problem.Instance;

/**
 * Checkpoints that release 0.1.0 wrote, which must never be written afresh. Most problems have two
 * depots, windows, and vehicle types with rates and limits on duration. They hold no solution and
 * the heuristic is off, so the optimum has to come from the search.
 */
@Timeout(120)
class StoredFleetCheckpointsTest {
  private static final Path SAMPLES =
      Path.of("src/test/resources/org/wolfepack/coordinator/version-2");

  @TempDir Path folder;

  /** The fixed costs are about 100, 10^5 and 10^9. The optima are from a list of all routes. */
  @ParameterizedTest
  @CsvSource({
    "shifts, arcs, 6144, 5994.5",
    "shifts, pool, 6144, 5994.5",
    "dear, arcs, 407860, 407710",
    "dear, pool, 407860, 407710",
    "dearest, arcs, 4000007860, 4000007710",
    "dearest, pool, 4000007860, 4000007710"
  })
  void resumesToTheOptimum(String name, String nodes, double upperBound, double optimum)
      throws Exception {
    Instance instance =
        InstanceReader.read(SAMPLES.resolve(name + ".vrp"), ReadOptions.DEFAULTS).instance();

    assertThat(resume(name + "-" + nodes, instance, upperBound)).isEqualTo(optimum);
  }

  /** It also has clock times, volumes, skills, open routes and unrounded distances. */
  @Test
  void aPlannersTablesAreStillTheSameProblem() throws Exception {
    VehicleOptions vehicles =
        new VehicleOptions(
            SAMPLES.resolve("tables-fleet.csv"), null, 30.0, null, null, null, null, false);
    Instance instance =
        InstanceReader.read(
                SAMPLES.resolve("tables-stops.csv"), ReadOptions.DEFAULTS.with(vehicles))
            .instance();

    assertThat(resume("tables", instance, Double.POSITIVE_INFINITY))
        .isCloseTo(230.947593, within(1e-5));
  }

  /** It has one type, and its open nodes count the legs at a far depot with their fixed cost. */
  @Test
  void branchesOnHugeLegsAreNotReadInAnotherSense() throws Exception {
    VehicleOptions vehicles = new VehicleOptions(null, null, null, null, 400.0, null, null, false);
    Instance instance =
        InstanceReader.read(SAMPLES.resolve("remote.vrp"), ReadOptions.DEFAULTS.with(vehicles))
            .instance();

    assertThat(resume("remote", instance, Double.POSITIVE_INFINITY)).isEqualTo(8_001_362);
  }

  private double resume(String sample, Instance instance, double upperBound) throws Exception {
    Files.copy(SAMPLES.resolve(sample + ".checkpoint"), folder.resolve("search.checkpoint"));
    SolveResult result =
        Problems.request(instance)
            .method(new BranchCutAndPrice(null))
            .upperBound(upperBound)
            .checkpoint(folder)
            .solve();

    assertThat(result.resumed()).isTrue();
    assertThat(result.status()).isEqualTo(SolveResult.Status.OPTIMAL);
    return result.solution().cost();
  }
}
