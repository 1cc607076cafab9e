package org.wolfepack.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wolfepack.problem.Instance;

class GeneratorTest extends InFolder {
  @ParameterizedTest
  @CsvSource({
    "30, UNIFORM, 5, 1",
    "30, CLUSTERED, 15, 2",
    "60, CLUSTERED, 5, 3",
    "60, UNIFORM, 15, 4",
    "100, UNIFORM, 5, 5",
    "100, CLUSTERED, 15, 6"
  })
  void aSeedStillGivesTheFileThatWeShip(
      int customers, Generator.Layout layout, int stops, long seed) {
    Generator generator = new Generator(customers, layout, stops, seed, Generator.Features.NONE);
    assertThat(Path.of("..", "instances", generator.name() + ".vrp")).hasContent(generator.text());
    Instance instance = samples.vrp(generator.text());
    assertThat(instance.customers()).isEqualTo(customers);
    assertThat(instance.minRoutes()).isEqualTo((customers + stops - 1) / stops);
  }

  @Test
  void clusteredCustomersHaveNearerNeighbours() {
    assertThat(meanGap(Generator.Layout.CLUSTERED))
        .isLessThan(0.6 * meanGap(Generator.Layout.UNIFORM));
  }

  @Test
  void aVehicleCarriesTheLargestOrderEvenOnTheShortestRoutes() {
    Instance instance =
        samples.vrp(
            new Generator(20, Generator.Layout.UNIFORM, 1, 1, Generator.Features.NONE).text());
    assertThat(Arrays.stream(instance.demands().amounts()).max()).hasValue(instance.capacity());
  }

  private double meanGap(Generator.Layout layout) {
    Instance instance =
        samples.vrp(new Generator(100, layout, 5, 7, Generator.Features.NONE).text());
    double total = 0;
    for (int from = 1; from < instance.size(); from++) {
      double nearest = Double.POSITIVE_INFINITY;
      for (int to = 1; to < instance.size(); to++) {
        if (to != from) nearest = Math.min(nearest, instance.cost(from, to));
      }
      total += nearest;
    }
    return total / instance.customers();
  }
}
