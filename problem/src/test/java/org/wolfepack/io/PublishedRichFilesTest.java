package org.wolfepack.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.wolfepack.io.draft.Rounding;
import org.wolfepack.io.options.ReadOptions;
import org.wolfepack.io.plan.SolutionFile;
import org.wolfepack.problem.Obstacles;
import org.wolfepack.problem.Warnings;

/**
 * The published solutions are independent truth for the formats with windows, fleets and depots.
 */
@EnabledIfSystemProperty(named = "wolfepack.rich", matches = ".+")
class PublishedRichFilesTest {
  private final Path root = Path.of(System.getProperty("wolfepack.rich"));

  @Test
  void everyInstanceIsReadWithoutAWarningAndEverySolutionVerifiesAtItsValue() throws IOException {
    int verified = 0;
    for (String line : Files.readAllLines(root.resolve("values.csv")).stream().skip(1).toList()) {
      String[] row = line.split(",", -1);
      Path stem = root.resolve(row[0]).resolve(row[1]);
      Path file = existing(stem, "", ".txt", ".vrp").orElseThrow();
      ReadOptions options =
          ReadOptions.DEFAULTS.withRounding(
              row[3].endsWith("none") ? Rounding.NONE : Rounding.DIMACS);
      LoadedInstance loaded = InstanceReader.read(file, options);
      assertThat(loaded.warnings()).as(row[1]).isEmpty();
      assertThat(Obstacles.find(loaded.instance())).as(row[1]).isEmpty();
      Optional<Path> solution = existing(stem, ".sol", ".res");
      if (solution.isEmpty()) continue;
      Verification verdict = Verification.of(file, options, solution.get());
      assertThat(verdict.faults()).as(row[1]).isEmpty();
      assertThat(verdict.cost().orElseThrow())
          .as(row[1])
          .isCloseTo(Double.parseDouble(row[2]), within(0.005));
      assertThat(
              Warnings.about(
                  loaded.instance(), SolutionFile.readFeasible(solution.get(), loaded.instance())))
          .isEmpty();
      verified++;
    }
    assertThat(verified).isGreaterThan(120);
  }

  private static Optional<Path> existing(Path stem, String... endings) {
    return Stream.of(endings)
        .map(ending -> Path.of(stem + ending))
        .filter(Files::exists)
        .findFirst();
  }
}
